package dev.bytecodec.bytebuddy.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.spi.TextForm;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest {
  private final Samples samples = new Samples(new SplittableRandom(4));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Instant",
        "LocalDate",
        "LocalTime",
        "LocalDateTime",
        "OffsetTime",
        "OffsetDateTime",
        "ZonedDateTime",
        "Duration",
        "Period",
        "Year",
        "YearMonth",
        "MonthDay",
        "ZoneId",
        "ZoneOffset",
        "UUID",
        "URI"
      })
  void valueTypesHaveOneFormForValuesAndKeys(String name) {
    TextForm<?> form = Samples.form(name);
    assertThat(form.type().getSimpleName()).isEqualTo(name);
    assertThat(TextForms.forValue(form.type())).isSameAs(form);
    assertThat(form.acceptsNumbers()).isEqualTo(name.equals("Instant") || name.equals("Year"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Boolean",
        "Character",
        "Byte",
        "Short",
        "Integer",
        "Long",
        "Float",
        "Double",
        "BigInteger",
        "BigDecimal"
      })
  void scalarsAreTextOnlyAsKeys(String name) {
    TextForm<?> form = Samples.form(name);
    assertThat(form.type().getSimpleName()).isEqualTo(name);
    assertThat(TextForms.forValue(form.type())).isNull();
  }

  @ParameterizedTest
  @ValueSource(classes = {String.class, Object.class, int.class, UUID[].class, Samples.class})
  void otherTypesHaveNoForm(Class<?> type) {
    assertThat(TextForms.forValue(type)).isNull();
    assertThat(TextForms.forKey(type)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Instant",
        "LocalDate",
        "LocalTime",
        "LocalDateTime",
        "OffsetTime",
        "OffsetDateTime",
        "ZonedDateTime",
        "Duration",
        "Period",
        "Year",
        "YearMonth",
        "MonthDay",
        "ZoneId",
        "ZoneOffset",
        "UUID",
        "Byte",
        "Short",
        "Integer",
        "Long",
        "Float",
        "Double",
        "BigInteger",
        "BigDecimal"
      })
  void randomValuesReadBack(String name) {
    TextForm<?> form = Samples.form(name);
    for (int i = 0; i < 2_000; i++) {
      Object value = samples.next(name);
      assertThat(form.parse(Samples.print(form, value))).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UUID | 123E4567-E89B-12D3-a456-426614174000 | 123e4567-e89b-12d3-a456-426614174000
          URI | ../a%20b?q=é#f | ../a%20b?q=é#f
          Boolean | true | true
          Boolean | false | false
          Character | é | é
          """)
  void accepted(String name, String text, String printed) {
    TextForm<?> form = Samples.form(name);
    assertThat(Samples.print(form, form.parse(text))).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UUID | 1-2-3-4-5 | it needs groups of 8, 4, 4, 4 and 12 hex digits
          UUID | +23e4567-e89b-12d3-a456-426614174000 | it needs groups of 8, 4, 4, 4 and 12 hex digits
          UUID | İ23e4567-e89b-12d3-a456-426614174000 | it needs groups of 8, 4, 4, 4 and 12 hex digits
          URI | a b | illegal character in path at index 1
          Boolean | TRUE | no other spelling is accepted
          Character | ab | it takes 2 Java chars
          Character | '' | it takes 0 Java chars
          """)
  void refused(String name, String text, String reason) {
    assertThatThrownBy(() -> Samples.form(name).parse(text)).hasMessage(reason);
  }

  @Test
  void aUuidTakesHexDigitsAndHyphensInTheirPlacesOnly() {
    String good = "123e4567-e89b-12d3-a456-426614174fff";
    for (int at = 0; at < good.length(); at++) {
      for (int b = 0; b < 256; b++) {
        byte[] bytes = good.getBytes(StandardCharsets.ISO_8859_1);
        bytes[at] = (byte) b;
        boolean fits = good.charAt(at) == '-' ? b == '-' : Character.digit(b, 16) >= 0;
        assertThat(UuidForm.INSTANCE.parseAscii(bytes, 0, bytes.length))
            .isEqualTo(
                fits ? UUID.fromString(new String(bytes, StandardCharsets.ISO_8859_1)) : null);
      }
    }
  }
}
