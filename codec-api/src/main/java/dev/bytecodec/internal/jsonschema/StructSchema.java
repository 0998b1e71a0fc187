package dev.bytecodec.internal.jsonschema;

import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the schema of one struct or map, and gives those of tuples. */
final class StructSchema {
  /** What the choice of a variant demands of the field that is its tag. */
  record Tag(Value schema, boolean required) {}

  private final WireType type;
  private final Map<String, Tag> tags;
  private final List<NameSpellings> names;
  private final Map<String, NameSpellings> namesByField = new HashMap<>();
  private final Map<String, Value> properties = new LinkedHashMap<>();
  private final Map<String, Value> patternProperties = new LinkedHashMap<>();
  private final List<String> required = new ArrayList<>();
  private final Map<String, List<String>> dependentRequired = new LinkedHashMap<>();
  private final Map<String, Value> dependentSchemas = new LinkedHashMap<>();
  private final List<Value> conditions = new ArrayList<>();

  StructSchema(WireType type, Map<String, Tag> tags) {
    this.type = type;
    this.tags = tags;
    this.names = NameSpellings.ofFields(type.fields());
    for (int i = 0; i < names.size(); i++) {
      namesByField.put(type.fields().get(i).name(), names.get(i));
    }
  }

  /** Returns the schema of fields that stand in an array. */
  static Value tuple(List<WireField> fields, Map<String, Tag> tags) {
    List<Value> elements = new ArrayList<>();
    int least = 0;
    for (WireField field : fields) {
      elements.add(value(field, tags));
      least = field.isRequired() || tags.containsKey(field.name()) ? elements.size() : least;
    }
    ObjectValue array =
        elements.isEmpty()
            ? SchemaLogic.type("array")
            : SchemaLogic.type("array").with("prefixItems", elements);
    return array.with("items", false).with("minItems", least);
  }

  private static Value value(WireField field, Map<String, Tag> tags) {
    if (!field.isDecoded()) {
      return Value.object("readOnly", true);
    }
    Value schema = JsonSchemas.of(field.type());
    Tag tag = tags.get(field.name());
    if (tag != null) {
      return SchemaLogic.allOf(List.of(schema, tag.schema));
    }
    return SchemaLogic.allOf(
        List.of(
            schema,
            field
                .defaultValue()
                .<Value>map(value -> Value.object("default", value))
                .orElse(SchemaLogic.ANYTHING),
            field.isEncoded() ? SchemaLogic.ANYTHING : Value.object("writeOnly", true)));
  }

  Value schema() {
    for (int i = 0; i < names.size(); i++) {
      add(type.fields().get(i), names.get(i));
    }
    ObjectValue object = SchemaLogic.type("object");
    object = properties.isEmpty() ? object : object.with("properties", properties);
    object =
        patternProperties.isEmpty() ? object : object.with("patternProperties", patternProperties);
    object = required.isEmpty() ? object : object.with("required", required);
    object =
        dependentRequired.isEmpty() ? object : object.with("dependentRequired", dependentRequired);
    object =
        dependentSchemas.isEmpty() ? object : object.with("dependentSchemas", dependentSchemas);
    conditions.add(0, withOtherKeys(object));
    return SchemaLogic.allOf(conditions);
  }

  private Value withOtherKeys(ObjectValue object) {
    if (type.element().isEmpty()) {
      return type.deniesUnknown() ? object.with("additionalProperties", false) : object;
    }
    Value keys =
        SchemaLogic.anyOf(
            List.of(
                NameSpellings.union(names).schema(), JsonSchemas.ofKey(type.key().orElseThrow())));
    return SchemaLogic.with(
        SchemaLogic.with(object, "propertyNames", keys),
        "additionalProperties",
        JsonSchemas.of(type.element().orElseThrow()));
  }

  private void add(WireField field, NameSpellings own) {
    Value value = value(field, tags);
    own.keys().forEach(key -> properties.put(key, value));
    if (!own.patterns().isEmpty()) {
      patternProperties.put(own.pattern(), value);
    }
    Tag tag = tags.get(field.name());
    if (field.isRequired() || (tag != null && tag.required)) {
      if (isPlain(own)) {
        required.add(field.name());
      } else {
        conditions.add(own.present());
      }
    } else if (!field.requiredWith().isEmpty()) {
      requireWith(field, own);
    }
    if (!field.isRepeatable()) {
      excludeEachOther(own);
    }
  }

  private static boolean isPlain(NameSpellings names) {
    return names.exact().size() == 1 && names.patterns().isEmpty();
  }

  private void requireWith(WireField field, NameSpellings own) {
    NameSpellings others =
        NameSpellings.union(
            field.requiredWith().stream()
                .map(name -> Objects.requireNonNull(namesByField.get(name)))
                .toList());
    if (isPlain(own) && others.patterns().isEmpty()) {
      others
          .keys()
          .forEach(
              key ->
                  dependentRequired
                      .computeIfAbsent(key, unused -> new ArrayList<>())
                      .add(field.name()));
    } else {
      conditions.add(Value.object("if", others.present(), "then", own.present()));
    }
  }

  /**
   * Forbids an object to have a field under two of its names, which decoding refuses as a repeat.
   */
  private void excludeEachOther(NameSpellings own) {
    for (int i = 1; i < own.exact().size(); i++) {
      dependentSchemas.put(
          own.keys().get(i),
          new NameSpellings(own.exact().subList(0, i), List.of()).holding(SchemaLogic.NOTHING));
    }
    for (int i = 1; i < own.patterns().size(); i++) {
      conditions.add(
          Value.object(
              "if",
              new NameSpellings(List.of(), List.of(own.patterns().get(i))).present(),
              "then",
              new NameSpellings(List.of(), own.patterns().subList(0, i))
                  .holding(SchemaLogic.NOTHING)));
    }
  }
}
