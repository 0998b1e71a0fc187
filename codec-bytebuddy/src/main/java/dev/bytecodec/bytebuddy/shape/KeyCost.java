package dev.bytecodec.bytebuddy.shape;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;

/** How slow hostile input can make it to add an element to a collection, or a key to a map. */
public enum KeyCost {
  /** It costs at most a logarithmic factor. */
  BOUNDED,
  /** The key is compared with all that have its hash code. */
  HASHED,
  /** As {@link #HASHED}, and the key may hold such a set or map itself. */
  NESTED,
  /** The element is compared with all others. */
  SEARCHED,
  /** All other elements are copied. */
  COPIED;

  /** Returns the cost for a container of a class, whose elements or keys have a shape. */
  public static KeyCost of(Class<?> container, Shape key) {
    KeyCost cost = ofOneLevel(container, key);
    if (cost != HASHED || key instanceof Shape.Scalar || key instanceof Shape.Text) {
      return cost;
    }
    for (Shape part : Shapes.reachable(List.of(key))) {
      if ((part instanceof Shape.Sequence items
              && ofOneLevel(items.factory().type(), items.element()) != BOUNDED)
          || (part instanceof Shape.Dictionary map
              && ofOneLevel(map.factory().type(), map.key()) != BOUNDED)) {
        return NESTED;
      }
    }
    return HASHED;
  }

  private static KeyCost ofOneLevel(Class<?> container, Shape key) {
    if (HashMap.class.isAssignableFrom(container)
        || HashSet.class.isAssignableFrom(container)
        || ConcurrentHashMap.class.isAssignableFrom(container)
        || Properties.class.isAssignableFrom(container)) {
      return isSortedInBuckets(key) ? BOUNDED : HASHED;
    }
    if (Map.class.isAssignableFrom(container)) {
      return container == EnumMap.class || SortedMap.class.isAssignableFrom(container)
          ? BOUNDED
          : HASHED;
    }
    if (!Set.class.isAssignableFrom(container)) {
      return CopyOnWriteArrayList.class.isAssignableFrom(container) ? COPIED : BOUNDED;
    }
    if (container == EnumSet.class || SortedSet.class.isAssignableFrom(container)) {
      return BOUNDED;
    }
    return CopyOnWriteArraySet.class.isAssignableFrom(container) ? SEARCHED : HASHED;
  }

  /**
   * The JDK's hash tables keep colliding keys in a sorted tree, but only if their class is {@code
   * Comparable} to exactly itself, which {@code LocalDate} is not. A class of the user's is not
   * trusted with it, since its order may leave many keys tied.
   */
  private static boolean isSortedInBuckets(Shape key) {
    if (key.javaClass().isEnum() || key.javaClass().isPrimitive()) {
      return true;
    }
    if (key.isNullable()) {
      return false; // Null has no place in the order, so each null searches its whole bucket.
    }
    return switch (key.javaClass().getName()) {
      case "java.lang.String",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.math.BigInteger",
          "java.math.BigDecimal",
          "java.util.UUID",
          "java.time.Instant",
          "java.time.Duration",
          "java.time.LocalTime" ->
          true;
      default -> false;
    };
  }
}
