package dev.bytecodec.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.Rename;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The patterns of the types that are spelled as strings, and where they are looser than the codec.
 */
class TextSchemaTest {
  private static final String ALPHABET = "0123456789+-:.,TtZzPDHMSYW[]=_/af";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      java.util.UUID           | 123e4567-E89B-12d3-a456-426614174000                                        | 123e4567
      java.time.Instant        | 2024-02-29T10:15:30.5Z 2024-01-01t23:59:60+0545 +12024-01-01T24:00:00-01    | 2024-02-29T10:15Z
      java.time.LocalDate      | 2024-02-29 -0044-03-15 +12024-12-31                                         | 2024-13-01
      java.time.LocalTime      | 10:15 23:59:59.1234567890                                                   | 24:00
      java.time.LocalDateTime  | 2024-02-29T10:15 2024-02-29t10:15:30.25                                     | 2024-02-29T10:15Z
      java.time.OffsetTime     | 10:15Z 10:15:30+01:00:30                                                    | 10:15
      java.time.OffsetDateTime | 2024-02-29T10:15+0545 2024-02-29T10:15:30.1-18:00                           | 2024-02-29T10:15+19:00
      java.time.ZonedDateTime  | 2024-02-29T10:15Z 2024-02-29T10:15:30+01:00[Europe/Paris]                   | 2024-02-29T10:15Z[
      java.time.Duration       | PT1H30M -p2dt-1,5s PT1.S PT0.1234567890S                                    | PT
      java.time.Period         | P1Y2M3W4D -p-1m                                                             | P
      java.time.Year           | 2024 -0044 +12024                                                           | 24
      java.time.YearMonth      | 2024-02                                                                     | 2024-2
      java.time.MonthDay       | --02-29                                                                     | 02-29
      java.time.ZoneOffset     | Z +01 -0130 +01:30:15                                                       | +1
      java.lang.Character      | a                                                                           | ab
      '[B'                     | AQID AQ== AQ -_8= +/8                                                       | +_8=
      """)
  void aPatternRefusesNothingThatDecodes(Class<?> type, String spellings, String bad) {
    Codec<?> codec = Codecs.get(type);
    Judge judge = new Judge(codec);
    assertThat(codec.tryDecode(quoted(bad)).isOk()).isFalse();
    assertThat(judge.accepts(quoted(bad))).isFalse();
    Random random = new Random(1);
    for (String good : spellings.split(" ", -1)) {
      assertThat(codec.tryDecode(quoted(good)).problems()).isEmpty();
      assertThat(judge.accepts(quoted(good))).as(good).isTrue();
      for (int i = 0; i < 300; i++) {
        int at = random.nextInt(good.length());
        String put =
            random.nextInt(4) == 0
                ? ""
                : String.valueOf(ALPHABET.charAt(random.nextInt(ALPHABET.length())));
        String changed =
            quoted(good.substring(0, at) + put + good.substring(at + random.nextInt(2)));
        if (codec.tryDecode(changed).isOk()) {
          assertThat(judge.accepts(changed)).as(changed).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "java.time.Instant, -2.25, true",
    "java.time.Instant, 1700000000000, false",
    "java.time.Year, 2024.0, true",
    "java.time.Year, 2024.5, false",
    "java.time.Year, 1000000000, false",
    "java.time.LocalDate, 20240229, false"
  })
  void someTimesMayBeNumbers(Class<?> type, String number, boolean accepted) {
    assertThat(Codecs.get(type).tryDecode(number).isOk()).isEqualTo(accepted);
    assertThat(new Judge(Codecs.get(type)).accepts(number)).isEqualTo(accepted);
  }

  @ParameterizedTest
  @CsvSource({
    "java.time.LocalDate, \"2023-02-29\"",
    "java.time.ZoneId, \"Mars/Olympus\"",
    "java.net.URI, \"a b\"",
    "java.lang.Float, 1e39",
    "'[B', \"A\""
  })
  void someFaultsAreBeyondASchema(Class<?> type, String document) {
    assertThat(Codecs.get(type).tryDecode(document).isOk()).isFalse();
    assertThat(new Judge(Codecs.get(type)).accepts(document)).isTrue();
  }

  @IgnoreCase
  enum Word {
    @Rename("k(1)")
    SIGNS,
    @Rename("οδος")
    GREEK,
    @Rename("İz")
    TURKISH,
    @Rename("straße")
    GERMAN
  }

  @ParameterizedTest
  @CsvSource({
    "K(1), true",
    "\u212A(1), true",
    "k1, false",
    "ΟΔΟΣ, true",
    "İZ, true",
    "i\u0307z, true",
    "iz, false",
    "STRAẞE, true",
    "STRASSE, false"
  })
  void caseIsIgnoredAsTheCodecIgnoresIt(String name, boolean accepted) {
    assertThat(Codecs.get(Word.class).tryDecode(quoted(name)).isOk()).isEqualTo(accepted);
    assertThat(new Judge(Codecs.get(Word.class)).accepts(quoted(name))).isEqualTo(accepted);
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
