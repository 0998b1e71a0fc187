package dev.bytecodec.tests.structs;

import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** A class has the properties of its supertypes, with their type variables filled in. */
public class InheritanceTest {
  abstract static class Entity<K> {
    public K id;
    private List<K> links;

    public List<K> getLinks() {
      return links;
    }

    public void setLinks(List<K> links) {
      this.links = links;
    }
  }

  abstract static class Versioned<V, K> extends Entity<K> {
    public V version;
  }

  /** Public over parents that are not, so the compiler adds bridges for their methods. */
  public static class Account extends Versioned<Short, Long> {
    public String owner;
  }

  static class Holder<T> {
    T value;

    @Rename("v")
    public T getValue() {
      return value;
    }

    public void setValue(T value) {
      this.value = value;
    }
  }

  static class Shouting extends Holder<String> {
    @Override
    public String getValue() {
      return value + "!";
    }

    @Override
    public void setValue(String value) {
      this.value = value.toUpperCase(Locale.ROOT);
    }
  }

  public interface Named {
    @Rename("full_name")
    String getName();

    void setName(String name);
  }

  public static class Person implements Named {
    private String name;

    @Override
    public String getName() {
      return name;
    }

    @Override
    public void setName(String name) {
      this.name = name;
    }
  }

  @RenameAll(Case.SNAKE)
  @DenyUnknown
  @Default
  static class Base {
    public int retryCount = 3;
  }

  static class Derived extends Base {
    public int maxWait = 9;
  }

  @Test
  void inheritedFieldsComeFirstAndTakeTheArgumentsOfTheSubclass() {
    Account account = new Account();
    account.id = 1L;
    account.setLinks(List.of(2L));
    account.version = (short) 3;
    account.owner = "a";
    assertRoundTrip(
        Codecs.get(Account.class), json("{'id':1,'links':[2],'version':3,'owner':'a'}"), account);
  }

  @Test
  void overridesAreCalledAndKeepTheAnnotationsOfWhatTheyOverride() {
    Codec<Shouting> codec = Codecs.get(Shouting.class);
    assertEncodes(codec, codec.decode(json("{'v':'a'}")), json("{'v':'A!'}"));
  }

  @Test
  void anInterfaceAnnotatesItsImplementations() {
    Person person = new Person();
    person.setName("a");
    assertRoundTrip(Codecs.get(Person.class), json("{'full_name':'a'}"), person);
  }

  @Test
  void annotationsOnATypePassToItsSubclasses() {
    Codec<Derived> codec = Codecs.get(Derived.class);
    assertDecodes(codec, "{}", new Derived());
    assertEncodes(codec, new Derived(), json("{'retry_count':3,'max_wait':9}"));
    assertRefused(codec, json("{'maxWait':1}"), UNKNOWN_FIELD, "$.maxWait");
  }

  @Test
  void theDeclaredTypeDecidesWhatIsWritten() {
    assertEncodes(Codecs.get(Base.class), new Derived(), json("{'retry_count':3}"));
  }
}
