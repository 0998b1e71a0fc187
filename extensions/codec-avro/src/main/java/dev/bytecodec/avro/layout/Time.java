package dev.bytecodec.avro.layout;

import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The logical types that count a unit of time, and their exact conversions. */
public enum Time {
  DATE("date", LocalDate.class, DAYS),
  TIME_MILLIS("time-millis", LocalTime.class, MILLISECONDS),
  TIME_MICROS("time-micros", LocalTime.class, MICROSECONDS),
  TIMESTAMP_MILLIS("timestamp-millis", Instant.class, MILLISECONDS),
  TIMESTAMP_MICROS("timestamp-micros", Instant.class, MICROSECONDS),
  TIMESTAMP_NANOS("timestamp-nanos", Instant.class, NANOSECONDS),
  LOCAL_MILLIS("local-timestamp-millis", LocalDateTime.class, MILLISECONDS),
  LOCAL_MICROS("local-timestamp-micros", LocalDateTime.class, MICROSECONDS),
  LOCAL_NANOS("local-timestamp-nanos", LocalDateTime.class, NANOSECONDS);

  private static final long NANOS_PER_SECOND = 1_000_000_000;

  public final String logicalType;
  public final Class<?> javaClass;
  private final TimeUnit unit;
  private final long nanosPerUnit;
  private final long unitsPerSecond;

  Time(String logicalType, Class<?> javaClass, TimeUnit unit) {
    this.logicalType = logicalType;
    this.javaClass = javaClass;
    this.unit = unit;
    this.nanosPerUnit = unit.toNanos(1);
    this.unitsPerSecond = NANOS_PER_SECOND / nanosPerUnit;
  }

  /** Returns the type of a name, or null. */
  public static @Nullable Time named(@Nullable String logicalType) {
    for (Time time : values()) {
      if (time.logicalType.equals(logicalType)) {
        return time;
      }
    }
    return null;
  }

  /** Returns the type for a class in a unit, or without one in the finest; or else null. */
  public static @Nullable Time of(Class<?> javaClass, @Nullable TimeUnit unit) {
    Time found = null;
    for (Time time : values()) {
      if (time.javaClass == javaClass && (unit == null || time.unit == unit)) {
        found = time;
      }
    }
    return found;
  }

  /** Returns whether the count is an int or a long. */
  public Kind base() {
    return this == DATE || this == TIME_MILLIS ? Kind.INT : Kind.LONG;
  }

  /** Returns the value of a count, or throws {@link DateTimeException}. */
  public Object valueOf(long count) {
    if (this == DATE) {
      return LocalDate.ofEpochDay(count);
    }
    long seconds = Math.floorDiv(count, unitsPerSecond);
    int nanos = (int) ((count - seconds * unitsPerSecond) * nanosPerUnit);
    if (javaClass == Instant.class) {
      return Instant.ofEpochSecond(seconds, nanos);
    }
    return javaClass == LocalTime.class
        ? LocalTime.ofSecondOfDay(seconds).withNano(nanos)
        : LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC);
  }

  /** Returns whether a count stands for exactly this value. */
  public boolean holds(Object value) {
    if (value instanceof LocalDate date) {
      return date.toEpochDay() == (int) date.toEpochDay();
    }
    // Where a count wraps around, its seconds come back as others.
    return nanos(value) % nanosPerUnit == 0
        && Math.floorDiv(countOf(value), unitsPerSecond) == seconds(value);
  }

  /** Returns the count for a value that this type {@link #holds}. */
  public long countOf(Object value) {
    return value instanceof LocalDate date
        ? date.toEpochDay()
        : seconds(value) * unitsPerSecond + nanos(value) / nanosPerUnit;
  }

  /** Returns the value of ISO 8601 text, or null if it has none. */
  public @Nullable Object parse(String text) {
    try {
      if (javaClass == Instant.class) {
        return Instant.parse(text);
      } else if (javaClass == LocalTime.class) {
        return LocalTime.parse(text);
      }
      return this == DATE ? LocalDate.parse(text) : LocalDateTime.parse(text);
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Returns the ISO 8601 text of a value, with its seconds even if they are zero. */
  public static String print(Object value) {
    String text = value.toString();
    if (value instanceof LocalTime || value instanceof LocalDateTime) {
      return seconds(value) % 60 == 0 && nanos(value) == 0 ? text + ":00" : text;
    }
    return text;
  }

  private static long seconds(Object value) {
    if (value instanceof Instant instant) {
      return instant.getEpochSecond();
    }
    return value instanceof LocalTime time
        ? time.toSecondOfDay()
        : ((LocalDateTime) value).toEpochSecond(ZoneOffset.UTC);
  }

  private static int nanos(Object value) {
    return ((TemporalAccessor) value).get(ChronoField.NANO_OF_SECOND);
  }
}
