package dev.bytecodec.tests.problems;

import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.json.Json;
import dev.bytecodec.tests.golden.Variants;
import dev.bytecodec.tests.support.Samples;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A file as people save it decodes like a clean one, or the message names the cause and the remedy.
 */
class SavedFilesTest {
  record Item(String name, double price) {}

  private static final String CLEAN = json("{\n  'name': 'café/🚀',\n  'price': 1.5\n}\n");
  private static final Item ITEM = new Item("café/🚀", 1.5);

  private final Codec<Item> strict = Codecs.get(Item.class);
  private final Codec<Item> lenient =
      Codecs.builder().format(Json.lenient()).build().get(Item.class);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyEncodingMarkAndLineEnd(String encoding) {
    Charset charset = Charset.forName(encoding);
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text = mark + CLEAN.replace("\n", lineEnd);
        assertThat(strict.decode(text.getBytes(charset))).isEqualTo(ITEM);
        assertThat(
                lenient.decode(
                    text.replace(",", ", // é").replace("1.5", "/* 🚀 */ 1.5,").getBytes(charset)))
            .isEqualTo(ITEM);
        assertThat(
                Samples.resultOf(
                        lenient,
                        text.replace("\"price\": 1.5", "/* é */ \"price\": []").getBytes(charset))
                    .problems())
            .extracting(problem -> problem.path() + " " + problem.line() + ":" + problem.column())
            .containsExactly("$.price 3:20");
      }
    }
  }

  @Test
  void anyEscaping() {
    assertDecodes(
        strict,
        json("{'\\u006e\\u0061me':'caf\\u00E9\\/\\ud83d\\uDE80','pric\\u0065':15e-1}"),
        ITEM);
  }

  static Stream<Arguments> slips() {
    return Stream.of(
        arguments("// note\n{}", "no comments; Json.lenient()"),
        arguments("{\"name\":\"a\" /* note */}", "no comments; Json.lenient()"),
        arguments("{\"name\":\"a\",\"price\":1} // note", "no comments; Json.lenient()"),
        arguments("# note\n{}", "no comments; Json.lenient()"),
        arguments("{\"name\":\"a\",\n}", "no trailing commas; Json.lenient()"),
        arguments("{\"other\":[1, ]}", "no trailing commas; Json.lenient()"),
        arguments("{'name':'a'}", "straight double quotes"),
        arguments("{\"name\":'a'}", "straight double quotes"),
        arguments("{“name”:“a”}", "straight double quotes"),
        arguments("{\"name\":‘a’}", "straight double quotes"),
        arguments("{name:\"a\"}", "a key in double quotes"),
        arguments("{\"price\":NaN}", "cannot hold NaN or infinity; write null"),
        arguments("{\"price\":nan}", "cannot hold NaN or infinity; write null"),
        arguments("{\"price\":Infinity}", "cannot hold NaN or infinity; write null"),
        arguments("{\"price\":-Infinity}", "cannot hold NaN or infinity; write null"),
        arguments("{\"price\":-inf}", "cannot hold NaN or infinity; write null"),
        arguments("{\"other\":True}", "small letters"),
        arguments("{\"name\":\"C:\\data\"}", "write a backslash in a string as \\\\"),
        arguments("{\"name\":\"a\nb\"}", "must be escaped"),
        arguments(CLEAN + CLEAN, "more than one document; decode each"),
        arguments(CLEAN + "," + CLEAN, "more than one document; decode each"),
        arguments("", "empty: expected an object; check that the file"),
        arguments("\uFEFF \r\n", "empty: expected an object; check that the file"),
        arguments("{\"price\":\"1.5\"}", "remove the quotes, or accept them with @Coerce"),
        arguments(
            "{\"Name\":\"a\",\"price\":1}",
            "found \"Name\"; case matters, unless the type has @IgnoreCase"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aSlipIsNamedWithItsRemedy(String document, String words) {
    assertThat(problemOf(strict, document).message()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"name\":\"café\"}",
        "{\"name\":\"5 €\"}",
        "{\"größe\":1}",
        "{“name”:1}",
        "{\"other\":\"Ångström\"}"
      })
  void windows1252IsNamed(String document) {
    assertThat(problemOf(strict, document.getBytes(Charset.forName("windows-1252"))).message())
        .contains("Windows-1252", "save it as UTF-8");
  }

  @Test
  void severalDocumentsOfAnyKindAreNamed() {
    assertThat(problemOf(Codecs.get(String.class), "\"a\"\n\"b\"\n").message())
        .contains("more than one document");
    assertThat(problemOf(Codecs.get(int.class), "1\n2\n").message())
        .contains("more than one document");
  }

  @Test
  void aTagThatDiffersOnlyInCaseIsNamed() {
    Codec<Variants.Internal> codec = Codecs.get(Variants.Internal.class);
    assertThat(problemOf(codec, json("{'type':'Clear'}")).message())
        .contains("did you mean \"clear\"?", "case matters");
    assertThat(problemOf(codec, json("{'Type':'clear'}")).message())
        .contains("\"Type\"", "case matters");
  }
}
