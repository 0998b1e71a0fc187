package dev.bytecodec.tests.structs;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records of any visibility and form, and the keys of their objects. */
class RecordTest {
  public record Open(int x, String s) {}

  record Packaged(int x, Secret secret) {}

  private record Secret(long x) {}

  record Empty() {}

  @SuppressWarnings("ArrayRecordComponent") // Variable arity is what is tested.
  private record Spread(int first, String... rest) {}

  record Trimmed(String name) {
    Trimmed {
      name = name.strip();
    }

    @Override
    public String name() {
      return "<" + name + ">";
    }

    public int getLength() {
      return name.length();
    }
  }

  record Twins(
      int a,
      int ab,
      int abcdefg,
      int abcdefgh,
      int abcdefghi,
      int abcdefghijklmnop1,
      int abcdefghijklmnop2) {}

  private final Codec<Open> codec = Codecs.get(Open.class);

  @Test
  void visibilityPlaysNoPart() {
    record Local(int x) {}
    assertRoundTrip(codec, json("{'x':1,'s':'a'}"), new Open(1, "a"));
    assertRoundTrip(
        Codecs.get(Packaged.class),
        json("{'x':1,'secret':{'x':2}}"),
        new Packaged(1, new Secret(2)));
    assertRoundTrip(Codecs.get(Local.class), json("{'x':1}"), new Local(1));
  }

  @Test
  void aRecordMayHaveNoComponentsOrAVariableNumber() {
    assertRoundTrip(Codecs.get(Empty.class), "{}", new Empty());
    assertRoundTrip(
        Codecs.get(Spread.class), json("{'first':1,'rest':['a','b']}"), new Spread(1, "a", "b"));
  }

  @Test
  void theConstructorAndTheAccessorsAreCalled() {
    Trimmed trimmed = Codecs.get(Trimmed.class).decode(json("{'name':' a '}"));
    assertThat(trimmed.getLength()).isEqualTo(1);
    assertEncodes(Codecs.get(Trimmed.class), trimmed, json("{'name':'<a>'}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'s':'a','x':1}",
        " {\r\n\t'x' : 1 ,\n 's' : 'a'\n}\n",
        "{'\\u0078':1,'\\u0073':'a'}",
        "{'?':[{'x':2}],'x':1,'':null,'s':'a','X':-1.5e3}",
        "{'?':1,'x':1,'?':2,'s':'a'}"
      })
  void keysComeInAnyOrderAndSpellingAmongUnknownOnes(String document) {
    assertDecodes(codec, json(document), new Open(1, "a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{'x':1,'x':1,'s':'a'}", "{'x':1,'s':'a','x':1}", "{'s':'a','x':1,'\\u0078':2}"})
  void aRepeatedFieldIsAProblem(String document) {
    assertRefused(codec, json(document), DUPLICATE_FIELD, "$.x");
  }

  @Test
  void aRepeatedFieldIsAProblemAlsoWhereItIsTheOneExpectedNext() {
    assertRefused(codec, json("{'s':'a','x':1,'s':'b'}"), DUPLICATE_FIELD, "$.s");
  }

  @Test
  void aKeyThatIsNearlyANameIsUnknown() {
    String fields =
        "'a':1,'ab':2,'abcdefg':3,'abcdefgh':4,'abcdefghi':5,'abcdefghijklmnop1':6,'abcdefghijklmnop2':7";
    String near =
        "'a\\u0000':0,'abc':0,'A':0,'abcdefgH':0,'abcdefghij':0,'abcdefghijklmnop':0,'abcdefghXjklmnop1':0,'abcdefghijklmnop12':0,'a\\':1,':0";
    Twins twins = new Twins(1, 2, 3, 4, 5, 6, 7);
    assertRoundTrip(Codecs.get(Twins.class), json("{" + fields + "}"), twins);
    assertDecodes(Codecs.get(Twins.class), json("{" + near + "," + fields + "}"), twins);
  }
}
