package dev.bytecodec.tests.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.tests.support.ChildJvm;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of text has its own way out, and all must write what a plain loop would. */
class StringWritingTest {
  private static final List<String> ALPHABETS =
      List.of(
          "abcdefghijklmnopqrstuvwxyz      \n",
          "\0\1\u001f",
          "ab \"\\\t\u007f\u0080éÿ",
          "аб \u0100\u07ff\"\0",
          "日本\u0800\ud7ff\ue000\uffffa",
          "\ud800\udbff\udc00\udfffa");

  private final Codec<String> codec = Codecs.get(String.class);

  /** Writes a text as its very first, in hex. */
  public static final class First {
    public static void main(String[] arguments) {
      byte[] written = Codecs.get(String.class).encode("é\u0141");
      System.out.println(HexFormat.of().formatHex(written));
    }
  }

  @Test
  void textOfAnyAlphabetAndLengthIsSpeltExactly() {
    Random random = new Random(7);
    for (String alphabet : ALPHABETS) {
      for (int around : new int[] {12, 128, 256, 2048, 4096, 70_000}) {
        for (int length = around - 12; length <= around + 12; length++) {
          StringBuilder text = new StringBuilder();
          random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
          assertSpelt(text.toString());
        }
      }
    }
  }

  @Test
  void everyCharIsSpeltExactly() {
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      assertSpelt(String.valueOf((char) c));
    }
  }

  @Test
  void oneEscapeIsFoundAnywhereInLongPlainText() {
    for (int before = 0; before <= 4200; before++) {
      assertSpelt("a".repeat(before) + '"' + "b".repeat(before % 50));
    }
  }

  @Test
  void theFirstWideStringOfAProgramKeepsItsHighBytes(@TempDir Path folder) throws Exception {
    assertThat(ChildJvm.runMain(folder, List.of(), First.class)).containsExactly("22c3a9c58122");
  }

  private void assertSpelt(String text) {
    StringBuilder expected = new StringBuilder("\"");
    text.codePoints().forEach(point -> expected.append(spelling(point)));
    assertThat(new String(codec.encode(text), UTF_8)).isEqualTo(expected.append('"').toString());
  }

  private static String spelling(int point) {
    return switch (point) {
      case '"', '\\' -> "\\" + (char) point;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\b' -> "\\b";
      case '\f' -> "\\f";
      default ->
          point < ' ' || Character.getType(point) == Character.SURROGATE
              ? "\\u" + HexFormat.of().toHexDigits((char) point)
              : Character.toString(point);
    };
  }
}
