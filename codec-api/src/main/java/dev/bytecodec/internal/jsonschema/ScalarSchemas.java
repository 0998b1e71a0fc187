package dev.bytecodec.internal.jsonschema;

import dev.bytecodec.schema.WireType;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The schemas of numbers, and of the values that JSON spells as strings. The patterns keep to what
 * ECMA-262, Java and most other dialects read alike.
 */
final class ScalarSchemas {
  private static final String WHOLE_PART = "-?(?:0|[1-9][0-9]*)";
  private static final String EXPONENT = "[eE][+-]?[0-9]+";
  private static final String NUMBER = WHOLE_PART + "(?:\\.[0-9]+)?(?:" + EXPONENT + ")?";
  private static final String INTEGER = WHOLE_PART + "(?:\\.0+|(?:\\.[0-9]+)?" + EXPONENT + ")?";

  private static final String YEAR = "(?:[0-9]{4}|\\+[0-9]{5,}|-[0-9]{4,})";
  private static final String MONTH = "-(?:0[1-9]|1[0-2])";
  private static final String DAY = "-(?:0[1-9]|[12][0-9]|3[01])";
  private static final String DATE = YEAR + MONTH + DAY;
  private static final String SIXTY = "[0-5][0-9]";
  private static final String MINUTES = "(?:[01][0-9]|2[0-3]):" + SIXTY;
  private static final String FRACTION = "(?:\\.[0-9]{1,9}0*)?";
  private static final String TIME = MINUTES + "(?::" + SIXTY + FRACTION + ")?";
  private static final String DATE_TIME = DATE + "[Tt]" + TIME;
  private static final String OFFSET =
      "(?:[Zz]|[+-](?:0[0-9]|1[0-8])(?:(?::" + SIXTY + "){1,2}|(?:" + SIXTY + "){1,2})?)";

  /** An instant needs its seconds, and may be a leap second or the end of a day. */
  private static final String INSTANT =
      DATE
          + "[Tt](?:(?:"
          + MINUTES
          + ":"
          + SIXTY
          + "|23:59:60)"
          + FRACTION
          + "|24:00:00(?:\\.0+)?)"
          + OFFSET;

  private static final String AMOUNT = "[+-]?[0-9]+";
  private static final String DURATION =
      "[+-]?[Pp](?=.)"
          + amounts("Dd")
          + "(?:[Tt](?=.)"
          + amounts("Hh", "Mm")
          + "(?:"
          + AMOUNT
          + "(?:[.,][0-9]{0,9}0*)?[Ss])?)?";
  private static final String PERIOD = "[+-]?[Pp](?=.)" + amounts("Yy", "Mm", "Ww", "Dd");
  private static final String UUID_TEXT = "[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}";

  /** An instant as a number is seconds since 1970, from the year 0 up to the year 10000. */
  private static final long FIRST_SECOND = -62_167_219_200L;

  private static final long END_SECOND = 253_402_300_800L;

  private ScalarSchemas() {}

  private static String amounts(String... units) {
    return Arrays.stream(units)
        .map(unit -> "(?:" + AMOUNT + "[" + unit + "])?")
        .collect(Collectors.joining());
  }

  static Value integer(Class<?> type) {
    Map<Class<?>, Long> maxima =
        Map.of(
            Byte.class,
            (long) Byte.MAX_VALUE,
            Short.class,
            (long) Short.MAX_VALUE,
            Integer.class,
            (long) Integer.MAX_VALUE,
            Long.class,
            Long.MAX_VALUE);
    Long max = maxima.get(type);
    return max == null
        ? SchemaLogic.type("integer")
        : SchemaLogic.type("integer").with("minimum", -max - 1).with("maximum", max);
  }

  /** Returns the schema of a boolean or number that stands in a string. */
  static Value inString(WireType type) {
    return type.kind() == WireType.Kind.BOOLEAN
        ? Value.object("enum", List.of("true", "false"))
        : matching(type.kind() == WireType.Kind.INTEGER ? INTEGER : NUMBER);
  }

  /** The pattern repeats no group, since that takes a stack frame for each turn in some engines. */
  static Value bytes() {
    return matching("(?:[A-Za-z0-9+/]*|[A-Za-z0-9_-]*)={0,2}").with("contentEncoding", "base64");
  }

  static Value text(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.Character" ->
          SchemaLogic.type("string").with("minLength", 1).with("maxLength", 1);
      case "java.util.UUID" -> matching(UUID_TEXT).with("format", "uuid");
      case "java.net.URI" -> SchemaLogic.type("string").with("format", "uri-reference");
      case "java.time.Instant" ->
          matching(INSTANT)
              .with("format", "date-time")
              .with("type", List.of("string", "number"))
              .with("minimum", FIRST_SECOND)
              .with("exclusiveMaximum", END_SECOND);
      case "java.time.LocalDate" -> matching(DATE).with("format", "date");
      case "java.time.LocalTime" -> matching(TIME);
      case "java.time.LocalDateTime" -> matching(DATE_TIME);
      case "java.time.OffsetTime" -> matching(TIME + OFFSET).with("format", "time");
      case "java.time.OffsetDateTime" -> matching(DATE_TIME + OFFSET).with("format", "date-time");
      case "java.time.ZonedDateTime" -> matching(DATE_TIME + OFFSET + "(?:\\[[^\\]]+\\])?");
      case "java.time.Duration" -> matching(DURATION);
      case "java.time.Period" -> matching(PERIOD);
      case "java.time.Year" ->
          matching(YEAR)
              .with("type", List.of("string", "integer"))
              .with("minimum", Year.MIN_VALUE)
              .with("maximum", Year.MAX_VALUE);
      case "java.time.YearMonth" -> matching(YEAR + MONTH);
      case "java.time.MonthDay" -> matching("-" + MONTH + DAY);
      case "java.time.ZoneOffset" -> matching(OFFSET);
      default -> SchemaLogic.type("string");
    };
  }

  private static ObjectValue matching(String pattern) {
    return SchemaLogic.type("string").with("pattern", "^" + pattern + "$");
  }
}
