package dev.bytecodec.tck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Problems, their paths and the limits, in every format. */
interface ProblemContract {
  Wire wire();

  record Version(int major, int minor, int patch) {}

  record Release(Version version, String channel) {}

  @DenyUnknown
  record Body(byte level, String name) {}

  record SignUp(String name, String email, String password, String country) {}

  record Blank() {}

  @Test
  default void everyProblemIsReportedAndNothingElse() {
    wire()
        .subject(Release.class)
        .assertProblems(
            "{'version':{'major':1,'minor':'2'},'channel':null}",
            "INVALID_TYPE $.version.minor",
            "MISSING_FIELD $.version.patch",
            "INVALID_TYPE $.channel");
  }

  @Test
  default void aSlipInAKeyIsPointedOut() {
    List<Problem> problems =
        wire()
            .subject(Body.class)
            .assertProblems(
                "{'level':300,'nmae':'x'}",
                "INVALID_VALUE $.level",
                "UNKNOWN_FIELD $.nmae",
                "MISSING_FIELD $.name");
    if (!problems.isEmpty()) {
      assertThat(problems.get(0).message()).contains("out of range");
      assertThat(problems.get(1).message()).contains("did you mean");
    }
  }

  @Test
  default void problemsAreDataInTheFormatToo() {
    List<Problem> problems =
        wire()
            .subject(SignUp.class)
            .assertProblems(
                "{'name':'a','country':'b'}", "MISSING_FIELD $.email", "MISSING_FIELD $.password");
    Subject<List<Problem>> subject = wire().subject(new TypeRef<>() {});
    assertThat(subject.decode(subject.encode(problems))).isEqualTo(problems);
  }

  @Test
  default void nothingFollowsASyntaxError() {
    byte[] document =
        wire().subject(Version.class).document("{'major':'x','minor':'~','patch':'3'}");
    int tilde = new String(document, ISO_8859_1).indexOf('~');
    assertThat(tilde).as("the place of the ~, which the peer must not escape").isNotNegative();
    // C1 is in no UTF-8.
    document[tilde] = (byte) 0xC1;
    if (wire().has(Departure.ENCODING_COMES_FIRST)) {
      wire().subject(Version.class).assertProblems(document, "SYNTAX $");
      wire().subject(Blank.class).assertProblems(document, "SYNTAX $");
      return;
    }
    wire()
        .subject(Version.class)
        .assertProblems(document, "INVALID_TYPE $.major", "SYNTAX $.minor");
    wire().subject(Blank.class).assertProblems(document, "SYNTAX $.minor");
  }

  @Test
  default void levelsThatEndTogetherKeepTheirOwnPaths() {
    Subject<Map<String, List<Release>>> subject = wire().subject(new TypeRef<>() {});
    subject.assertProblems(
        "{'a':[],'b':[{'version':{'major':1,'minor':2}}]}",
        "MISSING_FIELD $.b[0].version.patch",
        "MISSING_FIELD $.b[0].channel");
    subject.assertProblems(
        "{'a':[{'version':[[]],'channel':'c'},7]}",
        "INVALID_TYPE $.a[0].version",
        "INVALID_TYPE $.a[1]");
  }

  @Test
  default void repeatedKeys() {
    wire()
        .subject(Body.class)
        .assertProblems("{'level':1,'name':'a','level':2}", "DUPLICATE_FIELD $.level");
    wire()
        .subject(new TypeRef<Map<Integer, Integer>>() {})
        .assertProblems("{'1':1,'x':2,'1':3}", "INVALID_VALUE $.x", "DUPLICATE_FIELD $.1");
  }

  /** Names that start alike are guessed by their order alone. */
  record Alike(int key1, int key2, int key3) {}

  @Test
  default void aRepeatedKeyThatWasGuessedLosesNoEntry() {
    String json = "[{'key2':2,'key1':1,'key2':5,'key3':3},{'key3':0,'key1':1,'key2':2,'key3':3}]";
    wire()
        .subject(Alike[].class)
        .assertProblems(json, "DUPLICATE_FIELD $[0].key2", "DUPLICATE_FIELD $[1].key3");
    wire()
        .subject(wire().builder().lastWins().build(), Alike[].class)
        .assertDecodes(json, new Alike[] {new Alike(1, 5, 3), new Alike(1, 2, 3)});
  }

  @Test
  default void numbersAreExactOrRefused() {
    Subject<List<Integer>> subject = wire().subject(new TypeRef<>() {});
    subject.assertDecodes("[5,5.0,5e0,-0.0]", List.of(5, 5, 5, 0));
    for (String number : List.of("5.5", "3000000000", "3e9", "-2147483649", "1e300", "1e-300")) {
      subject.assertProblems("[" + number + "]", "INVALID_VALUE $[0]");
    }
    wire().subject(long[].class).assertProblems("[9223372036854775808]", "INVALID_VALUE $[0]");
    wire().subject(float[].class).assertProblems("[1.5,1e39]", "INVALID_VALUE $[1]");
  }

  @Test
  default void oneDocumentOnly() {
    byte[] one = wire().subject(Blank.class).document("{}");
    byte[] two = ByteBuffer.allocate(2 * one.length).put(one).put(one).array();
    wire().subject(Blank.class).assertProblems(two, "SYNTAX $");
  }

  @Test
  default void depthIsLimitedWhenReadSkippedAndWritten() {
    CodecRegistry shallow = wire().builder().limits(Limits.defaults().withMaxDepth(3)).build();
    Codec<Value> trees = wire().codec(Value.class);
    byte[] deep = wire().document(trees, "{'a':[[[]]]}");
    for (Class<?> type : List.of(Value.class, Object.class, RawValue.class, Blank.class)) {
      assertThat(shallow.get(type).tryDecode(wire().document(trees, "{'a':[[1]]}")).isOk())
          .isTrue();
      Wire.assertProblems(shallow.get(type), deep, "LIMIT_EXCEEDED $.a[0][0]");
    }
    Value tree = trees.decode(deep);
    assertThatThrownBy(() -> shallow.get(Value.class).encode(tree))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("withMaxDepth");
  }

  @Test
  default void bigNumbersAreLimitedWhenReadAndSkipped() {
    CodecRegistry tight =
        wire()
            .builder()
            .limits(Limits.defaults().withMaxNumberLength(40).withMaxExponent(50))
            .build();
    for (Class<?> type : List.of(Value.class, RawValue.class, Blank.class)) {
      assertThat(tight.get(type).tryDecode(holding("9".repeat(40))).isOk()).isTrue();
      for (int digits : new int[] {41, 500}) {
        Wire.assertProblems(tight.get(type), holding("9".repeat(digits)), "LIMIT_EXCEEDED $.n");
      }
    }
    assertThat(tight.get(Value.class).tryDecode(holding("1.00e50")).isOk()).isTrue();
    Wire.assertProblems(tight.get(Value.class), holding("1.00e51"), "LIMIT_EXCEEDED $.n");
    Wire.assertProblems(tight.get(Value.class), holding("1.00e-999999999"), "LIMIT_EXCEEDED $.n");
  }

  private byte[] holding(String number) {
    return wire().codec(Value.class).encode(Value.object("n", new BigDecimal(number)));
  }
}
