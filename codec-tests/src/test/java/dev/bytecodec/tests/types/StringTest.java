package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Strings, characters and the bytes that JSON spells as base64. */
class StringTest {
  record Letter(char plain, Character boxed) {}

  private final Codec<String> codec = Codecs.get(String.class);

  @Test
  void onlyQuotesBackslashesAndControlsAreEscaped() {
    assertRoundTrip(codec, "\"\"", "");
    assertRoundTrip(
        codec, "\"\\\"\\\\/\\b\\f\\n\\r\\t\\u0000\\u0001\u007f\"", "\"\\/\b\f\n\r\t\0\1\u007f");
    assertRoundTrip(codec, "\"éÿ€\u2028🚀\"", "éÿ€\u2028🚀");
  }

  @Test
  void everyEscapeIsRead() {
    assertDecodes(codec, "\"\\/\\u0041\\u00e9\\u00E9\\u20aC\\ud83d\\uDE80\"", "/Aéé€🚀");
  }

  @Test
  void everyCodePointRoundTrips() {
    int[] all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .toArray();
    String text = new String(all, 0, all.length);
    assertThat(codec.decode(codec.encode(text)).codePoints().toArray()).isEqualTo(all);
  }

  @Test
  void anUnpairedSurrogateSurvivesAsAnEscape() {
    for (String text : List.of("\ud83d", "a\ude80", "\ude80\ud83d", "\ud83d🚀")) {
      String document = codec.encodeToString(text);
      assertThat(document).contains("\\u");
      assertDecodes(codec, document, text);
    }
  }

  @Test
  void utf8IsExactAtEveryBufferBoundary() {
    for (int letters = 0; letters <= 9_000; letters++) {
      String text = "a".repeat(letters) + "\uff01🚀";
      byte[] document = ('"' + text + '"').getBytes(UTF_8);
      assertThat(Arrays.mismatch(codec.encode(text), document))
          .as("%d letters", letters)
          .isEqualTo(-1);
      assertThat(codec.decode(document)).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({"\\n,10", "\\\",34", "\\\\,92", "é,233", "€,8364", "🚀,128640"})
  void aSpecialCharacterIsFoundAtEveryPlaceInAWord(String spelled, int codePoint) {
    for (int before = 0; before <= 17; before++) {
      String head = "x".repeat(before);
      String tail = "y".repeat(17 - before);
      assertRoundTrip(
          codec, '"' + head + spelled + tail + '"', head + Character.toString(codePoint) + tail);
    }
  }

  @Test
  void aCharIsAStringOfOne() {
    assertRoundTrip(
        Codecs.get(Letter.class), json("{'plain':'\\n','boxed':'€'}"), new Letter('\n', '€'));
    for (String text : List.of("''", "'ab'", "'🚀'")) {
      assertRefused(Codecs.get(char.class), json(text), INVALID_VALUE, "$");
    }
    assertRefused(Codecs.get(char.class), "65", INVALID_TYPE, "$");
  }

  @Test
  void bytesAreBase64() {
    Codec<byte[]> bytes = Codecs.get(byte[].class);
    for (int length = 0; length < 20; length++) {
      byte[] value = new byte[length];
      new Random(length).nextBytes(value);
      assertRoundTrip(bytes, '"' + Base64.getEncoder().encodeToString(value) + '"', value);
    }
    for (String text : List.of("'+/8='", "'+\\/8='", "'-_8'")) {
      assertDecodes(bytes, json(text), new byte[] {(byte) 0xFB, (byte) 0xFF});
    }
    for (String text : List.of("'A'", "'AA=A'", "'A A='", "'+_8='", "'AAé='")) {
      assertRefused(bytes, json(text), INVALID_VALUE, "$");
    }
    assertRefused(bytes, "[1,2]", INVALID_TYPE, "$");
  }

  @Test
  void aCharacterThatIsNotPlainIsFoundAtEveryPlaceOfALongString() {
    // The low bytes of the last two are a quote and a letter.
    Map<String, String> written = Map.of("\"", "\\\"", "\n", "\\n", "é", "é", "Ģ", "Ģ", "Ł", "Ł");
    written.forEach(
        (special, expected) -> {
          for (int before = 0; before <= 40; before++) {
            for (int after = 0; after <= 24; after++) {
              String text = "a".repeat(before) + special + "b".repeat(after);
              assertThat(Codecs.get(String.class).encodeToString(text))
                  .isEqualTo('"' + "a".repeat(before) + expected + "b".repeat(after) + '"');
            }
          }
        });
  }

  @Test
  void whatAnEarlierDocumentLeftInTheBufferIsNotLookedAt() {
    for (int length = 0; length <= 40; length++) {
      for (String earlier : List.of("\"", "a", "é")) {
        assertThat(codec.decode(codec.encode(earlier.repeat(60)))).isEqualTo(earlier.repeat(60));
        assertThat(codec.encodeToString("x".repeat(length)))
            .isEqualTo('"' + "x".repeat(length) + '"');
      }
    }
  }
}
