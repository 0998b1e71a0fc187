package dev.bytecodec.bytebuddy.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.spi.TextForm;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsciiShortcutsTest {
  private static final String LIKELY = "0123456789012345-+:.,/TtZz ef";

  private final SplittableRandom random = new SplittableRandom(5);
  private final Samples samples = new Samples(random);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UUID | 123e4567-e89b-12d3-A456-426614174000
          Instant | 2024-02-29T10:15:30Z
          Instant | 0000-01-01T00:00:00.1+18:00
          LocalDate | 9999-12-31
          LocalTime | 23:59:59.12345678
          LocalDateTime | 2000-02-29T10:15:30.123456789
          OffsetDateTime | 2024-02-29T23:30:00.120-05:45
          Integer | -2147483648
          Integer | 2147483647
          Long | -9223372036854775808
          Long | 9223372036854775807
          """)
  void commonShapesTakeTheShortcutAndNoChangeToThemMisleadsIt(String name, String text) {
    TextForm<?> form = Samples.form(name);
    assertThat(agreed(form, text)).isNotNull();
    for (int at = 0; at < text.length(); at++) {
      agreed(form, text.substring(0, at));
      agreed(form, text.substring(at + 1));
      for (char c = 0; c < 256; c++) {
        agreed(form, text.substring(0, at) + c + text.substring(at + 1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UUID",
        "Instant",
        "LocalDate",
        "LocalTime",
        "LocalDateTime",
        "OffsetDateTime",
        "Byte",
        "Short",
        "Integer",
        "Long"
      })
  void randomAndMutatedTextAgrees(String name) {
    TextForm<?> form = Samples.form(name);
    for (int i = 0; i < 4_000; i++) {
      StringBuilder text = new StringBuilder(printed(form, samples.next(name)));
      for (int edits = 0; edits < 4 && !text.isEmpty(); edits++) {
        agreed(form, text.toString());
        int at = random.nextInt(text.length());
        char c = LIKELY.charAt(random.nextInt(LIKELY.length()));
        switch (random.nextInt(4)) {
          case 0 -> text.insert(at, c);
          case 1 -> text.deleteCharAt(at);
          default -> text.setCharAt(at, c);
        }
      }
    }
  }

  private static <T> String printed(TextForm<T> form, Object value) {
    byte[] bytes = new byte[3 + TextForm.MAX_ASCII_LENGTH];
    int end = form.printAscii(form.type().cast(value), bytes, 3);
    String text = new String(bytes, 3, end - 3, StandardCharsets.ISO_8859_1);
    assertThat(text).isEqualTo(Samples.print(form, value));
    assertThat(bytes).startsWith(0, 0, 0);
    return text;
  }

  /** Takes the shortcut, on the text alone and between digits, and checks it against parse. */
  private static Object agreed(TextForm<?> form, String text) {
    Object value = form.parseAscii(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    byte[] padded = ("11111111" + text + "11111111").getBytes(StandardCharsets.ISO_8859_1);
    assertThat((Object) form.parseAscii(padded, 8, 8 + text.length())).as(text).isEqualTo(value);
    if (value != null) {
      assertThat(value).as(text).isEqualTo(form.parse(text));
    }
    return value;
  }
}
