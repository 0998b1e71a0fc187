package dev.bytecodec.internal.jsonschema;

import dev.bytecodec.value.BooleanValue;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Combines schemas, and keeps the result as flat as its meaning allows. */
final class SchemaLogic {
  static final Value ANYTHING = Value.of(true);
  static final Value NOTHING = Value.of(false);

  /**
   * Keywords whose meaning depends on their neighbours, so that two schemas with them cannot merge.
   */
  private static final Set<String> ENTANGLED =
      Set.of(
          "properties",
          "patternProperties",
          "additionalProperties",
          "prefixItems",
          "items",
          "contains",
          "minContains",
          "maxContains",
          "if",
          "then",
          "else",
          "unevaluatedProperties",
          "unevaluatedItems");

  private static final Set<String> LOWER_BOUNDS =
      Set.of("minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties");
  private static final Set<String> UPPER_BOUNDS =
      Set.of("maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties");

  /** Keywords that, unlike the others, also judge values of a type that they were not meant for. */
  private static final Set<String> FOR_ALL_TYPES =
      Set.of("const", "enum", "not", "allOf", "anyOf", "oneOf", "if", "$ref", "$dynamicRef");

  private SchemaLogic() {}

  static ObjectValue type(String name) {
    return Value.object("type", name);
  }

  /** Returns the keywords of a schema, which may be a boolean one. */
  static Map<String, Value> keywords(Value schema) {
    return schema.equals(NOTHING) ? Map.of("not", ANYTHING) : schema.entries();
  }

  /** Adds a keyword, unless its schema accepts anything. */
  static ObjectValue with(ObjectValue schema, String keyword, Value inner) {
    return inner.equals(ANYTHING) ? schema : schema.with(keyword, inner);
  }

  static Value oneOfValues(List<Value> values) {
    if (values.isEmpty()) {
      return NOTHING;
    }
    return values.size() == 1 ? Value.object("const", values.get(0)) : Value.object("enum", values);
  }

  static Value not(Value schema) {
    return schema instanceof BooleanValue bool
        ? Value.of(!bool.value())
        : Value.object("not", schema);
  }

  static Value anyOf(List<Value> schemas) {
    if (schemas.contains(ANYTHING)) {
      return ANYTHING;
    }
    List<Value> choices = new ArrayList<>();
    for (Value schema : schemas) {
      Value widened = choices.size() == 1 ? widen(choices.get(0), schema) : null;
      if (widened != null) {
        choices.set(0, widened);
      } else if (schema.entries().keySet().equals(Set.of("anyOf"))) {
        choices.addAll(schema.get("anyOf").elements());
      } else if (!schema.equals(NOTHING)) {
        choices.add(schema);
      }
    }
    if (choices.isEmpty()) {
      return NOTHING;
    }
    return choices.size() == 1 ? choices.get(0) : Value.object("anyOf", choices);
  }

  /** Returns a schema with null as one more type, if the other is null and that says the same. */
  private static @Nullable Value widen(Value schema, Value other) {
    Optional<String> type = schema.get("type").asString();
    boolean safe =
        other.equals(type("null"))
            && type.isPresent()
            && Collections.disjoint(schema.entries().keySet(), FOR_ALL_TYPES);
    return safe
        ? ((ObjectValue) schema)
            .with("type", new LinkedHashSet<>(List.of(type.orElseThrow(), "null")))
        : null;
  }

  static Value allOf(List<Value> schemas) {
    if (schemas.contains(NOTHING)) {
      return NOTHING;
    }
    Map<String, Value> merged = new LinkedHashMap<>();
    List<Value> apart = new ArrayList<>();
    for (Value schema : schemas) {
      Map<String, Value> keywords = new LinkedHashMap<>(schema.entries());
      keywords.remove("allOf");
      apart.addAll(schema.get("allOf").elements());
      if (canMerge(merged, keywords)) {
        keywords.forEach(
            (keyword, value) -> merged.merge(keyword, value, (a, b) -> tighter(keyword, a, b)));
      } else {
        apart.add(Value.of(keywords));
      }
    }
    if (!apart.isEmpty()) {
      merged.put("allOf", Value.of(apart));
    }
    return merged.isEmpty() ? ANYTHING : Value.of(merged);
  }

  private static boolean canMerge(Map<String, Value> these, Map<String, Value> those) {
    for (Map.Entry<String, Value> keyword : those.entrySet()) {
      Value rival = these.get(keyword.getKey());
      boolean bound =
          LOWER_BOUNDS.contains(keyword.getKey()) || UPPER_BOUNDS.contains(keyword.getKey());
      if (rival != null && !bound && !rival.equals(keyword.getValue())) {
        return false;
      }
    }
    return Collections.disjoint(these.keySet(), ENTANGLED)
        || Collections.disjoint(those.keySet(), ENTANGLED);
  }

  private static Value tighter(String keyword, Value a, Value b) {
    if (a.equals(b)) {
      return a;
    }
    boolean greater = a.asBigDecimal().orElseThrow().compareTo(b.asBigDecimal().orElseThrow()) > 0;
    return greater == LOWER_BOUNDS.contains(keyword) ? a : b;
  }
}
