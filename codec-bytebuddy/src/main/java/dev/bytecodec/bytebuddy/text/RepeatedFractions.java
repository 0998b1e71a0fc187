package dev.bytecodec.bytebuddy.text;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.time.temporal.ValueRange;

/**
 * Reads times that were stored with every section of their pattern, as format version 1 wrote them:
 * {@code 00.423627.423} for {@code ss[.SSSSSS][.SSS]}. The JDK refuses those, since the fractions
 * differ.
 */
final class RepeatedFractions {
  private RepeatedFractions() {}

  /**
   * Returns a formatter like the given one, but which passes over all fractions but the longest.
   */
  static DateTimeFormatter reader(PatternParts pattern, DateTimeFormatter whole) {
    int longest = 0;
    for (PatternParts.Part part : pattern.parts()) {
      longest = Math.max(longest, fractionDigits(part));
    }
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    StringBuilder pending = new StringBuilder();
    for (PatternParts.Part part : pattern.parts()) {
      int digits = fractionDigits(part);
      if (digits > 0 && digits < longest) {
        builder.appendPattern(pending.toString()).appendValue(new UnusedDigits(), digits);
        pending.setLength(0);
      } else {
        pending.append(part.text());
      }
    }
    return builder
        .appendPattern(pending.toString())
        .toFormatter(whole.getLocale())
        .withResolverStyle(whole.getResolverStyle());
  }

  private static int fractionDigits(PatternParts.Part part) {
    return part.text().charAt(0) == 'S' ? part.text().length() : 0;
  }

  /** A field that no time has, so that what is read into it counts for nothing. */
  private static final class UnusedDigits implements TemporalField {
    @Override
    public TemporalUnit getBaseUnit() {
      return ChronoUnit.NANOS;
    }

    @Override
    public TemporalUnit getRangeUnit() {
      return ChronoUnit.SECONDS;
    }

    @Override
    public ValueRange range() {
      return ValueRange.of(0, 999_999_999);
    }

    @Override
    public boolean isDateBased() {
      return false;
    }

    @Override
    public boolean isTimeBased() {
      return false;
    }

    @Override
    public boolean isSupportedBy(TemporalAccessor time) {
      return false;
    }

    @Override
    public ValueRange rangeRefinedBy(TemporalAccessor time) {
      throw unsupported();
    }

    @Override
    public long getFrom(TemporalAccessor time) {
      throw unsupported();
    }

    @Override
    public <R extends Temporal> R adjustInto(R time, long value) {
      throw unsupported();
    }

    private static RuntimeException unsupported() {
      return new UnsupportedTemporalTypeException("no time has this field");
    }
  }
}
