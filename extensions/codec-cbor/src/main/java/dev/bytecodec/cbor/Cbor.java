package dev.bytecodec.cbor;

import dev.bytecodec.cbor.wire.CborFormat;
import dev.bytecodec.spi.Format;

/**
 * CBOR, as RFC 8949 defines it.
 *
 * <pre>{@code
 * Codec<Order> codec = Codecs.builder().format(Cbor.format()).build().get(Order.class);
 * }</pre>
 *
 * <p>Integers and lengths are written in their shortest form, and lengths are always definite. A
 * {@code float} takes 32 bits and a {@code double} 64. A {@code BigInteger} beyond 64 bits is a
 * bignum (tag 2 or 3), and a {@code BigDecimal} a decimal fraction (tag 4). An {@code Instant} is
 * whole seconds (tag 1) if it has no fraction, else RFC 3339 text (tag 0), or outside the years
 * 0000 to 9999 seconds and nanoseconds (tag 1001).
 *
 * <p>Every width, indefinite lengths and chunked strings are read, and text is validated. {@code
 * undefined} is null. A count of days (tag 100) is a {@code LocalDate} or an integer, and no other
 * time. Other tags are passed over, and their content is the value. Unassigned simple values and
 * references (tags 25 and 29) can only be skipped or kept as a {@code RawValue}.
 */
public final class Cbor {
  private static final Format FORMAT = new CborFormat();

  private Cbor() {}

  /** Returns the format, which is immutable. */
  public static Format format() {
    return FORMAT;
  }
}
