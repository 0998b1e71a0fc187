package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.number.Digits;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual shapes of ISO 8601 a word at a time: {@code 2024-02-29}, {@code 10:15:30} with up
 * to nine decimals, and {@code Z} or {@code +05:45} in quarter hours. Nothing here throws: all
 * else, valid or not, is declined and left to {@link IsoScanner}.
 */
final class IsoShortcuts {
  /**
   * What a method that returns a number gives for text that it leaves to the scanner. No real
   * result is negative.
   */
  static final int DECLINED = -1;

  /** Where the time starts in a date and time. */
  static final int TIME_START = 11;

  private static final int DATE_LENGTH = 10;
  private static final int CLOCK_LENGTH = 8;
  private static final int MAX_QUARTER_HOURS = 18 * 4;

  /** The text {@code 00-00-00}. */
  private static final long DATE_PATTERN = 0x30302D30302D3030L;

  /** Added to a byte, 0x76 sets its top bit if it is above nine. */
  private static final long ABOVE_NINE = 0x76 * Words.ONES;

  /**
   * The same test for three pairs of digits. Between them it adds 0x7F, which sets the top bit of
   * any byte but zero.
   */
  private static final long ABOVE_PAIRS = 0x76767F76767F7676L;

  /** Filled as offsets are met. A race only repeats the look-up of an immutable value. */
  private static final @Nullable ZoneOffset[] OFFSETS = new ZoneOffset[2 * MAX_QUARTER_HOURS + 1];

  private IsoShortcuts() {}

  /** Returns a date as {@link Gregorian} packs it. */
  static long date(byte[] bytes, int from, int to) {
    if (to - from != DATE_LENGTH) {
      return DECLINED;
    }
    int century = twoDigits(bytes, from);
    long pairs = threePairs(Words.getLong(bytes, from + 2) ^ DATE_PATTERN);
    int year = century * 100 + pair(pairs, 0);
    int month = pair(pairs, 1);
    int day = pair(pairs, 2);
    boolean valid = (century | pairs) >= 0 && Gregorian.isDate(year, month, day);
    return valid ? Gregorian.pack(year, month, day) : DECLINED;
  }

  /** Returns the date at the start of a range, if a {@code T} follows it. */
  static long dateBeforeTime(byte[] bytes, int from, int to) {
    boolean fits = to - from > TIME_START && bytes[from + DATE_LENGTH] == 'T';
    return fits ? date(bytes, from, from + DATE_LENGTH) : DECLINED;
  }

  /** Returns a time, packed for {@link #secondOfDay} and {@link #nano}. */
  static long time(byte[] bytes, int from, int to) {
    if (to - from < CLOCK_LENGTH) {
      return DECLINED;
    }
    long pairs = threePairs(Words.getLong(bytes, from) ^ IsoPrinter.TIME_PATTERN);
    long nano = to - from == CLOCK_LENGTH ? 0 : fraction(bytes, from + CLOCK_LENGTH, to);
    int hour = pair(pairs, 0);
    int minute = pair(pairs, 1);
    int second = pair(pairs, 2);
    if ((pairs | nano | (23 - hour) | (59 - minute) | (59 - second)) < 0) {
      return DECLINED;
    }
    return (nano << 24) | (hour << 16) | (minute << 8) | second;
  }

  static int secondOfDay(long time) {
    return field(time, 16) * 3600 + field(time, 8) * 60 + field(time, 0);
  }

  static int nano(long time) {
    return (int) (time >>> 24);
  }

  static LocalTime toLocalTime(long time) {
    return LocalTime.of(field(time, 16), field(time, 8), field(time, 0), nano(time));
  }

  static @Nullable LocalDateTime dateTime(byte[] bytes, int from, int to) {
    long date = dateBeforeTime(bytes, from, to);
    long time = date < 0 ? DECLINED : time(bytes, from + TIME_START, to);
    return time < 0 ? null : LocalDateTime.of(Gregorian.toLocalDate(date), toLocalTime(time));
  }

  /** Returns where the offset that ends a range would start, which may be before the range. */
  static int offsetStart(byte[] bytes, int from, int to) {
    return to > from && bytes[to - 1] == 'Z' ? to - 1 : to - 6;
  }

  /** Returns the offset at an index that {@link #offsetStart} gave, and that is in the range. */
  static @Nullable ZoneOffset offset(byte[] bytes, int at, int to) {
    if (to - at == 1) {
      return ZoneOffset.UTC;
    }
    // The comma lies between the signs in ASCII, which makes this 1 for plus and -1 for minus.
    int sign = ',' - bytes[at];
    int hours = twoDigits(bytes, at + 1);
    int minutes = twoDigits(bytes, at + 4);
    int quarters = hours * 4 + minutes / 15;
    if (Math.abs(sign) != 1
        || bytes[at + 3] != ':'
        || (hours | minutes | (59 - minutes) | (MAX_QUARTER_HOURS - quarters)) < 0
        || minutes % 15 != 0) {
      return null;
    }
    int slot = MAX_QUARTER_HOURS + sign * quarters;
    ZoneOffset offset = OFFSETS[slot];
    if (offset == null) {
      offset = ZoneOffset.ofTotalSeconds(sign * quarters * 15 * 60);
      OFFSETS[slot] = offset;
    }
    return offset;
  }

  /** Returns the nanoseconds of a point and its digits, which must come after a clock. */
  private static long fraction(byte[] bytes, int point, int to) {
    int missing = 10 - (to - point);
    if (missing < 0 || missing > 8 || bytes[point] != '.') {
      return DECLINED;
    }
    int first = bytes[point + 1] - '0';
    // The word that ends the range holds the other digits. Shifting out what comes before them
    // pads them with zeros; that takes two shifts because one of 64 would do nothing.
    long rest = (Words.getLong(bytes, to - 8) ^ Digits.ZEROS) >>> (missing * 4) >>> (missing * 4);
    if (first < 0 || first > 9 || (((rest + ABOVE_NINE) | rest) & Words.TOP_BITS) != 0) {
      return DECLINED;
    }
    // Each step joins neighbouring lanes: digits into pairs, then into fours, then into one.
    rest = (rest * 10 + (rest >>> 8)) & 0x00FF00FF00FF00FFL;
    rest = (rest * 100 + (rest >>> 16)) & 0x0000FFFF0000FFFFL;
    return (long) first * Digits.WORD_LIMIT + (int) (rest * 10_000 + (rest >>> 32));
  }

  /** Joins the pairs of digits in a word that has been xor-ed with its pattern. */
  private static long threePairs(long digits) {
    boolean valid = (((digits + ABOVE_PAIRS) | digits) & Words.TOP_BITS) == 0;
    return valid ? digits * 10 + (digits >>> 8) : DECLINED;
  }

  private static int pair(long pairs, int index) {
    return field(pairs, 24 * index);
  }

  private static int field(long word, int shift) {
    return (int) (word >>> shift) & 0xFF;
  }

  private static int twoDigits(byte[] bytes, int at) {
    int tens = bytes[at] - '0';
    int ones = bytes[at + 1] - '0';
    return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? DECLINED : tens * 10 + ones;
  }
}
