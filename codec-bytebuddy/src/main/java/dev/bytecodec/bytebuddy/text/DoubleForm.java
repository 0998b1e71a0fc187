package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.spi.TextForm;

/** A finite double as a map key, correctly rounded. */
final class DoubleForm extends AsciiForm<Double> {
  static final TextForm<Double> INSTANCE = new DoubleForm();

  private DoubleForm() {
    super(Double.class, "a finite double");
  }

  @Override
  public Double parse(String text) {
    double value = Double.parseDouble(NumberText.checked(text));
    if (Double.isInfinite(value)) {
      throw new NumberFormatException(NumberText.OUT_OF_RANGE);
    }
    return value;
  }

  @Override
  public int printAscii(Double value, byte[] bytes, int at) {
    return Double.isFinite(value) ? FloatPrinter.print(value, bytes, at) : -1;
  }
}
