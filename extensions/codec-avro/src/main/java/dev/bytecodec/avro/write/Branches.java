package dev.bytecodec.avro.write;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Sealed;
import dev.bytecodec.kit.NumberConversions;
import dev.bytecodec.spi.WriteFailure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the branch of a union for plain data. */
final class Branches {
  private Branches() {}

  /** Returns the branch that fits, or else the first, which converts the value or refuses it. */
  static int choose(Node union, @Nullable Object value) {
    if (value == null && union.nullIndex >= 0) {
      return union.nullIndex;
    }
    if (union.sealed != null) {
      return indexOf(union, variant(union.sealed, value));
    }
    for (int i = 0; i < union.branches.length; i++) {
      if (fits(union.branches[i], value)) {
        return i;
      }
    }
    if (union.present == Node.NONE) {
      throw new WriteFailure("Avro has only null here");
    }
    return union.presentIndex;
  }

  static int indexOf(Node union, Node branch) {
    int index = 0;
    while (union.branches[index] != branch) {
      index++;
    }
    return index;
  }

  private static boolean fits(Node type, @Nullable Object value) {
    return switch (type.kind) {
      case BOOLEAN -> value instanceof Boolean;
      case LONG ->
          value instanceof Long || (value instanceof BigInteger big && big.bitLength() < Long.SIZE);
      case DOUBLE ->
          value instanceof Double || (value instanceof BigDecimal exact && isDouble(exact));
      case BIG_DECIMAL -> value instanceof Number;
      case STRING -> value instanceof String;
      case TIME -> value instanceof String text && Scalars.timeOf(type, text) != null;
      case BYTES -> value instanceof byte[];
      case ARRAY -> value instanceof List;
      case MAP -> value instanceof Map;
      default -> false;
    };
  }

  /** Returns whether a double prints as this decimal, digit for digit. */
  @SuppressWarnings("BigDecimalEquals") // The scale has to be kept too.
  private static boolean isDouble(BigDecimal exact) {
    double nearest = exact.doubleValue();
    return Double.isFinite(nearest) && NumberConversions.decimalOf(nearest).equals(exact);
  }

  private static Node variant(Sealed sealed, @Nullable Object value) {
    Node found = null;
    if (value instanceof Map<?, ?> map) {
      found = variantOfMap(sealed, map);
    } else if (value instanceof String && sealed.isExternal()) {
      found = sealed.byTag.get(value);
    }
    found = found == null ? sealed.keeper : found;
    if (found == null) {
      throw new WriteFailure("the value is none of the variants of the Avro union");
    }
    return found;
  }

  private static @Nullable Node variantOfMap(Sealed sealed, Map<?, ?> map) {
    if (!sealed.isExternal() && !sealed.byTag.isEmpty()) {
      String key = sealed.tagging.tagKey();
      Node named = map.containsKey(key) ? sealed.byTag.get(map.get(key)) : sealed.untagged;
      if (named != null) {
        return named;
      }
    }
    for (Node variant : sealed.variants) {
      if (variant.kind == Kind.RECORD && isChosen(variant, map, sealed.keeper != null)) {
        return variant;
      }
    }
    return null;
  }

  /** Where a branch keeps unknown variants, a map with any unknown key is left to that. */
  private static boolean isChosen(Node variant, Map<?, ?> map, boolean needsAllKeys) {
    int known = 0;
    for (Field field : variant.fields) {
      boolean given = map.containsKey(field.key);
      if (field.isTag() ? !field.type.tag.equals(map.get(field.key)) : field.selects && !given) {
        return false;
      }
      known += given ? 1 : 0;
    }
    return !needsAllKeys || known == map.size();
  }
}
