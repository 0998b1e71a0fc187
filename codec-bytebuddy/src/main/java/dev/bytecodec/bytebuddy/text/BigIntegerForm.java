package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.math.BigInteger;

/** A big integer as a map key. One too long to be read back is not written. */
final class BigIntegerForm extends TextForm<BigInteger> {
  static final TextForm<BigInteger> INSTANCE = new BigIntegerForm();

  private BigIntegerForm() {
    super(BigInteger.class, "an integer");
  }

  @Override
  public BigInteger parse(String text) {
    return NumberText.whole(text, Integer.MAX_VALUE);
  }

  @Override
  public String print(BigInteger value) {
    return value.toString();
  }
}
