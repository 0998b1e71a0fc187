package dev.bytecodec.bench.check;

import dev.bytecodec.bench.model.Order;
import dev.bytecodec.value.Text;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compares values of the models in depth, counting where they differ. Objects are compared by their
 * fields, so a record can equal a class, and doubles by their bits.
 */
public final class Differences {
  private static final int LONGEST_QUOTE = 40;
  private static final String MODELS = Order.class.getPackageName();

  private final List<Object> path = new ArrayList<>();
  private int compared;
  private int differing;
  private String first = "";

  /** Adds the differences between two values, which {@code root} names. */
  public void compare(String root, @Nullable Object expected, @Nullable Object actual) {
    compareAt(root, expected, actual);
  }

  /** A step is an index or text. They are joined only for the first difference. */
  private void compareAt(Object step, @Nullable Object expected, @Nullable Object actual) {
    path.add(step);
    if (expected == null || actual == null) {
      count(expected == null && actual == null, expected, actual);
    } else if (isSequence(expected) && isSequence(actual)) {
      compareElements(elements(expected), elements(actual));
    } else if (expected instanceof Map<?, ?> left && actual instanceof Map<?, ?> right) {
      compareMembers(left, right);
    } else if (hasFields(expected) && hasFields(actual)) {
      compareMembers(fields(expected), fields(actual));
    } else if (actual instanceof Text text) {
      count(expected.equals(text.toString()), expected, actual);
    } else {
      // Double.equals compares bits, so it tells 0.0 from -0.0.
      count(expected.equals(actual), expected, actual);
    }
    path.remove(path.size() - 1);
  }

  private void compareElements(List<?> expected, List<?> actual) {
    if (expected.size() != actual.size()) {
      count(false, expected.size() + " elements", actual.size() + " elements");
      return;
    }
    for (int i = 0; i < expected.size(); i++) {
      compareAt(i, expected.get(i), actual.get(i));
    }
  }

  private void compareMembers(Map<?, ?> expected, Map<?, ?> actual) {
    if (!expected.keySet().equals(actual.keySet())) {
      count(false, expected.keySet(), actual.keySet());
      return;
    }
    expected.forEach((key, value) -> compareAt("." + key, value, actual.get(key)));
  }

  /** Returns right if nothing has differed, else wrong with the count and the first difference. */
  public Verdict verdict() {
    return differing == 0
        ? Verdict.RIGHT
        : Verdict.wrong(differing + " of " + compared + " values differ, first " + first);
  }

  private void count(boolean same, @Nullable Object expected, @Nullable Object actual) {
    compared++;
    if (!same && differing++ == 0) {
      String where =
          path.stream()
              .map(step -> step instanceof Integer ? "[" + step + "]" : step.toString())
              .collect(Collectors.joining());
      first = where + ": " + quote(actual) + " instead of " + quote(expected);
    }
  }

  private static String quote(@Nullable Object value) {
    String text = String.valueOf(value);
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  private static boolean isSequence(Object value) {
    return value instanceof List<?> || value.getClass().isArray();
  }

  private static List<?> elements(Object sequence) {
    if (sequence instanceof List<?> list) {
      return list;
    }
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(sequence); i++) {
      elements.add(Array.get(sequence, i));
    }
    return elements;
  }

  private static boolean hasFields(Object value) {
    return !(value instanceof Enum<?>) && value.getClass().getPackageName().startsWith(MODELS);
  }

  private static Map<String, ?> fields(Object owner) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (Field field : owner.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        fields.put(field.getName(), read(field, owner));
      }
    }
    return fields;
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field, e);
    }
  }
}
