package dev.bytecodec.flink.evolution;

import static java.util.Map.entry;

import dev.bytecodec.schema.WireType.Kind;
import java.util.Map;
import java.util.Set;

/** Knows which of the JDK's types hold every value of another. */
final class JdkTypes {
  private static final Map<String, Set<String>> WIDER =
      Map.ofEntries(
          entry(
              "Byte",
              Set.of("Short", "Integer", "Long", "Float", "Double", "BigInteger", "BigDecimal")),
          entry("Short", Set.of("Integer", "Long", "Float", "Double", "BigInteger", "BigDecimal")),
          entry("Integer", Set.of("Long", "Double", "BigInteger", "BigDecimal")),
          entry("Long", Set.of("BigInteger", "BigDecimal")),
          entry("BigInteger", Set.of("BigDecimal")),
          entry("Float", Set.of("Double")),
          entry("Character", Set.of("String")),
          entry("UUID", Set.of("String")),
          entry("URI", Set.of("String")),
          entry("String", Set.of("Text")),
          entry("Text", Set.of("String")),
          entry("OffsetDateTime", Set.of("ZonedDateTime")),
          entry("ZoneOffset", Set.of("ZoneId")));

  private JdkTypes() {}

  /** Returns whether each stored value of one type is read as the other, and means the same. */
  static boolean widens(StoredType was, StoredType is, String format) {
    boolean isString = is.javaClass().equals("java.lang.String");
    if (!was.remark().isEmpty() || !is.remark().isEmpty()) {
      // A remark is the unit or the pattern of a time, which gives the stored value its meaning.
      return isString && was.kind() == Kind.STRING;
    }
    if (was.kind() == Kind.ENUM) {
      return isString
          && was.variants().stream()
              .allMatch(constant -> constant.tags().get(0).asString().isPresent());
    }
    if (!isScalar(was) || !isScalar(is)) {
      return false;
    }
    // JSON has no NaN, which a BigDecimal lacks, and no times but those in strings.
    boolean json = format.equals("Json");
    return WIDER.getOrDefault(was.simpleName(), Set.of()).contains(is.simpleName())
        || (json && was.kind() == Kind.NUMBER && is.javaClass().equals("java.math.BigDecimal"))
        || (json && was.kind() == Kind.TEXT && isString)
        || (isString && is.coerced() && was.kind() != Kind.BYTES);
  }

  private static boolean isScalar(StoredType type) {
    return switch (type.kind()) {
      case BOOLEAN, INTEGER, NUMBER, STRING, TEXT, BYTES -> true;
      default -> false;
    };
  }

  /** Goes by the name, since a stored class need not exist any longer. */
  static boolean isSet(StoredType container) {
    return container.kind() == Kind.SEQUENCE && container.javaClass().endsWith("Set");
  }

  static boolean isSorted(StoredType container) {
    return container.simpleName().matches(".*(Sorted|Navigable|Tree|SkipList|Enum)(Set|Map)");
  }
}
