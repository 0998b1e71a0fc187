package dev.bytecodec.tests.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Line;
import dev.bytecodec.Problem;
import dev.bytecodec.Problem.Kind;
import dev.bytecodec.json.Json;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Text;
import dev.bytecodec.value.Value;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a stream decodes to, however it is cut into chunks. */
class ReadingTest {
  record Note(int id, String text) {}

  record Lent(Text text, RawValue raw) {}

  private static final Codec<Note> NOTES = Codecs.get(Note.class);
  private static final Codec<Value> VALUES = Codecs.get(Value.class);
  private static final String ONE = "{\"id\":1,\"text\":\"}\\\"\\\\,é\"}";
  private static final String TWO = "{\"id\":22,\"text\":\"🚀[\"}";
  private static final List<Note> BOTH = List.of(new Note(1, "}\"\\,é"), new Note(22, "🚀["));

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\n\n \t\r\n", " ", ""})
  void valuesMayStandApartInAnyWay(String gap) {
    assertThat(Chunks.lines(NOTES, bytes(ONE + gap + TWO)).whole()).isEqualTo(BOTH);
    assertThat(Chunks.lines(NOTES, bytes(gap + ONE + gap + TWO + gap)).whole()).isEqualTo(BOTH);
    assertThat(Chunks.lines(NOTES, bytes(gap)).whole()).isEmpty();
    String array = String.join(gap, "", "[", ONE, ",", TWO, "]", "");
    assertThat(Chunks.elements(NOTES, bytes(array)).whole()).isEqualTo(BOTH);
    assertThat(Chunks.elements(NOTES, bytes("[" + gap + "]")).whole()).isEmpty();
  }

  @Test
  void aNumberIsNeverCutAtAChunk() {
    assertThat(Chunks.lines(Codecs.get(Long.class), bytes("1 234567\n89e2\n-10")).whole())
        .containsExactly(1L, 234567L, 8900L, -10L);
    assertThat(Chunks.lines(Codecs.get(Long.class), bytes("1\n23x\n")).items()).containsExactly(1L);
    assertThat(Chunks.lines(VALUES, bytes("true\"a\"[1]null{}")).whole())
        .hasToString("[true, \"a\", [1], null, {}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingIsReadAndPlacedInItsOwnBytes(String name) {
    Charset charset = Charset.forName(name);
    for (String mark : List.of("", "\uFEFF")) {
      String before = mark + ONE + "\r\n" + TWO + "{\"id\":";
      Chunks.Outcome<Note> outcome = Chunks.lines(NOTES, (before + "true}").getBytes(charset));
      assertThat(outcome.items()).isEqualTo(BOTH);
      assertThat(outcome.problem().offset()).isEqualTo(before.getBytes(charset).length);
      assertThat(outcome.problem().toString()).startsWith("$.id (line 2, column 28)");
    }
  }

  @Test
  void problemsArePlacedInTheWholeStream() {
    String good = (ONE + ",").repeat(3000);
    Problem problem = Chunks.elements(NOTES, bytes("[\n" + good + "{\"id\":1}]")).problem();
    assertThat(problem.toString())
        .startsWith("$[3000].text (line 2, column " + (good.length() + 8));
    assertThat(problem.pointer()).isEqualTo("/3000/text");
    assertThat(problem.offset()).isEqualTo(bytes(good).length + 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "[",
        "[1",
        "[1,",
        "[1,]",
        "[,1]",
        "[1 2]",
        "[1}",
        "[1]x",
        "[1][2]",
        "{}",
        "12",
        "\"a\"",
        "[1,tru]",
        "[{\"a\":[1}]",
        "[\"a\nb\"]",
        "[1]/",
        "[1;2]",
        "[[1,2,",
        "[é]"
      })
  void aBadArrayIsRefusedAsItIsInOnePiece(String input) {
    Problem whole = Codecs.get(Value[].class).tryDecode(input).problems().get(0);
    Problem streamed = Chunks.elements(VALUES, bytes(input)).problem();
    assertThat(streamed.kind()).isEqualTo(whole.kind());
    assertThat(streamed.offset()).isEqualTo(whole.offset());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "\n", "\r", "\r\n", "\n\t"})
  void linesAreCountedInsideValuesToo(String gap) {
    for (String spread :
        List.of(
            "{@\"id\":1,\"text\":\"\"}",
            "{\"id\":1,@\"text\":\"\"}",
            "{\"id\":@1,\"text\":\"\"}",
            "{\"id\":1,\"text\":\"\",\"x\":[@]}")) {
      String before = (ONE + "\n" + spread.replace("@", gap) + "\r\n").repeat(40);
      Problem problem = Chunks.lines(NOTES, bytes(before + "7\n")).problem();
      assertThat(problem.line()).isEqualTo(before.lines().count() + 1);
      assertThat(problem.column()).isEqualTo(1);
      assertThat(problem.offset()).isEqualTo(bytes(before).length);
    }
  }

  @Test
  void aLastValueThatIsCutOffIsAProblem() {
    for (int length = 1; length < ONE.length(); length++) {
      Chunks.Outcome<Note> outcome =
          Chunks.lines(NOTES, bytes(TWO + "\n" + ONE.substring(0, length)));
      assertThat(outcome.items()).hasSize(1);
      assertThat(outcome.problem().kind()).isEqualTo(Kind.END_OF_INPUT);
    }
  }

  @Test
  void badLinesAreReportedWithTheirBytesAndPassed() {
    String input = ONE + "\r\n\n{\"id\":\"x\"}\n  \n{\"id\":3,\n" + ONE + TWO + "\r" + TWO;
    List<Line<Note>> lines = Chunks.tryLines(NOTES, bytes(input));
    assertThat(lines).extracting(Line::number).containsExactly(1L, 3L, 5L, 6L, 7L);
    assertThat(lines)
        .extracting(line -> new String(line.bytes(), UTF_8))
        .containsExactly(ONE, "{\"id\":\"x\"}", "{\"id\":3,", ONE + TWO, TWO);
    assertThat(lines.get(1).result().problems())
        .extracting(problem -> problem.path() + " " + problem.line() + ":" + problem.column())
        .containsExactly("$.id 3:7", "$.text 3:10");
    assertThat(lines.get(2).result().problems().get(0).kind()).isEqualTo(Kind.END_OF_INPUT);
    assertThat(lines.get(3).result().problems().get(0).kind()).isEqualTo(Kind.SYNTAX);
    assertThat(lines.get(4).result().value()).isEqualTo(BOTH.get(1));
  }

  @Test
  void theLimitOnSizeHoldsForEachValueAndNotForTheStream() {
    Codec<String> codec = limited(Limits.defaults().withMaxStreamBytes(5), String.class);
    String input = "\"abc\"\n".repeat(400) + "\"" + "x".repeat(3000) + "\"\n\"d\"\n\"abcd\"\n";
    Chunks.Outcome<String> outcome = Chunks.lines(codec, bytes(input));
    assertThat(outcome.items()).hasSize(400);
    assertThat(outcome.problem().toString())
        .isEqualTo(
            "$ (line 401, column 1): the value is longer than 5 bytes; raise Limits.withMaxStreamBytes to read it");
    assertThat(Chunks.tryLines(codec, bytes(input)).subList(400, 403))
        .extracting(line -> line.number() + new String(line.bytes(), UTF_8) + line.result().isOk())
        .containsExactly("401\"xxxxfalse", "402\"d\"true", "403\"abcdfalse");
  }

  @Test
  void theArrayCountsAsALevel() {
    Codec<Value> codec = limited(Limits.defaults().withMaxDepth(2), Value.class);
    Chunks.Outcome<Value> outcome = Chunks.elements(codec, bytes("[[1],[[1]],2]"));
    assertThat(outcome.items()).hasSize(1);
    assertThat(outcome.problem().kind()).isEqualTo(Kind.LIMIT_EXCEEDED);
  }

  @Test
  void whatIsBorrowedOutlivesTheBuffer() {
    List<String> lines =
        IntStream.range(0, 500)
            .mapToObj(i -> "{\"text\":\"t" + i + "\",\"raw\":[ " + i + "]}")
            .toList();
    Codec<Lent> codec = Codecs.get(Lent.class);
    byte[] input = bytes(String.join("\n", lines));
    assertThat(Chunks.lines(codec, input).whole()).map(codec::encodeToString).isEqualTo(lines);
    assertThat(Chunks.tryLines(codec, input))
        .map(line -> codec.encodeToString(line.result().value()))
        .isEqualTo(lines);
  }

  @Test
  void valuesOfVeryDifferentSizesFollowEachOther() {
    List<Note> notes =
        IntStream.range(0, 200)
            .mapToObj(i -> new Note(i, "é,".repeat(i % 100 == 7 ? 50_000 : i)))
            .toList();
    List<String> texts = notes.stream().map(NOTES::encodeToString).toList();
    assertThat(Chunks.lines(NOTES, bytes(String.join("\n", texts))).whole()).isEqualTo(notes);
    assertThat(
            Chunks.elements(NOTES, bytes(texts.stream().collect(Collectors.joining(",", "[", "]"))))
                .whole())
        .isEqualTo(notes);
  }

  @Test
  void lenientStreamsMayHaveCommentsAnywhere() {
    Codec<Note> codec = Codecs.builder().format(Json.lenient()).build().get(Note.class);
    String one = ONE.replace("1,", "1,/* \"} **/");
    assertThat(Chunks.lines(codec, bytes("// é{\n" + one + "/*\n*/" + TWO + "//")).whole())
        .isEqualTo(BOTH);
    assertThat(Chunks.elements(codec, bytes("/**/[" + one + "//]\n,/*,*/" + TWO + ",]//x")).whole())
        .isEqualTo(BOTH);
    assertThat(Chunks.tryLines(codec, bytes("// only this\n" + one + " // one")))
        .extracting(Line::number)
        .containsExactly(2L);
    assertThat(Chunks.lines(codec, bytes(ONE + "/* open")).problem().kind()).isEqualTo(Kind.SYNTAX);
  }

  private static <T> Codec<T> limited(Limits limits, Class<T> type) {
    return Codecs.builder().limits(limits).build().get(type);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
