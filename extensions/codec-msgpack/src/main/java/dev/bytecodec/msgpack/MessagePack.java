package dev.bytecodec.msgpack;

import dev.bytecodec.msgpack.wire.MessagePackFormat;
import dev.bytecodec.spi.Format;

/**
 * MessagePack, with its string, binary and timestamp types.
 *
 * <pre>{@code
 * Codec<Order> codec = Codecs.builder().format(MessagePack.format()).build().get(Order.class);
 * }</pre>
 *
 * <p>Integers, lengths and timestamps are written in their shortest form, and every form is read. A
 * {@code float} takes 32 bits and a {@code double} 64. Text is validated.
 *
 * <p>MessagePack has no big numbers. A {@code BigDecimal}, and a {@code BigInteger} beyond 64 bits,
 * is the extension of type 100, which holds the number in ASCII as JSON spells it. Other extensions
 * can only be skipped or kept as a {@code RawValue}.
 */
public final class MessagePack {
  private static final Format FORMAT = new MessagePackFormat();

  private MessagePack() {}

  /** Returns the format, which is immutable. */
  public static Format format() {
    return FORMAT;
  }
}
