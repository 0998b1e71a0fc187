package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.number.Digits;
import dev.bytecodec.internal.number.IntegerPrinter;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/**
 * Writes the parts of ISO 8601 dates and times. Each method returns the index after its text, and
 * may overwrite up to eight bytes beyond it.
 */
final class IsoPrinter {
  /** The text {@code 00:00:00}. Or-ed with digits, it shows a colon where they have a zero. */
  static final long TIME_PATTERN = 0x30303A30303A3030L;

  /** The text {@code -00-00}, used in the same way. */
  private static final long MONTH_DAY_PATTERN = 0x30302D30302DL;

  private IsoPrinter() {}

  static int dateTime(LocalDateTime value, byte[] out, int at) {
    at = date(value.toLocalDate(), out, at);
    out[at] = 'T';
    return time(value.toLocalTime(), out, at + 1);
  }

  static int date(LocalDate value, byte[] out, int at) {
    return monthDay(
        value.getMonthValue(), value.getDayOfMonth(), out, year(value.getYear(), out, at));
  }

  /** Writes four digits, or outside the years 0 to 9999 a sign and at least four. */
  static int year(int year, byte[] out, int at) {
    if (year < 0 || year > 9999) {
      out[at++] = (byte) (year < 0 ? '-' : '+');
      year = Math.abs(year);
      if (year > 9999) {
        return IntegerPrinter.print(year, out, at);
      }
    }
    Words.putInt(out, at, Digits.four(year) | (int) Digits.ZEROS);
    return at + 4;
  }

  /** Writes {@code -MM-dd}. */
  static int monthDay(int month, int day, byte[] out, int at) {
    Words.putLong(out, at, (Digits.eight(month * 1000L + day) >>> 16) | MONTH_DAY_PATTERN);
    return at + 6;
  }

  static int time(LocalTime value, byte[] out, int at) {
    at = clock(value.getHour(), value.getMinute(), value.getSecond(), out, at);
    return fraction(value.getNano(), out, at);
  }

  /** Writes {@code HH:mm:ss}. */
  static int clock(int secondOfDay, byte[] out, int at) {
    int minutes = secondOfDay / 60;
    int hours = secondOfDay / 3600;
    return clock(hours, minutes - hours * 60, secondOfDay - minutes * 60, out, at);
  }

  private static int clock(int hour, int minute, int second, byte[] out, int at) {
    Words.putLong(
        out, at, Digits.eight(hour * 1_000_000L + minute * 1000L + second) | TIME_PATTERN);
    return at + 8;
  }

  /** Writes nothing for zero, or else a point and three, six or nine digits. */
  static int fraction(int nano, byte[] out, int at) {
    if (nano == 0) {
      return at;
    }
    int first = nano / Digits.WORD_LIMIT;
    long rest = Digits.eight(nano - first * Digits.WORD_LIMIT);
    out[at] = '.';
    out[at + 1] = (byte) ('0' + first);
    Words.putLong(out, at + 2, rest | Digits.ZEROS);
    return at + (rest >>> 16 == 0 ? 4 : rest >>> 40 == 0 ? 7 : 10);
  }

  /** Writes {@code Z} or {@code +HH:mm}, and the seconds if there are any. */
  static int offset(ZoneOffset offset, byte[] out, int at) {
    int seconds = offset.getTotalSeconds();
    if (seconds == 0) {
      out[at] = 'Z';
      return at + 1;
    }
    out[at] = (byte) (seconds < 0 ? '-' : '+');
    int end = clock(Math.abs(seconds), out, at + 1);
    return seconds % 60 == 0 ? end - 3 : end;
  }
}
