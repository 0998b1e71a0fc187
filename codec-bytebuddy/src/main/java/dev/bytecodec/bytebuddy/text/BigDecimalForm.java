package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;

/** A decimal as a map key, with its scale. One too large to be read back is not written. */
final class BigDecimalForm extends TextForm<BigDecimal> {
  static final TextForm<BigDecimal> INSTANCE = new BigDecimalForm();

  private BigDecimalForm() {
    super(BigDecimal.class, "a number");
  }

  @Override
  public BigDecimal parse(String text) {
    return new BigDecimal(NumberText.bounded(text));
  }

  @Override
  public String print(BigDecimal value) {
    return value.toString();
  }
}
