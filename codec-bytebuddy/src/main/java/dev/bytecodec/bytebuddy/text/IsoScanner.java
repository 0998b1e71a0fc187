package dev.bytecodec.bytebuddy.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parts of ISO 8601 dates and times in turn, and so defines what the forms accept. It
 * throws {@link DateTimeException} with a reason that does not repeat the text.
 */
final class IsoScanner {
  static final String TOO_PRECISE = "it is more precise than a nanosecond";

  /** An instant's years reach one beyond those of the other types. */
  private static final int MAX_INSTANT_YEAR = 1_000_000_000;

  private static final int MAX_OFFSET_SECONDS = 18 * 3600;

  private final String text;
  private int at;

  IsoScanner(String text) {
    this.text = text;
  }

  /** Returns the value that was read, provided that no text is left. */
  <T> T end(T value) {
    if (at < text.length()) {
      throw new DateTimeException("there is extra text at index " + at);
    }
    return value;
  }

  Instant instant() {
    long date = packedDate(MAX_INSTANT_YEAR);
    expect('T');
    int hour = text.startsWith("24", at) ? pair() : twoDigits("hour", 0, 23);
    expect(':');
    int minute = twoDigits("minute", 0, 59);
    expect(':');
    // As in java.time, a leap second reads as the one before, and 24:00:00 as the next midnight.
    int second = Math.min(59, twoDigits("second", 0, hour == 23 && minute == 59 ? 60 : 59));
    int nano = fraction();
    if (hour == 24 && (minute | second | nano) != 0) {
      throw outOfRange("hour", 0, 23);
    }
    int sinceMidnight = hour * 3600 + minute * 60 + second - offset().getTotalSeconds();
    return Instant.ofEpochSecond(Gregorian.toEpochSecond(date) + sinceMidnight, nano);
  }

  LocalDateTime dateTime() {
    LocalDate date = date();
    expect('T');
    return LocalDateTime.of(date, time());
  }

  LocalDate date() {
    return Gregorian.toLocalDate(packedDate(MAX_INSTANT_YEAR - 1));
  }

  int year() {
    return year(MAX_INSTANT_YEAR - 1);
  }

  private int year(int max) {
    boolean negative = skip('-');
    boolean plus = !negative && skip('+');
    int start = at;
    long year = 0;
    while (atDigit() && year <= max) {
      year = year * 10 + digit();
    }
    int length = at - start;
    if (length < 4 || (!negative && plus != (length > 4))) {
      throw new DateTimeException("the year needs four digits, or a sign and more than four");
    }
    if (year > max || (negative && year == 0)) {
      throw new DateTimeException("there is no such year");
    }
    return (int) (negative ? -year : year);
  }

  /** Reads {@code -MM}. */
  int month() {
    expect('-');
    return twoDigits("month", 1, 12);
  }

  /** Reads {@code -dd}. */
  int day(int year, int month) {
    expect('-');
    int day = pair();
    if (!Gregorian.isDate(year, month, day)) {
      throw new DateTimeException("that month has no such day");
    }
    return day;
  }

  LocalTime time() {
    int hour = twoDigits("hour", 0, 23);
    expect(':');
    int minute = twoDigits("minute", 0, 59);
    return skip(':')
        ? LocalTime.of(hour, minute, twoDigits("second", 0, 59), fraction())
        : LocalTime.of(hour, minute);
  }

  /** Reads {@code Z}, or a sign, hours and perhaps minutes and seconds, with or without colons. */
  ZoneOffset offset() {
    if (skip('Z')) {
      return ZoneOffset.UTC;
    }
    boolean negative = skip('-');
    if (!negative && !skip('+')) {
      throw missing("an offset such as Z or +01:00");
    }
    int seconds = 3600 * pair();
    boolean colons = skip(':');
    if (colons || atDigit()) {
      seconds += 60 * twoDigits("offset's minute", 0, 59);
      if (colons ? skip(':') : atDigit()) {
        seconds += twoDigits("offset's second", 0, 59);
      }
    }
    if (seconds > MAX_OFFSET_SECONDS) {
      throw new DateTimeException("the offset is more than 18 hours");
    }
    return ZoneOffset.ofTotalSeconds(negative ? -seconds : seconds);
  }

  /** Reads a name in square brackets, if one comes next. */
  @Nullable String bracketed() {
    if (!skip('[')) {
      return null;
    }
    int start = at;
    int close = text.indexOf(']', start);
    at = close < 0 ? text.length() : close;
    expect(']');
    return text.substring(start, close);
  }

  void expect(char wanted) {
    if (!skip(wanted)) {
      throw missing("'" + wanted + "'");
    }
  }

  private long packedDate(int maxYear) {
    int year = year(maxYear);
    int month = month();
    return Gregorian.pack(year, month, day(year, month));
  }

  private int fraction() {
    if (!skip('.')) {
      return 0;
    }
    int nano = digit();
    for (int i = 1; i < 9; i++) {
      nano = nano * 10 + (atDigit() ? digit() : 0);
    }
    while (atDigit()) {
      if (digit() != 0) {
        throw new DateTimeException(TOO_PRECISE);
      }
    }
    return nano;
  }

  private int twoDigits(String field, int min, int max) {
    int value = pair();
    if (value < min || value > max) {
      throw outOfRange(field, min, max);
    }
    return value;
  }

  private int pair() {
    return digit() * 10 + digit();
  }

  private int digit() {
    if (!atDigit()) {
      throw missing("a digit");
    }
    return text.charAt(at++) - '0';
  }

  private boolean atDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** Steps over a character, or over the lower case of a capital, if that comes next. */
  private boolean skip(char wanted) {
    boolean found =
        at < text.length()
            && (text.charAt(at) == wanted || text.charAt(at) == Character.toLowerCase(wanted));
    if (found) {
      at++;
    }
    return found;
  }

  private DateTimeException missing(String what) {
    return new DateTimeException(what + " is missing at index " + at);
  }

  private static DateTimeException outOfRange(String field, int min, int max) {
    return new DateTimeException("the " + field + " must be from " + min + " to " + max);
  }
}
