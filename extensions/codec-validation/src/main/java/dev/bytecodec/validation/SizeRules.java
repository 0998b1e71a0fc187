package dev.bytecodec.validation;

import jakarta.validation.constraints.Size;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The rules on the size of text, collections, maps and arrays. */
final class SizeRules {
  private SizeRules() {}

  static Rule notEmpty(Subject subject) {
    return between(1, Integer.MAX_VALUE, subject, "must not be empty").refusingNull();
  }

  static Rule size(Size size, Subject subject) {
    int min = size.min();
    int max = size.max();
    if (min < 0 || max < min) {
      throw new IllegalArgumentException("no size is from " + min + " to " + max);
    }
    String range;
    if (min == max) {
      range = String.valueOf(min);
    } else if (max == Integer.MAX_VALUE) {
      range = "at least " + min;
    } else {
      range = min == 0 ? "at most " + max : min + " to " + max;
    }
    return between(
        min,
        max,
        subject,
        "must have a " + (subject.isText() ? "length" : "size") + " of " + range);
  }

  private static Rule between(int min, int max, Subject subject, String message) {
    subject.require(
        subject.is(CharSequence.class, Collection.class, Map.class) || subject.judged().isArray(),
        "text, collections, maps and arrays");
    String counted = subject.isText() ? "Length" : subject.is(Map.class) ? "Properties" : "Items";
    Map<String, Object> keywords = new HashMap<>();
    if (min > 0) {
      keywords.put("min" + counted, min);
    }
    if (max < Integer.MAX_VALUE) {
      keywords.put("max" + counted, max);
    }
    return new Rule(
        value -> {
          int size = sizeOf(value);
          return size >= min && size <= max;
        },
        message,
        subject.is(byte[].class) ? Map.of() : keywords);
  }

  private static int sizeOf(Object value) {
    if (value instanceof CharSequence text) {
      return text.length();
    }
    if (value instanceof Collection<?> collection) {
      return collection.size();
    }
    return value instanceof Map<?, ?> map ? map.size() : Array.getLength(value);
  }
}
