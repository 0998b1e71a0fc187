package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A date or time in a pattern of the user's. What the pattern leaves out is lost, but text that
 * cannot be read, or that is read as another time, is never written.
 */
public final class PatternForm<T> extends TextForm<T> {
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2001, 11, 12, 13, 14, 15, 0, ZoneId.of("UTC"));

  /**
   * The fields that must be read back as they were written. The year is not here, since {@code yy}
   * is allowed.
   */
  private static final List<ChronoField> KEPT =
      List.of(
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.HOUR_OF_DAY,
          ChronoField.MINUTE_OF_HOUR,
          ChronoField.SECOND_OF_MINUTE);

  private final PatternParts parts;
  private final DateTimeFormatter whole;
  private final List<DateTimeFormatter> alternatives = new ArrayList<>();
  private final boolean alwaysReadable;
  private final @Nullable ZoneId zone;
  private final boolean writesZone;

  private PatternForm(Class<T> type, String pattern, Locale locale, @Nullable ZoneId zone) {
    super(type, "a time in the pattern " + pattern);
    this.parts = new PatternParts(pattern);
    this.whole = strict(parts.whole(), locale);
    for (String alternative : parts.alternatives()) {
      alternatives.add(strict(alternative, locale));
    }
    this.alwaysReadable = parts.isAlwaysReadable();
    this.zone = zone;
    this.writesZone = hasZone(fieldsOf(alternatives.get(0).format(SAMPLE)));
  }

  /**
   * Returns all that gives a text its meaning. Flink's savepoints hold these words, so they stay.
   */
  public String meaning() {
    String language = whole.getLocale().toLanguageTag();
    return description()
        + (zone == null ? "" : ", in the zone " + zone)
        + (language.equals("en") ? "" : ", in the language " + language);
  }

  private static DateTimeFormatter strict(String pattern, Locale locale) {
    return DateTimeFormatter.ofPattern(pattern, locale).withResolverStyle(ResolverStyle.STRICT);
  }

  /**
   * Returns the form of a type in a pattern.
   *
   * @throws RuntimeException with the reason, if the pattern cannot write the type and read it back
   */
  public static <T> PatternForm<T> of(
      Class<T> type, String pattern, String zoneId, String language) {
    ZoneId zone = zoneId.isEmpty() ? null : ZoneId.of(zoneId);
    PatternForm<T> form = new PatternForm<>(type, pattern, Locale.forLanguageTag(language), zone);
    form.parse(form.print(form.from(SAMPLE)));
    return form;
  }

  @Override
  public T parse(String text) {
    return valueOf(fieldsOf(text));
  }

  /**
   * If the whole pattern fails, tries each of its alternatives. The JDK's parser never backtracks,
   * so in {@code [.SSS][.SSSSSS]} it would not reach the second section.
   */
  private TemporalAccessor fieldsOf(String text) {
    try {
      return whole.parse(text);
    } catch (DateTimeParseException failure) {
      if (alwaysReadable) {
        throw failure;
      }
      for (DateTimeFormatter alternative : alternatives) {
        TemporalAccessor parsed = parsedOrNull(alternative, text);
        if (parsed != null) {
          return parsed;
        }
      }
      TemporalAccessor stored = parsedOrNull(RepeatedFractions.reader(parts, whole), text);
      if (stored != null && whole.format(stored).equals(text)) {
        return stored;
      }
      throw failure;
    }
  }

  private static @Nullable TemporalAccessor parsedOrNull(DateTimeFormatter formatter, String text) {
    try {
      return formatter.parse(text);
    } catch (DateTimeParseException noMatch) {
      return null;
    }
  }

  private T valueOf(TemporalAccessor parsed) {
    if (zone == null || hasZone(parsed) || !isAnchored()) {
      return from(parsed);
    }
    LocalDateTime local = LocalDateTime.from(parsed);
    if (zone.getRules().getValidOffsets(local).isEmpty()) {
      throw new DateTimeException("the clocks skip that time in " + zone);
    }
    return from(local.atZone(zone));
  }

  private static boolean hasZone(TemporalAccessor parsed) {
    return parsed.query(TemporalQueries.zone()) != null;
  }

  @Override
  public String print(T value) {
    TemporalAccessor time = (TemporalAccessor) value;
    if (time instanceof Instant || (isAnchored() && zone != null && !writesZone)) {
      time = Instant.from(time).atZone(zone != null ? zone : ZoneOffset.UTC);
    }
    long year = time.isSupported(ChronoField.YEAR) ? time.getLong(ChronoField.YEAR) : 1;
    return alwaysReadable && year >= 1 && year <= 9999 ? whole.format(time) : printChecked(time);
  }

  /** Returns the text of the first alternative that loses least of the time of day. */
  private String printChecked(TemporalAccessor time) {
    String best = null;
    long leastLoss = Long.MAX_VALUE;
    DateTimeException failure = null;
    for (int i = 0; i < alternatives.size() && leastLoss > 0; i++) {
      try {
        String text = alternatives.get(i).format(time);
        long loss = Math.abs(nanosOf(time) - nanosOf(readBack(text, time)));
        if (loss < leastLoss) {
          best = text;
          leastLoss = loss;
        }
      } catch (DateTimeException e) {
        failure = e;
      }
    }
    if (best == null) {
      throw Objects.requireNonNull(failure);
    }
    return best;
  }

  private static long nanosOf(TemporalAccessor time) {
    return time.isSupported(ChronoField.NANO_OF_DAY) ? time.getLong(ChronoField.NANO_OF_DAY) : 0;
  }

  /** Reads the text that was printed for a time, and fails unless it stands for that time. */
  private TemporalAccessor readBack(String text, TemporalAccessor time) {
    TemporalAccessor read;
    T value;
    try {
      read = fieldsOf(text);
      value = valueOf(read);
    } catch (DateTimeException e) {
      throw new DateTimeException("the pattern gives \"" + text + "\", and cannot read that", e);
    }
    boolean same = true;
    for (ChronoField field : KEPT) {
      // Minutes and seconds that the pattern leaves out are read as zero.
      same &=
          !read.isSupported(field)
              || !time.isSupported(field)
              || read.get(field) == time.get(field)
              || read.get(field) == 0;
    }
    ZoneId named = read.query(TemporalQueries.zoneId());
    if (named != null && time instanceof ZonedDateTime zoned) {
      same &= named.getRules().isValidOffset(zoned.toLocalDateTime(), zoned.getOffset());
    }
    if (!same) {
      throw new DateTimeException("the pattern gives \"" + text + "\", and reads that as " + value);
    }
    return read;
  }

  /** Returns whether the values are points on the time line. */
  private boolean isAnchored() {
    return type() == Instant.class
        || type() == OffsetDateTime.class
        || type() == ZonedDateTime.class;
  }

  private T from(TemporalAccessor time) {
    return type()
        .cast(
            switch (type().getName()) {
              case "java.time.Instant" -> Instant.from(time);
              case "java.time.LocalDate" -> LocalDate.from(time);
              case "java.time.LocalTime" -> LocalTime.from(time);
              case "java.time.LocalDateTime" -> LocalDateTime.from(time);
              case "java.time.OffsetTime" -> OffsetTime.from(time);
              case "java.time.OffsetDateTime" -> OffsetDateTime.from(time);
              case "java.time.ZonedDateTime" -> ZonedDateTime.from(time);
              case "java.time.Year" -> Year.from(time);
              case "java.time.YearMonth" -> YearMonth.from(time);
              case "java.time.MonthDay" -> MonthDay.from(time);
              default -> throw new IllegalArgumentException("it is not a date or time");
            });
  }
}
