package dev.bytecodec.cbor.wire;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The registered tags whose content is a value as it stands, but must not be guessed at: their
 * numbers are not seconds since 1970, and their 16 bytes are not a UUID.
 */
final class Meanings {
  /** From RFC 8943: the days since 1970-01-01, and a date as text. */
  private static final int EPOCH_DAYS = 100;

  private static final int DATE_TEXT = 1004;

  /** From RFC 9581, as is {@link Tags#EXTENDED_TIME}. */
  private static final int DURATION = 1002;

  private static final int PERIOD = 1003;

  private static final int EMBEDDED_ITEM = 24;
  private static final int EMBEDDED_SEQUENCE = 63;
  private static final int IPV6_ADDRESS = 54;
  private static final int NETWORK_ADDRESS = 260;

  /** From RFC 8746. Three of these are arrays of single bytes, which are just bytes. */
  private static final int UINT8_ARRAY = 64;

  private static final int CLAMPED_UINT8_ARRAY = 68;
  private static final int SINT8_ARRAY = 72;
  private static final int LAST_TYPED_ARRAY = 87;

  private Meanings() {}

  /**
   * Returns the date, or words for the value, that one of the tags of an item makes it; or null.
   */
  static @Nullable Object of(CborReader in, long tag, int item) {
    if (tag == EPOCH_DAYS
        && in.itemAt(item).value() instanceof Long days
        && days >= LocalDate.MIN.toEpochDay()
        && days <= LocalDate.MAX.toEpochDay()) {
      return LocalDate.ofEpochDay(days);
    }
    String words = tag == (int) tag ? words((int) tag) : null;
    return words == null ? null : words + " (tag " + tag + ")";
  }

  private static @Nullable String words(int tag) {
    return switch (tag) {
      case EPOCH_DAYS -> "a count of days that is no date";
      case DATE_TEXT -> "a date that is not text";
      case Tags.EXTENDED_TIME -> "a time that is not a map";
      case DURATION, PERIOD -> "a span of time";
      case EMBEDDED_ITEM, EMBEDDED_SEQUENCE -> "embedded CBOR";
      case IPV6_ADDRESS, NETWORK_ADDRESS -> "a network address";
      case CLAMPED_UINT8_ARRAY, SINT8_ARRAY -> null;
      default -> tag > UINT8_ARRAY && tag <= LAST_TYPED_ARRAY ? "an array of numbers" : null;
    };
  }
}
