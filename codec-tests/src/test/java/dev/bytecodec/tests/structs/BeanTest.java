package dev.bytecodec.tests.structs;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Rename;
import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Classes bound through public fields, or through getters and setters. */
public class BeanTest {
  public static class Fields {
    public static int shared = 1;
    public int id;
    public String name;
    public transient String cache = "kept";
    int internal = 7;
  }

  static class Accessors {
    private String name;
    private boolean active;
    private Boolean verified;

    public String getName() {
      return "got " + name;
    }

    public void setName(String name) {
      this.name = "set " + name;
    }

    public boolean isActive() {
      return active;
    }

    public void setActive(boolean active) {
      this.active = active;
    }

    public Boolean getVerified() {
      return verified;
    }

    public void setVerified(Boolean verified) {
      this.verified = verified;
    }

    public int getNameLength() {
      return name.length();
    }
  }

  /** Spelled as Lombok spells chained accessors, with setters that return something. */
  public static class Chained {
    private int xOffset;
    private long total;
    private String url;

    private Chained() {}

    public int getXOffset() {
      return xOffset;
    }

    public Chained setXOffset(int xOffset) {
      this.xOffset = xOffset;
      return this;
    }

    public long getTotal() {
      return total;
    }

    public long setTotal(long total) {
      this.total = total;
      return total;
    }

    public String getURL() {
      return url;
    }

    public void setURL(String url) {
      this.url = url;
    }

    public void setURL(URI uri) {
      this.url = "the wrong overload " + uri;
    }
  }

  static class Unbacked {
    private final int[] cells = new int[2];

    public int getWidth() {
      return cells[0];
    }

    public void setWidth(int width) {
      cells[0] = width;
    }

    public int getHeight() {
      return cells[1];
    }

    public void setHeight(int height) {
      cells[1] = height;
    }
  }

  static class Wrapped {
    private String note;

    public Optional<String> getNote() {
      return Optional.ofNullable(note);
    }

    public void setNote(String note) {
      this.note = note;
    }
  }

  static class Annotated {
    @Rename("n")
    private int number;
  }

  @Test
  void publicFieldsAreBoundButNotStaticTransientOrHiddenOnes() {
    Fields fields = new Fields();
    fields.id = 1;
    fields.name = "a";
    assertRoundTrip(Codecs.get(Fields.class), json("{'id':1,'name':'a'}"), fields);
    assertDecodes(
        Codecs.get(Fields.class),
        json("{'id':1,'name':'a','shared':2,'cache':'x','internal':2}"),
        fields);
    assertThat(Fields.shared).isEqualTo(1);
  }

  @Test
  void theFieldsOfAClassAreRequiredAndNotNull() {
    assertRefused(Codecs.get(Fields.class), json("{'name':'a'}"), MISSING_FIELD, "$.id");
    assertRefused(Codecs.get(Fields.class), json("{'id':1,'name':null}"), INVALID_TYPE, "$.name");
    assertUnwritable(Codecs.get(Fields.class), new Fields(), "$.name");
  }

  @Test
  void gettersAndSettersAreCalledAndALoneGetterIsLeftOut() {
    assertRewritten(
        Accessors.class,
        "{'name':'a','active':true,'verified':false}",
        "{'name':'got set a','active':true,'verified':false}");
  }

  @Test
  void theJavaFieldNamesItsAccessorsAndChoosesAmongSetters() {
    String document = "{'xOffset':1,'total':2,'url':'a'}";
    assertRewritten(Chained.class, document, document);
  }

  @Test
  void propertiesWithoutAFieldAreWrittenByName() {
    assertRewritten(Unbacked.class, "{'width':1,'height':2}", "{'height':2,'width':1}");
  }

  @Test
  void aGetterThatGivesAnOptionalMakesThePropertyNullable() {
    assertRewritten(Wrapped.class, "{}", "{'note':null}");
    assertRewritten(Wrapped.class, "{'note':'a'}", "{'note':'a'}");
  }

  @Test
  void anAnnotationBindsAPrivateField() {
    assertThat(Codecs.get(Annotated.class).decode(json("{'n':3}")).number).isEqualTo(3);
    assertRewritten(Annotated.class, "{'n':3}", "{'n':3}");
  }

  private static <T> void assertRewritten(Class<T> type, String input, String output) {
    Codec<T> codec = Codecs.get(type);
    T value = codec.decode(json(input));
    assertDecodes(codec, json(input), value);
    assertEncodes(codec, value, json(output));
  }
}
