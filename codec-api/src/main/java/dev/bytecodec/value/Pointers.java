package dev.bytecodec.value;

import dev.bytecodec.internal.message.Excerpts;

/** Follows JSON Pointers, as RFC 6901 defines them. */
final class Pointers {
  private static final int MAX_INDEX_DIGITS = 9;

  private Pointers() {}

  static Value follow(Value root, String pointer) {
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      throw new IllegalArgumentException(
          "a JSON Pointer is empty or starts with '/': " + Excerpts.quote(pointer));
    }
    Value value = root;
    String[] steps = pointer.split("/", -1);
    for (int i = 1; i < steps.length; i++) {
      String key = unescape(steps[i]);
      value = value instanceof ArrayValue ? value.get(index(key)) : value.get(key);
    }
    return value;
  }

  private static String unescape(String step) {
    for (int at = step.indexOf('~'); at >= 0; at = step.indexOf('~', at + 1)) {
      if (!step.startsWith("~0", at) && !step.startsWith("~1", at)) {
        throw new IllegalArgumentException(
            "'~' in a JSON Pointer is written ~0: " + Excerpts.quote(step));
      }
    }
    return step.replace("~1", "/").replace("~0", "~");
  }

  /** Returns the index that a step spells in ASCII digits without a leading zero, or -1. */
  private static int index(String step) {
    boolean spelled =
        !step.isEmpty()
            && step.length() <= MAX_INDEX_DIGITS
            && (step.length() == 1 || step.charAt(0) != '0');
    for (int i = 0; spelled && i < step.length(); i++) {
      spelled = step.charAt(i) >= '0' && step.charAt(i) <= '9';
    }
    return spelled ? Integer.parseInt(step) : -1;
  }
}
