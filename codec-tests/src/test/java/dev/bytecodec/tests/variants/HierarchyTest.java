package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.spi.Adapter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where variants come from: nested sealed types, sealed classes and registered subtypes. */
class HierarchyTest {
  @Tagged(tag = "type")
  @RenameAll(Case.LOWER)
  sealed interface Animal {}

  sealed interface Pet extends Animal {}

  sealed interface Hunter extends Animal {}

  record Cat(int lives) implements Pet, Hunter {}

  record Wolf() implements Hunter {}

  @Tagged(tag = "species")
  sealed interface Bird extends Animal {}

  record Owl(int age) implements Bird {}

  @Test
  void nestedTypesMergeAndTheirOwnCodecsAgree() {
    String cat = json("{'type':'cat','lives':9}");
    assertRoundTrip(Codecs.get(Animal.class), cat, new Cat(9));
    assertRoundTrip(Codecs.get(Pet.class), cat, new Cat(9));
    assertRoundTrip(Codecs.get(Hunter.class), json("{'type':'wolf'}"), new Wolf());
    assertRefused(Codecs.get(Pet.class), json("{'type':'wolf'}"), UNKNOWN_VARIANT, "$.type");
  }

  @Test
  void aNestedTypeWithItsOwnTagHasBoth() {
    Codec<Animal> codec = Codecs.get(Animal.class);
    assertRoundTrip(codec, json("{'type':'bird','species':'owl','age':3}"), new Owl(3));
    assertDecodes(codec, json("{'species':'owl','age':3,'type':'bird'}"), new Owl(3));
    assertDecodes(codec, json("{'age':3,'type':'bird','species':'owl'}"), new Owl(3));
    assertRefused(codec, json("{'type':'bird','age':3}"), MISSING_FIELD, "$.species");
    assertRefused(
        codec,
        json("{'species':'owl','species':'owl','type':'bird'}"),
        DUPLICATE_FIELD,
        "$.species");
  }

  @Tagged(tag = "kind")
  static sealed class Account permits Savings {
    public int id;
  }

  static non-sealed class Savings extends Account {
    public int rate;
  }

  static final class Unlisted extends Savings {
    public int lost;
  }

  @Test
  void aConcreteSealedClassIsAVariantOfItself() {
    Codec<Account> codec = Codecs.get(Account.class);
    Savings savings = new Savings();
    savings.id = 1;
    savings.rate = 2;
    assertRoundTrip(codec, json("{'kind':'Account','id':0}"), new Account());
    assertRoundTrip(codec, json("{'kind':'Savings','id':1,'rate':2}"), savings);
    assertThat(assertUnwritable(codec, new Unlisted(), "$")).hasMessageContaining("not a variant");
  }

  static sealed class Code permits LongCode {
    final String text;

    @Creator
    Code(String text) {
      this.text = text;
    }

    @EncodeAs
    String text() {
      return text;
    }
  }

  static final class LongCode extends Code {
    final int extra;

    @Creator
    LongCode(List<Integer> parts) {
      super("long");
      this.extra = parts.get(0);
    }

    @EncodeAs
    List<Integer> parts() {
      return List.of(extra);
    }
  }

  @Test
  void aSubclassIsNotWrittenAsItsConvertedParent() {
    assertRoundTrip(Codecs.get(Code.class), json("{'Code':'a'}"), new Code("a"));
    assertRoundTrip(Codecs.get(Code.class), json("{'LongCode':[5]}"), new LongCode(List.of(5)));
  }

  @Tagged(tag = "type")
  interface Plugin {}

  record Audit(int level) implements Plugin {}

  @Rename("cache")
  record Cache(List<Plugin> inner) implements Plugin {}

  @Test
  void registeredSubtypesAddUp() {
    Codec<Plugin> codec =
        Codecs.builder()
            .subtypes(Plugin.class, Audit.class)
            .subtypes(Plugin.class, Cache.class)
            .build()
            .get(Plugin.class);
    assertRoundTrip(
        codec,
        json("{'type':'cache','inner':[{'type':'Audit','level':1}]}"),
        new Cache(List.of(new Audit(1))));
  }

  @Test
  void onlyRegisteredSubtypesAreKnown() {
    Codec<Plugin> codec =
        Codecs.builder().subtypes(Plugin.class, Audit.class).build().get(Plugin.class);
    assertRefused(
        codec, json("{'type':'" + Cache.class.getName() + "'}"), UNKNOWN_VARIANT, "$.type");
    assertUnwritable(codec, new Cache(List.of()), "$");
    assertThat(reasonsAgainst(Plugin.class))
        .anyMatch(reason -> reason.contains("register its subtypes"));
    assertThrows(
        IllegalArgumentException.class,
        () -> Codecs.builder().subtypes(Plugin.class, Plugin.class));
  }

  sealed interface Token {}

  sealed interface Sign extends Token {}

  record Plus() implements Sign {}

  @Test
  void aRegisteredAdapterServesANestedSealedType() {
    Codec<Token> codec =
        Codecs.builder()
            .adapter(
                Sign.class,
                Adapter.<Sign, String>via(String.class, text -> new Plus(), sign -> "+"))
            .build()
            .get(Token.class);
    assertRoundTrip(codec, json("{'Sign':'+'}"), new Plus());
  }
}
