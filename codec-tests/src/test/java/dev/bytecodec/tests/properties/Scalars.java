package dev.bytecodec.tests.properties;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;

/** Random scalars, spread over their lengths rather than over their values. */
final class Scalars {
  /** The ends of the controls, of ASCII, of Latin-1, and of each length in UTF-8. */
  private static final int[] RANGE_ENDS = {0x30, 0x80, 0x100, 0x800, 0x10000, 0x110000};

  private final Random random;

  Scalars(Random random) {
    this.random = random;
  }

  long whole() {
    return random.nextLong() >> random.nextInt(Long.SIZE);
  }

  BigDecimal decimal() {
    BigInteger digits = new BigInteger(random.nextInt(130), random);
    return new BigDecimal(random.nextBoolean() ? digits : digits.negate(), random.nextInt(-10, 40));
  }

  double finiteDouble() {
    double value =
        random.nextBoolean() ? Double.longBitsToDouble(random.nextLong()) : decimal().doubleValue();
    return Double.isFinite(value) ? value : Double.MAX_VALUE;
  }

  float finiteFloat() {
    float value =
        random.nextBoolean() ? Float.intBitsToFloat(random.nextInt()) : decimal().floatValue();
    return Float.isFinite(value) ? value : Float.MAX_VALUE;
  }

  /** Returns valid Unicode: letters, with other characters of one range strewn in. */
  String text() {
    int end = RANGE_ENDS[random.nextInt(RANGE_ENDS.length)];
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(24); i > 0; i--) {
      int c = random.nextInt(4) == 0 ? random.nextInt(end) : random.nextInt('a', 'z');
      text.appendCodePoint(Character.getType(c) == Character.SURROGATE ? '\\' : c);
    }
    return text.toString();
  }
}
