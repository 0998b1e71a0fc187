package dev.bytecodec.tests.corpus;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.tck.support.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each text of the parse-number data gives the stated bits, and is printed so that it reads back.
 */
class ParseNumberTest {
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

  @ParameterizedTest
  @ValueSource(strings = {"exhaustive-float16.txt", "freetype-2-7.txt", "more-test-cases.txt"})
  void floatsAndDoubles(String file) throws IOException {
    List<String> lines = Files.readAllLines(Corpus.path("parse-number/" + file));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      String[] columns = line.split(" ", -1);
      float single = Float.intBitsToFloat(Integer.parseUnsignedInt(columns[1], 16));
      double wide = Double.longBitsToDouble(Long.parseUnsignedLong(columns[2], 16));
      check(Codecs.get(Float.class), columns[3], single);
      check(Codecs.get(Double.class), columns[3], wide);
    }
  }

  private static <T extends Number> void check(Codec<T> codec, String text, T expected) {
    if (!JSON_NUMBER.matcher(text).matches()) {
      assertThrows(DecodeException.class, () -> codec.decode(text), text);
    } else if (Double.isInfinite(expected.doubleValue())) {
      assertRefused(codec, text, INVALID_VALUE, "$");
    } else {
      assertThat(codec.decode(text)).as(text).isEqualTo(expected);
      // Away from the end of the input, a number is read a word at a time.
      assertThat(codec.decode(text + " ".repeat(40))).as(text).isEqualTo(expected);
      assertThat(codec.decode(codec.encode(expected))).as(text).isEqualTo(expected);
    }
  }
}
