package dev.bytecodec.internal.jsonschema;

import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Cuts the references that lead back to their own definition without going into the value, as the
 * bare element of a coerced list of itself does. A validator would follow them for ever.
 */
final class ReferenceCycles {
  static final String PREFIX = "#/$defs/";

  private final Map<String, Value> definitions;
  private final Set<String> open = new HashSet<>();
  private final Set<String> done = new HashSet<>();

  private ReferenceCycles(Map<String, Value> definitions) {
    this.definitions = definitions;
  }

  /** Changes the definitions so that each such reference accepts anything. */
  static void cut(Map<String, Value> definitions) {
    List.copyOf(definitions.keySet()).forEach(new ReferenceCycles(definitions)::visit);
  }

  private void visit(String name) {
    if (done.add(name)) {
      open.add(name);
      definitions.put(name, withoutLoops(Objects.requireNonNull(definitions.get(name))));
      open.remove(name);
    }
  }

  private Value withoutLoops(Value schema) {
    if (!(schema instanceof ObjectValue object)) {
      return schema;
    }
    ObjectValue result = object;
    String reference = object.get("$ref").asString().orElse("");
    String target = reference.startsWith(PREFIX) ? reference.substring(PREFIX.length()) : "";
    if (open.contains(target)) {
      result = result.without("$ref");
    } else if (definitions.containsKey(target)) {
      visit(target);
    }
    for (String keyword : List.of("anyOf", "allOf")) {
      if (!object.get(keyword).isMissing()) {
        result =
            result.with(
                keyword, object.get(keyword).elements().stream().map(this::withoutLoops).toList());
      }
    }
    return result;
  }
}
