package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.number.Digits;
import dev.bytecodec.spi.TextForm;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A UUID in its canonical 36 characters: read in either case and written in lower case. */
final class UuidForm extends AsciiForm<UUID> {
  static final TextForm<UUID> INSTANCE = new UuidForm();

  private static final int LENGTH = 36;
  private static final long LOW_NIBBLES = 0x0F * Words.ONES;
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long EVEN_SHORTS = 0x0000FFFF0000FFFFL;
  private static final long LOW_INT = 0xFFFFFFFFL;

  private UuidForm() {
    super(UUID.class, "a UUID such as 123e4567-e89b-12d3-a456-426614174000");
  }

  @Override
  public UUID parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    UUID value = parseAscii(bytes, 0, bytes.length);
    if (value == null) {
      throw new IllegalArgumentException("it needs groups of 8, 4, 4, 4 and 12 hex digits");
    }
    return value;
  }

  @Override
  public @Nullable UUID parseAscii(byte[] bytes, int from, int to) {
    if (to - from != LENGTH
        || bytes[from + 8] != '-'
        || bytes[from + 13] != '-'
        || bytes[from + 18] != '-'
        || bytes[from + 23] != '-') {
      return null;
    }
    long first = Words.getLong(bytes, from);
    long second = twoGroups(bytes, from + 9);
    long third = twoGroups(bytes, from + 19);
    long fourth = Words.getLong(bytes, from + 28);
    if ((isHex(first) & isHex(second) & isHex(third) & isHex(fourth)) != Words.TOP_BITS) {
      return null;
    }
    return new UUID(
        (fromHex(first) << 32) | fromHex(second), (fromHex(third) << 32) | fromHex(fourth));
  }

  @Override
  public int printAscii(UUID value, byte[] bytes, int at) {
    long high = value.getMostSignificantBits();
    long low = value.getLeastSignificantBits();
    Words.putLong(bytes, at, toHex(high >>> 32));
    putTwoGroups(toHex(high & LOW_INT), bytes, at + 8);
    putTwoGroups(toHex(low >>> 32), bytes, at + 18);
    Words.putLong(bytes, at + 28, toHex(low & LOW_INT));
    return at + LENGTH;
  }

  /** Returns {@code xxxx-xxxx} without its hyphen. */
  private static long twoGroups(byte[] bytes, int at) {
    return (Words.getInt(bytes, at) & LOW_INT) | ((long) Words.getInt(bytes, at + 5) << 32);
  }

  /** Writes {@code -xxxx-xxxx}. */
  private static void putTwoGroups(long hex, byte[] bytes, int at) {
    bytes[at] = '-';
    Words.putInt(bytes, at + 1, (int) hex);
    bytes[at + 5] = '-';
    Words.putInt(bytes, at + 6, (int) (hex >>> 32));
  }

  /** Returns the top bit of every byte if, and only if, all are hex digits. */
  private static long isHex(long word) {
    long lowerCase = word | (0x20 * Words.ONES);
    return (within(word, '0', '9') | within(lowerCase, 'a', 'f')) & ~word & Words.TOP_BITS;
  }

  /** Adding 0x80 - n to an ASCII byte sets its top bit if the byte is at least n. */
  private static long within(long word, char first, char last) {
    return (word + (0x80 - first) * Words.ONES) & ~(word + (0x7F - last) * Words.ONES);
  }

  private static long fromHex(long word) {
    // Letters have bit 6 set, and a low nibble that is nine short of their value.
    long nibbles = Long.reverseBytes((word & LOW_NIBBLES) + ((word >>> 6) & Words.ONES) * 9);
    long octets = (nibbles | (nibbles >>> 4)) & EVEN_BYTES;
    long shorts = (octets | (octets >>> 8)) & EVEN_SHORTS;
    return (shorts | (shorts >>> 16)) & LOW_INT;
  }

  private static long toHex(long bits) {
    long shorts = (bits | (bits << 16)) & EVEN_SHORTS;
    long octets = (shorts | (shorts << 8)) & EVEN_BYTES;
    long nibbles = Long.reverseBytes((octets | (octets << 4)) & LOW_NIBBLES);
    // Adding six carries out of just those nibbles that need a letter.
    long letters = ((nibbles + 6 * Words.ONES) >>> 4) & Words.ONES;
    return nibbles + Digits.ZEROS + letters * ('a' - '0' - 10);
  }
}
