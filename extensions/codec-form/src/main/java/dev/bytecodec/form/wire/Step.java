package dev.bytecodec.form.wire;

import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import org.jspecify.annotations.Nullable;

/**
 * One name in a nested key such as {@code a[b].c['d']}.
 *
 * @param quoted whether it is in quotes, and so is no index
 * @param next the index in the key after it
 */
record Step(String name, boolean quoted, int next) {
  /** Returns the step at an index of a key. Brackets that are never closed are plain characters. */
  static Step at(Pair pair, int at, boolean splitDots) {
    String key = pair.key;
    if (key.startsWith("[", at)) {
      int quote =
          key.startsWith("['", at) && pair.lastQuotedEnd > at + 1 ? closer(key, "']", at + 2) : -1;
      if (quote >= 0) {
        return new Step(key.substring(at + 2, quote), true, quote + 2);
      }
      int bracket = closer(key, "]", at + 1);
      return bracket < 0
          ? new Step(key.substring(at), false, key.length())
          : new Step(key.substring(at + 1, bracket), false, bracket + 1);
    }

    int end = Math.min(at + 1, key.length());
    while (end < key.length()
        && !(key.charAt(end) == '['
            ? end < pair.lastBracket
            : splitDots && key.charAt(end) == '.')) {
      end++;
    }
    return new Step(key.substring(nameStart(key, at), end), false, end);
  }

  /** Returns the step as an object with these keys takes it. A name may have dots and brackets. */
  static Step of(Pair pair, int at, ObjectKeys keys, TypeIndex model) {
    String key = pair.key;
    int from = nameStart(key, at);
    String declared = "";
    for (String name : keys.punctuatedNames()) {
      if (name.length() > declared.length()
          && key.startsWith(name, from)
          && endsStep(key, from + name.length())) {
        declared = name;
      }
    }
    if (!declared.isEmpty()) {
      return new Step(declared, false, from + declared.length());
    }
    Step step = at(pair, at, true);
    WireField field = keys.find(step.name);
    if (field != null && !(model.isScalar(field.type()) && key.startsWith(".", step.next))) {
      return step;
    }
    if (model.isScalar(keys.rest()) && (at == 0 || from > at)) {
      return new Step(key.substring(from), false, key.length());
    }
    return splitsDots(keys.rest(), model) ? step : at(pair, at, false);
  }

  /** Returns whether a dot ends the key of a map whose values are of this type. */
  static boolean splitsDots(@Nullable WireType value, TypeIndex model) {
    return switch (model.kind(value)) {
      case STRUCT, MAP, UNION -> true;
      default -> false;
    };
  }

  private static int nameStart(String key, int at) {
    return at > 0 && key.startsWith(".", at) ? at + 1 : at;
  }

  private static int closer(String key, String closer, int from) {
    int at = key.indexOf(closer, from);
    while (at >= 0 && !endsStep(key, at + closer.length())) {
      at = key.indexOf(closer, at + 1);
    }
    return at;
  }

  /** Returns the index of the last quote and bracket that end a step, or -1. */
  static int lastQuotedEnd(String key) {
    int at = key.lastIndexOf("']");
    while (at >= 0 && !endsStep(key, at + 2)) {
      at = key.lastIndexOf("']", at - 1);
    }
    return at;
  }

  private static boolean endsStep(String key, int at) {
    return at == key.length() || key.charAt(at) == '[' || key.charAt(at) == '.';
  }

  /** Returns whether this is {@code []}, which adds to a list. */
  boolean appends() {
    return !quoted && name.isEmpty();
  }

  boolean isIndex() {
    return !quoted && isIndex(name);
  }

  static boolean isIndex(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return false;
      }
    }
    return name.equals("0") || !(name.isEmpty() || name.startsWith("0"));
  }
}
