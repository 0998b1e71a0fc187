package dev.bytecodec.avro.layout;

import dev.bytecodec.kit.binary.BigNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Converts between longs, doubles and the two big numbers. */
public final class Numbers {
  private Numbers() {}

  /** Returns a finite number as a decimal: for a double, the shortest that reads back. */
  public static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal exact) {
      return exact;
    } else if (number instanceof BigInteger big) {
      return new BigDecimal(big);
    }
    return number instanceof Double binary
        ? BigNumbers.shortest(binary)
        : BigDecimal.valueOf(number.longValue());
  }

  /** Returns the nearest float or double. A decimal's own conversions may round twice. */
  public static double nearest(Number number, boolean single) {
    if (number instanceof BigDecimal) {
      return single ? Float.parseFloat(number.toString()) : Double.parseDouble(number.toString());
    }
    return single ? number.floatValue() : number.doubleValue();
  }

  /** Returns whether a number was too large for the type of its nearest value. */
  public static boolean overflows(Number number, double nearest) {
    return Double.isInfinite(nearest) && !(number instanceof Double given && given.isInfinite());
  }
}
