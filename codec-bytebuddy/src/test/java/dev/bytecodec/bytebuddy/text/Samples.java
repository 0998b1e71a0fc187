package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;

/** Seeded values of every type with a text form, and ways to reach the forms from a test table. */
final class Samples {
  private static final List<String> REGIONS =
      ZoneId.getAvailableZoneIds().stream().sorted().toList();

  private final SplittableRandom random;

  Samples(SplittableRandom random) {
    this.random = random;
  }

  /** Returns the form of the JDK type with this simple name. */
  static TextForm<?> form(String name) {
    for (String prefix : List.of("time", "lang", "math", "util", "net")) {
      Class<?> type = Class.forName(Object.class.getModule(), "java." + prefix + "." + name);
      if (type != null) {
        return TextForms.forKey(type);
      }
    }
    throw new AssertionError(name);
  }

  static <T> String print(TextForm<T> form, Object value) {
    return form.print(form.type().cast(value));
  }

  Object next(String name) {
    return switch (name) {
      case "UUID" -> new UUID(random.nextLong(), random.nextLong());
      case "Instant" -> date().atTime(time()).toInstant(offset());
      case "LocalDate" -> date();
      case "LocalTime" -> time();
      case "LocalDateTime" -> date().atTime(time());
      case "OffsetTime" -> time().atOffset(offset());
      case "OffsetDateTime" -> date().atTime(time()).atOffset(offset());
      case "ZonedDateTime" -> date().atTime(time()).atZone(zone());
      case "Duration" -> Duration.ofSeconds(anyLong(), nano());
      case "Period" -> Period.of((int) anyLong(), (int) anyLong(), (int) anyLong());
      case "Year" -> Year.from(date());
      case "YearMonth" -> YearMonth.from(date());
      case "MonthDay" -> MonthDay.from(date());
      case "ZoneId" -> zone();
      case "ZoneOffset" -> offset();
      case "Byte" -> Byte.valueOf((byte) anyLong());
      case "Short" -> Short.valueOf((short) anyLong());
      case "Integer" -> Integer.valueOf((int) anyLong());
      case "Long" -> Long.valueOf(anyLong());
      case "Float" -> Float.valueOf(Math.scalb((float) anyLong(), random.nextInt(-140, 60)));
      case "Double" -> Double.valueOf(Math.scalb((double) anyLong(), random.nextInt(-1070, 950)));
      case "BigInteger" -> BigInteger.valueOf(anyLong()).pow(3);
      case "BigDecimal" -> BigDecimal.valueOf(anyLong(), random.nextInt(-50, 50));
      default -> throw new AssertionError(name);
    };
  }

  private long anyLong() {
    return random.nextLong() >> random.nextInt(64);
  }

  private LocalDate date() {
    return LocalDate.ofEpochDay(
        random.nextInt(4) == 0
            ? random.nextLong() >> random.nextInt(25, 50)
            : random.nextInt(-100_000, 100_000));
  }

  private LocalTime time() {
    return LocalTime.ofSecondOfDay(random.nextInt(86_400)).withNano(nano());
  }

  private int nano() {
    int unit = (int) Math.pow(10, random.nextInt(10));
    return random.nextInt(1_000_000_000) / unit * unit;
  }

  private ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds(
        switch (random.nextInt(5)) {
          case 0 -> random.nextInt(-64_800, 64_801);
          case 1, 2 -> random.nextInt(-72, 73) * 900;
          default -> 0;
        });
  }

  private ZoneId zone() {
    return random.nextInt(4) == 0
        ? offset()
        : ZoneId.of(REGIONS.get(random.nextInt(REGIONS.size())));
  }
}
