package dev.bytecodec.internal.jsonschema;

import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the schema of a description, and of each type in it. */
public final class JsonSchemas {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

  private JsonSchemas() {}

  /** Returns a whole schema, with its dialect and its definitions. */
  public static Value of(Description description) {
    Map<String, Value> document = new LinkedHashMap<>();
    document.put("$schema", Value.of(DIALECT));
    document.putAll(SchemaLogic.keywords(of(description.root())));
    Map<String, Value> definitions = new LinkedHashMap<>();
    description.definitions().forEach((name, type) -> definitions.put(name, of(type)));
    ReferenceCycles.cut(definitions);
    if (!definitions.isEmpty()) {
      document.put("$defs", Value.of(definitions));
    }
    return Value.of(document);
  }

  static Value of(WireType type) {
    return of(type, Map.of());
  }

  /**
   * Returns the schema of a type.
   *
   * @param tags by key, the tags of the variants that were chosen on the way to this type
   */
  static Value of(WireType type, Map<String, StructSchema.Tag> tags) {
    List<Value> forms = new ArrayList<>();
    forms.add(constrained(ownForm(type, tags), type));
    if (type.isCoerced()) {
      forms.addAll(sloppyForms(type));
    }
    if (type.isNullable()) {
      forms.add(SchemaLogic.type("null"));
      forms.add(SchemaLogic.oneOfValues(Value.of(type.nullMarkers()).elements()));
    }
    boolean anything = type.kind() == WireType.Kind.ANY && type.isNullable();
    return anything
        ? SchemaLogic.anyOf(
            List.of(constrained(SchemaLogic.ANYTHING, type), SchemaLogic.type("null")))
        : SchemaLogic.anyOf(forms);
  }

  /** Returns the schema of a type as the key of a map. */
  static Value ofKey(WireType key) {
    return switch (key.kind()) {
      case BOOLEAN, INTEGER, NUMBER -> ScalarSchemas.inString(key);
      default -> SchemaLogic.type("string").equals(of(key)) ? SchemaLogic.ANYTHING : of(key);
    };
  }

  private static Value constrained(Value schema, WireType type) {
    List<Value> all = new ArrayList<>(List.of(schema));
    all.addAll(type.constraints());
    return SchemaLogic.allOf(all);
  }

  private static Value ownForm(WireType type, Map<String, StructSchema.Tag> tags) {
    return switch (type.kind()) {
      case ANY -> SchemaLogic.not(SchemaLogic.type("null"));
      case NULL -> SchemaLogic.type("null");
      case BOOLEAN -> SchemaLogic.type("boolean");
      case INTEGER -> ScalarSchemas.integer(type.javaClass());
      case NUMBER -> SchemaLogic.type("number");
      case STRING ->
          type.remark().isEmpty()
              ? SchemaLogic.type("string")
              : SchemaLogic.type("string").with("description", type.remark());
      case TEXT -> ScalarSchemas.text(type.javaClass());
      case BYTES -> ScalarSchemas.bytes();
      case ENUM -> enumeration(type);
      case SEQUENCE ->
          SchemaLogic.with(SchemaLogic.type("array"), "items", of(type.element().orElseThrow()));
      case TUPLE -> StructSchema.tuple(type.fields(), Map.of());
      case MAP, STRUCT -> new StructSchema(type, tags).schema();
      case UNION ->
          type.variants().isEmpty() ? SchemaLogic.NOTHING : new UnionSchema(type, tags).schema();
      case REFERENCE -> Value.object("$ref", ReferenceCycles.PREFIX + type.reference());
    };
  }

  private static Value enumeration(WireType type) {
    if (type.variants().stream().anyMatch(constant -> constant.role() == WireVariant.Role.OTHER)) {
      return SchemaLogic.type("string");
    }
    return SchemaLogic.allOf(
        List.of(
            SchemaLogic.type("string"),
            NameSpellings.union(NameSpellings.ofVariants(type)).schema()));
  }

  private static List<Value> sloppyForms(WireType type) {
    return switch (type.kind()) {
      case STRING -> List.of(SchemaLogic.type("number"), SchemaLogic.type("boolean"));
      case MAP -> List.of(Value.object("const", Value.array()));
      case SEQUENCE ->
          List.of(
              Value.object("const", ""),
              type.coercesEmptyObjects()
                  ? Value.object("const", Value.object())
                  : SchemaLogic.NOTHING,
              SchemaLogic.allOf(
                  List.of(
                      SchemaLogic.not(Value.object("type", List.of("array", "null"))),
                      of(type.element().orElseThrow()))));
      default -> List.of(ScalarSchemas.inString(type));
    };
  }
}
