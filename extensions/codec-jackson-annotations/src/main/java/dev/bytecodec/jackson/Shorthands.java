package dev.bytecodec.jackson;

import dev.bytecodec.internal.dialect.ExtendedDeclaration;
import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The creators that read a class from a string, number, boolean or array, beside its main one. */
final class Shorthands {
  static final String SEVERAL =
      "is one of several, and those need different kinds of input: properties or the @JsonValue,"
          + " a string, an integer, a decimal, a boolean or an array";

  private static final Set<Class<?>> INTEGERS = Set.of(Integer.class, Long.class, BigInteger.class);
  private static final Set<Class<?>> DECIMALS = Set.of(Double.class, BigDecimal.class);

  private Shorthands() {}

  static boolean isOne(Creator creator) {
    return kindOf(creator) != null;
  }

  static void declare(
      Subject subject, Members members, @Nullable Creator main, Declaration declaration) {
    Map<ValueKind, Creator> byKind = new EnumMap<>(ValueKind.class);
    ValueKind taken = main == null ? null : kindOf(main);
    for (Creator creator : Creator.marked(subject, members)) {
      ValueKind kind = creator.equals(main) ? null : kindOf(creator);
      if (kind != null && (kind == taken || byKind.put(kind, creator) != null)) {
        subject.refuse("@JsonCreator", creator.executable(), SEVERAL);
      }
    }
    Creator decimal = byKind.get(ValueKind.DECIMAL);
    if (decimal != null && taken != ValueKind.INTEGER) {
      byKind.putIfAbsent(ValueKind.INTEGER, decimal);
    }
    ExtendedDeclaration extended = (ExtendedDeclaration) declaration;
    byKind.forEach((kind, creator) -> extended.alsoFrom(kind, creator.executable()));
  }

  private static @Nullable ValueKind kindOf(Creator creator) {
    if (!creator.delegates()) {
      return null;
    }
    Class<?> type = Subject.box(creator.executable().getParameterTypes()[0]);
    if (type == String.class || type == Boolean.class) {
      return type == String.class ? ValueKind.STRING : ValueKind.BOOLEAN;
    }
    if (INTEGERS.contains(type) || DECIMALS.contains(type)) {
      return INTEGERS.contains(type) ? ValueKind.INTEGER : ValueKind.DECIMAL;
    }
    boolean text = type == byte[].class || type == char[].class;
    return (type.isArray() && !text) || Collection.class.isAssignableFrom(type)
        ? ValueKind.SEQUENCE
        : null;
  }
}
