package dev.bytecodec.tests.errors;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.END_OF_INPUT;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact kind, place and words of a problem. */
class ProblemTest {
  record Order(long id, @Default List<Item> items, @Default Map<String, Boolean> flags) {}

  @DenyUnknown
  record Item(String sku, @Default byte count) {}

  private final Codec<Order> codec = Codecs.get(Order.class);

  static Stream<Arguments> malformed() {
    return Stream.of(
        arguments(
            "",
            END_OF_INPUT,
            "$ (line 1, column 1): the input is empty: expected an object; check that the file or body was written"),
        arguments(
            " \n",
            END_OF_INPUT,
            "$ (line 2, column 1): the input is empty: expected an object; check that the file or body was written"),
        arguments(
            "{'id':",
            END_OF_INPUT,
            "$.id (line 1, column 7): the input ends too early: expected an integer"),
        arguments(
            "{'id':1",
            END_OF_INPUT,
            "$ (line 1, column 8): the input ends too early: expected ',' or '}'"),
        arguments(
            "{'x':tru",
            END_OF_INPUT,
            "$.x (line 1, column 9): the input ends too early: expected true"),
        arguments(
            "{'x':'ab",
            END_OF_INPUT,
            "$.x (line 1, column 9): the input ends too early: expected the rest of the string"),
        arguments(
            "{'id':1,}",
            SYNTAX,
            "$ (line 1, column 9): expected a key in double quotes, found '}'; JSON has no trailing commas; Json.lenient() allows them"),
        arguments(
            "{'x':[1,]}",
            SYNTAX,
            "$.x[1] (line 1, column 9): expected a value, found ']'; JSON has no trailing commas; Json.lenient() allows them"),
        arguments(
            "{id:1}", SYNTAX, "$ (line 1, column 2): expected a key in double quotes, found id"),
        arguments(
            "{“id”:1}",
            SYNTAX,
            "$ (line 1, column 2): expected a key in double quotes, found '“' (U+201C); JSON needs straight double quotes"),
        arguments("{'id' 1}", SYNTAX, "$ (line 1, column 7): expected ':', found '1'"),
        arguments(
            "{'id':1 'x':2}", SYNTAX, "$ (line 1, column 9): expected ',' or '}', found '\"'"),
        arguments("{'x':[1}", SYNTAX, "$.x (line 1, column 8): expected ',' or ']', found '}'"),
        arguments(
            "{'id':01}",
            SYNTAX,
            "$.id (line 1, column 8): a number may not have a leading zero: found '1'"),
        arguments("{'id':1.}", SYNTAX, "$.id (line 1, column 9): expected a digit, found '}'"),
        arguments("{'id':- 1}", SYNTAX, "$.id (line 1, column 8): expected a digit, found ' '"),
        arguments("{'id':+1}", SYNTAX, "$.id (line 1, column 7): expected a value, found '+'"),
        arguments(
            "{'x':NaN}",
            SYNTAX,
            "$.x (line 1, column 6): expected a value, found NaN; JSON cannot hold NaN or infinity; write null or a string"),
        arguments(
            "{'x':True}",
            SYNTAX,
            "$.x (line 1, column 6): expected a value, found True; true, false and null have small letters"),
        arguments(
            "{'x':'a\tb'}",
            SYNTAX,
            "$.x (line 1, column 8): a control character in a string must be escaped: found U+0009"),
        arguments(
            "{'x':'C:\\dir'}",
            SYNTAX,
            "$.x (line 1, column 10): expected one of \" \\ / b f n r t u after a backslash, found 'd'; write a backslash in a string as \\\\"),
        arguments(
            "{\u00a0}",
            SYNTAX,
            "$ (line 1, column 2): expected a key in double quotes, found U+00A0"),
        arguments(
            "{'id':1} // done",
            SYNTAX,
            "$ (line 1, column 10): expected the end of the input, found '/'; JSON has no comments; Json.lenient() allows them"),
        arguments(
            "{'id':1}\n{'id':2}",
            SYNTAX,
            "$ (line 2, column 1): expected the end of the input, found '{'; the input holds more than one document; decode each alone, as decodeLines does, or put them in an array"));
  }

  static Stream<Arguments> illFitting() {
    return Stream.of(
        arguments("[]", INVALID_TYPE, "$ (line 1, column 1): expected an object, found an array"),
        arguments(
            "{'id': 'a\\n'}",
            INVALID_TYPE,
            "$.id (line 1, column 8): expected an integer, found \"a\\n\""),
        arguments(
            "{'items':{}}",
            INVALID_TYPE,
            "$.items (line 1, column 10): expected an array, found an object"),
        arguments(
            "{'items':[{'sku':''},\n {'sku':1.50}]}",
            INVALID_TYPE,
            "$.items[1].sku (line 2, column 9): expected a string, found 1.50"),
        arguments(
            "{'flags':{'a.b':0}}",
            INVALID_TYPE,
            "$.flags[\"a.b\"] (line 1, column 17): expected true or false, found 0"),
        arguments(
            "{'flags':{'':0}}",
            INVALID_TYPE,
            "$.flags[\"\"] (line 1, column 14): expected true or false, found 0"),
        arguments(
            "{'x':['],{\\''],'\\u0069d':false}",
            INVALID_TYPE,
            "$.id (line 1, column 26): expected an integer, found false"),
        arguments(
            "{\r\n'a':1,\r'b':2,\n'é🚀':3,'id':[]}",
            INVALID_TYPE,
            "$.id (line 4, column 13): expected an integer, found an array"),
        arguments(
            "{'id':1.5}", INVALID_VALUE, "$.id (line 1, column 7): expected an integer, found 1.5"),
        arguments(
            "{'items':[{'count':300}]}",
            INVALID_VALUE,
            "$.items[0].count (line 1, column 20): out of range: expected an integer from -128 to 127, found 300"),
        arguments(
            "{'items':[{ 'skew':1}]}",
            UNKNOWN_FIELD,
            "$.items[0].skew (line 1, column 13): unknown field: expected one of sku, count, found \"skew\""),
        arguments(
            "{'id':1, 'id':1}",
            DUPLICATE_FIELD,
            "$.id (line 1, column 10): a field is given twice: found \"id\""),
        arguments(
            "{'flags':{'a':true,'a':true}}",
            DUPLICATE_FIELD,
            "$.flags.a (line 1, column 20): a key is given twice: found \"a\""),
        arguments(
            "{'items':[{\n'count':1\n}]}",
            MISSING_FIELD,
            "$.items[0].sku (line 3, column 1): missing field \"sku\"; to let it be absent, give it a @Default, mark it @Nullable or make it an Optional, without @Required"));
  }

  @ParameterizedTest
  @MethodSource({"malformed", "illFitting"})
  void isPlacedAndWorded(String document, Problem.Kind kind, String text) {
    Problem problem = problemOf(codec, json(document));
    assertThat(problem)
        .hasToString(text)
        .hasToString(
            "%s (line %d, column %d): %s"
                .formatted(problem.path(), problem.line(), problem.column(), problem.message()));
    assertThat(problem.kind()).isEqualTo(kind);
  }

  @Test
  void theOffsetCountsBytesAndWhatWasExpectedAndFoundIsData() {
    Problem problem = problemOf(codec, json("{'é🚀':0,'id':true}"));
    assertThat(problem.offset()).isEqualTo(17);
    assertThat(problem.expected()).containsExactly("an integer");
    assertThat(problem.found()).isEqualTo("true");
  }

  @Test
  void decodingStopsAtTheFirstProblem() {
    assertRefused(codec, json("{'id':'a','items':1,]"), INVALID_TYPE, "$.id");
  }

  @Test
  void inputCannotFloodOrForgeALog() {
    String hostile = "\\n\\u001b\\u202e".repeat(10_000);
    for (String document : List.of("{'id':'@'}", "{'items':[{'@':1}]}", "{'flags':{'@':1}}")) {
      DecodeException failure =
          assertThrows(
              DecodeException.class, () -> codec.decode(json(document).replace("@", hostile)));
      assertThat(failure.getMessage())
          .hasSizeLessThan(1_000)
          .doesNotContain("\n", "\u001b", "\u202e");
    }
  }

  @Test
  void theExceptionSurvivesSerialization() throws Exception {
    DecodeException failure = assertThrows(DecodeException.class, () -> codec.decode("{}"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(failure);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((DecodeException) in.readObject()).problems()).isEqualTo(failure.problems());
    }
  }
}
