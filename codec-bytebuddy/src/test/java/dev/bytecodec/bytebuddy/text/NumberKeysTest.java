package dev.bytecodec.bytebuddy.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberKeysTest {
  private static final List<String> TYPES =
      List.of("Byte", "Short", "Integer", "Long", "Float", "Double", "BigInteger", "BigDecimal");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Byte | -128 | -128
          Short | 32767 | 32767
          Integer | 5.0 | 5
          Integer | 5e0 | 5
          Integer | 1200E-2 | 12
          Integer | -0 | 0
          Long | -9.223372036854775808e+18 | -9223372036854775808
          Float | 0.1 | 0.1
          Double | 2e23 | 2.0E23
          Double | -0 | -0.0
          Double | 1e-99999999999 | 0.0
          BigInteger | 1.5e21 | 1500000000000000000000
          BigDecimal | 1.10 | 1.10
          BigDecimal | 1e10000 | 1E+10000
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
          Byte | 128 | it is out of range
          Short | -32769 | it is out of range
          Integer | 3000000000 | it is out of range
          Integer | 3e9 | it is out of range
          Integer | 1e10000 | it is out of range
          Integer | 5.5 | it is not a whole number
          Long | 9223372036854775808 | it is out of range
          Float | 3.5e38 | it is out of range
          Double | -1e99999999999 | it is out of range
          BigInteger | 1e-10000 | it is not a whole number
          BigInteger | 1e10001 | its exponent is beyond 10000
          BigDecimal | 1e-4294967297 | its exponent is beyond 10000
          """)
  void refused(String name, String text, String reason) {
    assertThatThrownBy(() -> Samples.form(name).parse(text)).hasMessage(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        "+1",
        "01",
        "-01",
        " 1",
        "1 ",
        "1.",
        ".5",
        "1e",
        "1e+",
        "1d",
        "1f",
        "0x10",
        "1_0",
        "NaN",
        "Infinity",
        "١"
      })
  void onlyTheJsonGrammarIsRead(String text) {
    for (String name : TYPES) {
      assertThatThrownBy(() -> Samples.form(name).parse(text))
          .hasMessage("it is not spelled as a JSON number");
    }
  }

  @Test
  void lengthIsLimited() {
    String longest = "1." + "0".repeat(998);
    for (String name : TYPES) {
      assertThat(((Number) Samples.form(name).parse(longest)).intValue()).isEqualTo(1);
      assertThatThrownBy(() -> Samples.form(name).parse(longest + "0"))
          .hasMessage("it is longer than 1000 characters");
    }
  }

  @Test
  void whatCannotBeReadBackIsNotWritten() {
    assertThatThrownBy(() -> DoubleForm.INSTANCE.print(Double.NaN))
        .hasMessage("NaN cannot be written as a finite double");
    assertThatThrownBy(() -> FloatForm.INSTANCE.print(Float.NEGATIVE_INFINITY))
        .hasMessage("-Infinity cannot be written as a finite float");
  }

  @Test
  void aBigKeyIsWrittenAtAnySizeSinceTheReaderHasTheLimits() {
    assertThat(BigIntegerForm.INSTANCE.print(BigInteger.TEN.pow(1000)))
        .isEqualTo("1" + "0".repeat(1000));
    assertThat(BigDecimalForm.INSTANCE.print(new BigDecimal("1e10001"))).isEqualTo("1E+10001");
  }
}
