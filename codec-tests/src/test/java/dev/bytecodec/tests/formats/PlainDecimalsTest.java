package dev.bytecodec.tests.formats;

import static dev.bytecodec.tck.support.Documents.assertWritten;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.form.Form;
import dev.bytecodec.value.Value;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.annotation.XmlText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** XML and forms have a decimal in plain digits wherever those keep its scale. */
class PlainDecimalsTest {
  private static final CodecRegistry XML = Codecs.builder().format(Xml.format()).build();
  private static final CodecRegistry FORM = Codecs.builder().format(Form.format()).build();

  record Rate(@XmlAttribute List<BigDecimal> steps, @XmlText BigDecimal value) {}

  record Amount(BigDecimal n) {}

  @Test
  void inEveryPlace() {
    BigDecimal zero = new BigDecimal("0E-8");
    BigDecimal tiny = new BigDecimal("-1.20E-7");
    assertWritten(
        XML.get(Rate.class),
        new Rate(List.of(zero, tiny), zero),
        "<Rate steps=\"0.00000000 -0.000000120\">0.00000000</Rate>");
    assertWritten(XML.get(Amount.class), new Amount(zero), "<Amount><n>0.00000000</n></Amount>");
    assertWritten(XML.get(Value.class), Value.of(tiny), "<root>-0.000000120</root>");
    record Bands(Map<BigDecimal, BigDecimal> b) {}
    assertWritten(
        FORM.get(Bands.class), new Bands(Map.of(zero, tiny)), "b%5B0.00000000%5D=-0.000000120");
  }

  @Test
  void anExponentStaysWherePlainDigitsWouldNotReadBack() {
    Codec<Amount> codec = XML.get(Amount.class);
    for (String kept : List.of("1E+3", "1E-999", "-1E-998", "1E-9000")) {
      assertWritten(
          codec, new Amount(new BigDecimal(kept)), "<Amount><n>" + kept + "</n></Amount>");
    }
    BigDecimal longest = new BigDecimal("1E-998");
    assertWritten(
        codec, new Amount(longest), "<Amount><n>" + longest.toPlainString() + "</n></Amount>");
    assertThat(codec.decode("<Amount><n>0E-8</n></Amount>").n()).isEqualTo(new BigDecimal("0E-8"));
  }
}
