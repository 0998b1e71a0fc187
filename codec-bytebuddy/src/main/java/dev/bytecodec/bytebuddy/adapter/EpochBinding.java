package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.internal.number.WholeNumbers;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds an {@code Instant} or a {@code Duration} to a number of seconds, or of a thousandth of
 * those, exactly.
 */
public final class EpochBinding extends Binding {
  private static final int NANO_DIGITS = 9;
  private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

  /**
   * No number with more digits before its point fits a {@code long} of seconds, even as
   * nanoseconds.
   */
  private static final int MAX_DIGITS = 28;

  private final boolean duration;
  private final int digits;
  private final String expected;
  private final @Nullable TextForm<?> quoted;

  /**
   * Makes the binding for one unit.
   *
   * @param digits how many decimal digits of a second the unit is
   */
  public EpochBinding(boolean duration, int digits, String unitName, boolean coerced) {
    this.quoted = coerced ? TextForms.forKey(BigDecimal.class) : null;
    this.duration = duration;
    this.digits = digits;
    this.expected = unitName + (duration ? "" : " since 1970");
  }

  @Override
  public Object read(WireReader in) {
    long mark = in.mark();
    BigDecimal number =
        (quoted != null && in.peek() == ValueKind.STRING)
            ? (BigDecimal) in.readText(quoted)
            : in.readBigDecimal();
    try {
      BigDecimal nanos = WholeNumbers.stripZeros(number).scaleByPowerOfTen(NANO_DIGITS - digits);
      if (nanos.signum() != 0 && nanos.scale() > 0) {
        throw new ArithmeticException("it is finer than a nanosecond");
      }
      if (nanos.precision() - nanos.scale() > MAX_DIGITS) {
        throw new ArithmeticException("it is out of range");
      }
      BigInteger[] parts = nanos.toBigInteger().divideAndRemainder(NANOS_PER_SECOND);
      long seconds = parts[0].longValueExact();
      return duration
          ? Duration.ofSeconds(seconds, parts[1].longValue())
          : Instant.ofEpochSecond(seconds, parts[1].longValue());
    } catch (ArithmeticException | DateTimeException e) {
      throw new ReadFailure(ReadFailure.Reason.INVALID_VALUE, mark)
          .expected(expected)
          .found(Excerpts.cut(number.toString()))
          .causedBy(e);
    }
  }

  @Override
  public void write(WireWriter out, @Nullable Object value) {

    Duration length =
        value instanceof Instant instant
            ? Duration.ofSeconds(instant.getEpochSecond(), instant.getNano())
            : (Duration) Objects.requireNonNull(value);
    BigDecimal seconds =
        BigDecimal.valueOf(length.toSeconds())
            .add(BigDecimal.valueOf(length.toNanosPart(), NANO_DIGITS));
    BigDecimal units = seconds.scaleByPowerOfTen(digits).stripTrailingZeros();
    if (units.scale() > 0) {
      out.writeBigDecimal(units);
    } else if (units.toBigInteger().bitLength() < Long.SIZE) {
      out.writeLong(units.longValue());
    } else {
      out.writeBigInteger(units.toBigInteger());
    }
  }

  /** Returns what the number counts. Flink's savepoints hold these words, so they must stay. */
  public String meaning() {
    return expected;
  }

  /** Returns whether the number may be in a string. */
  public boolean isCoerced() {
    return quoted != null;
  }
}
