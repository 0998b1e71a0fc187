package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.spi.TextForm;

/** A finite float as a map key, correctly rounded. */
final class FloatForm extends AsciiForm<Float> {
  static final TextForm<Float> INSTANCE = new FloatForm();

  private FloatForm() {
    super(Float.class, "a finite float");
  }

  @Override
  public Float parse(String text) {
    float value = Float.parseFloat(NumberText.checked(text));
    if (Float.isInfinite(value)) {
      throw new NumberFormatException(NumberText.OUT_OF_RANGE);
    }
    return value;
  }

  @Override
  public int printAscii(Float value, byte[] bytes, int at) {
    return Float.isFinite(value) ? FloatPrinter.print(value, bytes, at) : -1;
  }
}
