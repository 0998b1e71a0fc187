package dev.bytecodec.bytebuddy.text;

import dev.bytecodec.spi.TextForm;
import org.jspecify.annotations.Nullable;

/**
 * Finds the text form of a JDK type.
 *
 * <p>Types are matched by name, and each form is held in a field declared as {@link TextForm}, so
 * that neither a look-up nor the verifier loads a class that was not asked for. A name is proof
 * enough because only the JDK can define classes in {@code java.*}.
 */
public final class TextForms {
  private TextForms() {}

  /** Returns the form of a type whose values are always written as text, or else null. */
  public static @Nullable TextForm<?> forValue(Class<?> type) {
    return switch (type.getName()) {
      case "java.util.UUID" -> UuidForm.INSTANCE;
      case "java.net.URI" -> UriForm.INSTANCE;
      case "java.time.Instant" -> InstantForm.INSTANCE;
      case "java.time.LocalDate" -> LocalDateForm.INSTANCE;
      case "java.time.LocalTime" -> LocalTimeForm.INSTANCE;
      case "java.time.LocalDateTime" -> LocalDateTimeForm.INSTANCE;
      case "java.time.OffsetTime" -> OffsetTimeForm.INSTANCE;
      case "java.time.OffsetDateTime" -> OffsetDateTimeForm.INSTANCE;
      case "java.time.ZonedDateTime" -> ZonedDateTimeForm.INSTANCE;
      case "java.time.Duration" -> DurationForm.INSTANCE;
      case "java.time.Period" -> PeriodForm.INSTANCE;
      case "java.time.Year" -> YearForm.INSTANCE;
      case "java.time.YearMonth" -> YearMonthForm.INSTANCE;
      case "java.time.MonthDay" -> MonthDayForm.INSTANCE;
      case "java.time.ZoneId" -> ZoneIdForm.INSTANCE;
      case "java.time.ZoneOffset" -> ZoneOffsetForm.INSTANCE;
      default -> null;
    };
  }

  /**
   * Returns the form of a type as a map key, or null if it has none. Beyond the types of {@link
   * #forValue}, these are the boxed primitives and the big numbers.
   */
  public static @Nullable TextForm<?> forKey(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.Boolean" -> BooleanForm.INSTANCE;
      case "java.lang.Character" -> CharacterForm.INSTANCE;
      case "java.lang.Byte" -> IntegerForm.BYTE;
      case "java.lang.Short" -> IntegerForm.SHORT;
      case "java.lang.Integer" -> IntegerForm.INT;
      case "java.lang.Long" -> IntegerForm.LONG;
      case "java.lang.Float" -> FloatForm.INSTANCE;
      case "java.lang.Double" -> DoubleForm.INSTANCE;
      case "java.math.BigInteger" -> BigIntegerForm.INSTANCE;
      case "java.math.BigDecimal" -> BigDecimalForm.INSTANCE;
      default -> forValue(type);
    };
  }
}
