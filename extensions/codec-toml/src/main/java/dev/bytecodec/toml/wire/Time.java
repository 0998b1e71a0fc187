package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.TextFormNode;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Pattern;

/** One of TOML's own dates and times, which is its ISO 8601 text to whoever reads it. */
final class Time extends TreeNode {
  private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";
  private static final String TIME = "\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,9})?";
  private static final Pattern SPELLING =
      Pattern.compile(TIME + "|" + DATE + "(T" + TIME + "(Z|[+-]\\d\\d:\\d\\d)?)?");

  Time(String spelled, int start) {
    super(ValueKind.STRING, spelled.replace(' ', 'T').toUpperCase(Locale.ROOT), start);
  }

  /** Returns whether this is spelled as TOML demands, and is in the calendar and on the clock. */
  boolean isValid() {
    String text = text();
    if (!SPELLING.matcher(text).matches()) {
      return false;
    }
    boolean hasDate = text.charAt(2) != ':';
    int clock = hasDate ? text.indexOf('T') + 1 : 0;
    if (hasDate) {
      int month = twoDigits(5);
      int day = twoDigits(8);
      if (month < 1
          || month > 12
          || day < 1
          || day > Month.of(month).length(Year.isLeap(100L * twoDigits(0) + twoDigits(2)))) {
        return false;
      }
      if (clock == 0) {
        return true;
      }
    }
    int offset = Math.max(text.indexOf('+', clock), text.indexOf('-', clock));
    return isHourAndMinute(clock)
        && twoDigits(clock + 6) < 60
        && (offset < 0 || isHourAndMinute(offset + 1));
  }

  private boolean isHourAndMinute(int at) {
    return twoDigits(at) < 24 && twoDigits(at + 3) < 60;
  }

  private int twoDigits(int at) {
    return Integer.parseInt(text(), at, at + 2, 10);
  }

  /**
   * Returns whether a string is written without quotes: it is a time, and its text means that same
   * time in TOML. That leaves out years beyond four digits, offsets with seconds and most patterns.
   */
  static boolean isNative(TreeNode string) {
    if (string instanceof TextFormNode formed && SPELLING.matcher(formed.text()).matches()) {
      try {
        return spells(formed.text(), formed.value());
      } catch (DateTimeException otherKind) {
        return false;
      }
    }
    return string instanceof Time;
  }

  private static boolean spells(String text, Object value) {
    if (value instanceof Instant) {
      return OffsetDateTime.parse(text).toInstant().equals(value);
    } else if (value instanceof OffsetDateTime) {
      return OffsetDateTime.parse(text).equals(value);
    } else if (value instanceof LocalDateTime) {
      return LocalDateTime.parse(text).equals(value);
    } else if (value instanceof LocalDate) {
      return LocalDate.parse(text).equals(value);
    }
    return value instanceof LocalTime && LocalTime.parse(text).equals(value);
  }
}
