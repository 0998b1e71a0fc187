package dev.bytecodec.tests.formats;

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
import dev.bytecodec.tests.support.Samples;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Problems, their paths and the limits, in every format. */
@ParameterizedClass
@EnumSource(Wire.class)
class ProblemContractTest {
  @Parameter Wire wire;

  record Version(int major, int minor, int patch) {}

  record Release(Version version, String channel) {}

  @DenyUnknown
  record Body(byte level, String name) {}

  record SignUp(String name, String email, String password, String country) {}

  record Blank() {}

  @Test
  void everyProblemIsReportedAndNothingElse() {
    wire.assertProblems(
        wire.codec(Release.class),
        "{'version':{'major':1,'minor':'2'},'channel':null}",
        "INVALID_TYPE $.version.minor",
        "MISSING_FIELD $.version.patch",
        "INVALID_TYPE $.channel");
  }

  @Test
  void aSlipInAKeyIsPointedOut() {
    List<Problem> problems =
        wire.assertProblems(
            wire.codec(Body.class),
            "{'level':300,'nmae':'x'}",
            "INVALID_VALUE $.level",
            "UNKNOWN_FIELD $.nmae",
            "MISSING_FIELD $.name");
    assertThat(problems.get(0).message()).contains("out of range");
    assertThat(problems.get(1).message()).contains("did you mean");
  }

  @Test
  void problemsAreDataInTheFormatToo() {
    List<Problem> problems =
        wire.assertProblems(
            wire.codec(SignUp.class),
            "{'name':'a','country':'b'}",
            "MISSING_FIELD $.email",
            "MISSING_FIELD $.password");
    Codec<List<Problem>> codec = wire.codec(new TypeRef<>() {});
    assertThat(codec.decode(codec.encode(problems))).isEqualTo(problems);
  }

  @Test
  void nothingFollowsASyntaxError() {
    byte[] document = wire.document("{'major':'1','minor':'~','patch':'3'}");
    // C1 is in no UTF-8.
    document[new String(document, ISO_8859_1).indexOf('~')] = (byte) 0xC1;
    Wire.assertProblems(
        wire.codec(Version.class), document, "INVALID_TYPE $.major", "SYNTAX $.minor");
    Wire.assertProblems(wire.codec(Blank.class), document, "SYNTAX $.minor");
  }

  @Test
  void levelsThatEndTogetherKeepTheirOwnPaths() {
    Codec<Map<String, List<Release>>> codec = wire.codec(new TypeRef<>() {});
    List<Problem> problems =
        codec
            .tryDecode(wire.document("{'a':[],'b':[{'version':{'major':1,'minor':2}}]}"))
            .problems();
    assertThat(Samples.places(problems))
        .containsExactly("MISSING_FIELD $.b[0].version.patch", "MISSING_FIELD $.b[0].channel");
    wire.assertProblems(
        codec,
        "{'a':[{'version':[[]],'channel':'c'},7]}",
        "INVALID_TYPE $.a[0].version",
        "INVALID_TYPE $.a[1]");
  }

  @Test
  void repeatedKeys() {
    wire.assertProblems(
        wire.codec(Body.class), "{'level':1,'name':'a','level':2}", "DUPLICATE_FIELD $.level");
    wire.assertProblems(
        wire.codec(new TypeRef<Map<Integer, Integer>>() {}),
        "{'1':1,'x':2,'1':3}",
        "INVALID_VALUE $.x",
        "DUPLICATE_FIELD $.1");
  }

  /** Names that start alike are guessed by their order alone. */
  record Alike(int key1, int key2, int key3) {}

  @Test
  void aRepeatedKeyThatWasGuessedLosesNoEntry() {
    String json = "[{'key2':2,'key1':1,'key2':5,'key3':3},{'key3':0,'key1':1,'key2':2,'key3':3}]";
    wire.assertProblems(
        wire.codec(Alike[].class), json, "DUPLICATE_FIELD $[0].key2", "DUPLICATE_FIELD $[1].key3");
    wire.assertDecodes(
        wire.builder().lastWins().build().get(Alike[].class),
        json,
        new Alike[] {new Alike(1, 5, 3), new Alike(1, 2, 3)});
  }

  @Test
  void numbersAreExactOrRefused() {
    Codec<List<Integer>> codec = wire.codec(new TypeRef<>() {});
    wire.assertDecodes(codec, "[5,5.0,5e0,-0.0]", List.of(5, 5, 5, 0));
    for (String number : List.of("5.5", "3000000000", "3e9", "-2147483649", "1e300", "1e-300")) {
      wire.assertProblems(codec, "[" + number + "]", "INVALID_VALUE $[0]");
    }
    wire.assertProblems(wire.codec(long[].class), "[9223372036854775808]", "INVALID_VALUE $[0]");
    wire.assertProblems(wire.codec(float[].class), "[1.5,1e39]", "INVALID_VALUE $[1]");
  }

  @Test
  void oneDocumentOnly() {
    byte[] one = wire.document("{}");
    byte[] two = ByteBuffer.allocate(2 * one.length).put(one).put(one).array();
    Wire.assertProblems(wire.codec(Blank.class), two, "SYNTAX $");
  }

  @Test
  void depthIsLimitedWhenReadSkippedAndWritten() {
    CodecRegistry shallow = wire.builder().limits(Limits.defaults().withMaxDepth(3)).build();
    byte[] deep = wire.document("{'a':[[[]]]}");
    for (Class<?> type : List.of(Value.class, Object.class, RawValue.class, Blank.class)) {
      assertThat(shallow.get(type).tryDecode(wire.document("{'a':[[1]]}")).isOk()).isTrue();
      Wire.assertProblems(shallow.get(type), deep, "LIMIT_EXCEEDED $.a[0][0]");
    }
    Value tree = wire.codec(Value.class).decode(deep);
    assertThatThrownBy(() -> shallow.get(Value.class).encode(tree))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("withMaxDepth");
  }

  @Test
  void bigNumbersAreLimitedWhenReadAndSkipped() {
    CodecRegistry tight =
        wire.builder()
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
    return wire.codec(Value.class).encode(Value.object("n", new BigDecimal(number)));
  }
}
