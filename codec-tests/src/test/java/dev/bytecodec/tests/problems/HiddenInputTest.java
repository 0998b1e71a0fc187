package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.tests.golden.Structs;
import dev.bytecodec.tests.support.Samples;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With {@code hideInput}, no part of a failure holds any of the input. */
class HiddenInputTest {
  private static final CodecRegistry HIDING = Codecs.builder().hideInput().build();
  private static final Pattern SECRET = Pattern.compile("s3cr3t|secret|7654321|§|C2 A7|U\\+00A7");

  record Account(String password) {
    @Override
    public String password() {
      throw new IllegalStateException("cannot write " + password);
    }
  }

  static Stream<String> documents() {
    return Stream.of(
            "{'scalars':{'flag':'s3cr3t','tiny':7654321,'whole':7654321.5,'large':7654321e99,'letter':'s3cr3t','floats':[7654321e99],'huge':0.7654321,'strings':[7654321],'id':'s3cr3t','link':'s3cr3t s3cr3t','state':'s3cr3t'}}",
            "{'times':{'instants':['s3cr3t',7654321],'date':'7654321-01-01','time':'s3cr3t','zoned':'2024-01-01T00:00Z[s3cr3t]','duration':'s3cr3t','period':'s3cr3t','year':'s3cr3t','zone':'s3cr3t','offset':'s3cr3t','seconds':7654321e50,'millis':0.00000007654321,'patterned':'s3cr3t'}}",
            "{'containers':{'arrays':{'bytes':'s3cr3t§'},'byName':{'s3cr3t':'','s3cr3t':1},'byNumber':{'s3cr3t':'','76543217654321':''},'byState':{'s3cr3t':1},'byDate':{'s3cr3t':1},'byEmail':{'s3cr3t':1}}}",
            "{'variants':{'external':[{'Grey':1,'s3cr3t':1}],'adjacent':[{'t':'s3cr3t'},['s3cr3t']],'internal':[{'type':7654321}],'untagged':['s3cr3t',['s3cr3t']],'byInteger':[{'v':7654321}],'byBoolean':[{'ok':'s3cr3t'}]}}",
            "{'structs':{'s3cr3t':1,'place':{'s3cr3t':''},'bean':{'count':1,'title':'s3cr3t!'},'money':{'cents':1,'currency':'s3cr3t'},'email':'s3cr3t','topics':{'s3cr3t':[1]},'sloppy':{'number':'s3cr3t','flag':'s3cr3t'},'named':{'first-name§':1}}}",
            "{'dynamic':{'plain':{'s3cr3t':1,'s3cr3t':2},'text':7654321,'tree':{'s3cr3t':[1e7654321]}}}",
            "{'s3cr3t':{'s3cr3t':secret}}",
            "{'s3cr3t':'\\§'}",
            "{'s3cr3t':'s3cr3t",
            "{§",
            "{} secret",
            "{'s3cr3t':7654321" + "0".repeat(1_000) + "}",
            "{'s3cr3t':".repeat(501))
        .map(Samples::json);
  }

  @ParameterizedTest
  @MethodSource("documents")
  void theSameProblemsAreToldWithoutTheInput(String document) {
    List<Problem> open = Codecs.get(Catalog.class).tryDecode(document).problems();
    Codec<Catalog> codec = HIDING.get(Catalog.class);
    Result<Catalog> hidden = codec.tryDecode(document);

    assertThat(open.toString()).containsPattern(SECRET);
    assertThat(hidden.problems())
        .extracting(HiddenInputTest::position)
        .isEqualTo(open.stream().map(HiddenInputTest::position).toList());
    assertThat(hidden.problems())
        .allSatisfy(
            problem -> {
              assertThat(problem.found()).isEmpty();
              assertThat(problem.cause()).isNull();
              assertThat(Codecs.get(Problem.class).encodeToString(problem))
                  .doesNotContainPattern(SECRET);
            });
    assertThat(trace(assertThrows(DecodeException.class, hidden::value)))
        .doesNotContainPattern(SECRET);
    assertThat(trace(assertThrows(DecodeException.class, () -> codec.decode(document))))
        .doesNotContainPattern(SECRET);
  }

  @Test
  void declaredKeysStayInPathsAndAnExceptionIsNamedByItsClass() {
    List<Problem> problems =
        assertProblems(
            HIDING.get(new TypeRef<Map<String, Structs.Box<Structs.Email[]>>>() {}),
            json("{'s3cr3t':{'content':['s3cr3t']}}"),
            "INVALID_VALUE $[\"*\"].content[0]");
    assertThat(problems.get(0).pointer()).isEqualTo("/*/content/0");
    assertThat(problems.get(0).message()).contains("IllegalArgumentException");
  }

  @Test
  void treesAndRawValuesAreHiddenToo() {
    Codec<Integer> codec = HIDING.get(Integer.class).withState("any");
    assertThat(
            trace(assertThrows(DecodeException.class, () -> codec.fromValue(Value.of("s3cr3t")))))
        .doesNotContainPattern(SECRET);
    assertThat(
            trace(
                assertThrows(
                    DecodeException.class, () -> codec.decode(RawValue.ofJson("\"s3cr3t\"")))))
        .doesNotContainPattern(SECRET);
  }

  @Test
  void aValueThatCannotBeWrittenIsHiddenToo() {
    Codec<Map<String, Account>> codec = HIDING.get(new TypeRef<>() {});
    assertThat(
            trace(
                assertThrows(
                    EncodeException.class,
                    () -> codec.encode(Map.of("s3cr3t", new Account("s3cr3t"))))))
        .doesNotContainPattern(SECRET);
  }

  private static String position(Problem problem) {
    return problem.kind() + " at " + problem.offset();
  }

  private static String trace(Exception exception) {
    StringWriter text = new StringWriter();
    exception.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}
