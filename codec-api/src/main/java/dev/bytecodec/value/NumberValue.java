package dev.bytecodec.value;

import dev.bytecodec.internal.number.FloatPrinter;
import dev.bytecodec.internal.number.WholeNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A number, exactly as it was read: {@code 1.10} keeps its scale, and {@code -0.0} its sign. */
public final class NumberValue implements Value {
  private static final int MAX_LONG_DIGITS = 19;

  private final Number number;

  NumberValue(Number number) {
    this.number = number;
  }

  /**
   * Returns the number: a {@code Long} or {@code BigInteger} if it was written as an integer, a
   * {@code Double} if it was one or is negative zero, and else a {@code BigDecimal}.
   */
  public Number number() {
    return number;
  }

  @Override
  public OptionalLong asLong() {
    if (number instanceof Long whole) {
      return OptionalLong.of(whole);
    }
    BigDecimal exact = asBigDecimal().orElse(null);
    if (exact == null || exact.signum() == 0) {
      return exact == null ? OptionalLong.empty() : OptionalLong.of(0);
    }
    long digits = (long) exact.precision() - exact.scale();
    boolean fits =
        digits > 0
            && digits <= MAX_LONG_DIGITS
            && BigDecimal.valueOf(exact.longValue()).compareTo(exact) == 0;
    return fits ? OptionalLong.of(exact.longValue()) : OptionalLong.empty();
  }

  @Override
  public OptionalDouble asDouble() {
    double nearest = number.doubleValue();
    return number instanceof Double || Double.isFinite(nearest)
        ? OptionalDouble.of(nearest)
        : OptionalDouble.empty();
  }

  /** A {@code Double} stands for the shortest decimal that reads back as it. */
  @Override
  public Optional<BigDecimal> asBigDecimal() {
    if (number instanceof Double binary) {
      return Double.isFinite(binary) ? Optional.of(new BigDecimal(toString())) : Optional.empty();
    }
    if (number instanceof BigInteger big) {
      return Optional.of(new BigDecimal(big));
    }
    return Optional.of(
        number instanceof BigDecimal exact ? exact : BigDecimal.valueOf(number.longValue()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof NumberValue that)) {
      return false;
    }
    if (number instanceof Long whole && that.number instanceof Long) {
      return whole.equals(that.number);
    }
    BigDecimal mine = asBigDecimal().orElse(null);
    BigDecimal theirs = that.asBigDecimal().orElse(null);
    return (mine != null && theirs != null)
        ? mine.compareTo(theirs) == 0
        : toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return asBigDecimal().map(WholeNumbers::stripZeros).hashCode();
  }

  /** NaN and the infinities, which only a binary format can hold, are shown by their Java names. */
  @Override
  public String toString() {
    return number instanceof Double binary && Double.isFinite(binary)
        ? FloatPrinter.toString(binary)
        : number.toString();
  }
}
