package dev.bytecodec.bytebuddy.text;

import java.time.LocalDate;

/**
 * The ISO calendar on plain numbers, over all the years of {@link java.time.Instant}, which are
 * more than {@link java.time.LocalDate} holds.
 *
 * <p>In these calculations a year starts in March, which puts the leap day last, and years are
 * counted from so far back that none is negative.
 */
final class Gregorian {
  static final int SECONDS_PER_DAY = 86_400;

  private static final int DAYS_PER_400_YEARS = 146_097;
  private static final int DAYS_PER_4_YEARS = 1_461;

  /** The years from the start of the count to the year 0, in whole 400-year cycles. */
  private static final int YEAR_ZERO = 1_000_000_400;

  /** The days from the start of the count to 1970-01-01. */
  private static final long EPOCH = YEAR_ZERO / 400 * (long) DAYS_PER_400_YEARS + 719_468;

  private Gregorian() {}

  static boolean isDate(int year, int month, int day) {
    return month >= 1 && month <= 12 && day >= 1 && day <= lengthOfMonth(year, month);
  }

  /** Packs a date into one number, which is negative only if the year is. */
  static long pack(int year, int month, int day) {
    return ((long) year << 16) | ((long) month << 8) | day;
  }

  static int year(long date) {
    return (int) (date >> 16);
  }

  static int month(long date) {
    return (int) (date >> 8) & 0xFF;
  }

  static int day(long date) {
    return (int) date & 0xFF;
  }

  static LocalDate toLocalDate(long date) {
    return LocalDate.of(year(date), month(date), day(date));
  }

  /** Returns the seconds from 1970-01-01 to the start of a date. */
  static long toEpochSecond(long date) {
    int early = (month(date) - 3) >>> 31;
    int years = year(date) + YEAR_ZERO - early;
    int centuries = years / 100;
    int dayOfYear = daysBefore(month(date) - 3 + 12 * early) + day(date) - 1;
    long days = 365L * years + (years >> 2) - centuries + (centuries >> 2) + dayOfYear;
    return (days - EPOCH) * SECONDS_PER_DAY;
  }

  /** Returns the date so many days after 1970-01-01. */
  static long ofEpochDay(long epochDay) {
    // Counted in quarter days, all centuries are equally long, and so are all years within one.
    long quarters = 4 * (epochDay + EPOCH) + 3;
    int inCentury = (int) (quarters % DAYS_PER_400_YEARS) | 3;
    int years = (int) (quarters / DAYS_PER_400_YEARS) * 100 + inCentury / DAYS_PER_4_YEARS;
    int dayOfYear = (inCentury % DAYS_PER_4_YEARS) >> 2;
    int months = (5 * dayOfYear + 2) / 153;
    int early = (9 - months) >>> 31;
    int day = dayOfYear - daysBefore(months) + 1;
    return pack(years - YEAR_ZERO + early, months + 3 - 12 * early, day);
  }

  /** From March on, month lengths repeat every five months, which have 153 days. */
  private static int daysBefore(int monthsSinceMarch) {
    return (153 * monthsSinceMarch + 2) / 5;
  }

  private static int lengthOfMonth(int year, int month) {
    if (month == 2) {
      return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    }
    // The long months are the odd ones up to July and the even ones from August.
    return 30 + ((month ^ (month >> 3)) & 1);
  }
}
