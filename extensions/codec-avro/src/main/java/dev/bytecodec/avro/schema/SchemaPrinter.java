package dev.bytecodec.avro.schema;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.avro.Schema;

/** Spells a derived layout as a schema. */
public final class SchemaPrinter {
  private final Set<String> defined = new HashSet<>();

  private SchemaPrinter() {}

  /** Returns a new schema of what is written in a layout. */
  public static Schema schemaOf(Layout layout) {
    return new Schema.Parser().parse(new SchemaPrinter().use(layout.root.type).toString());
  }

  private Value use(Node seen) {
    Node type = seen.core();
    if (type.name.isEmpty()) {
      return unnamed(type);
    }
    if (!defined.add(type.name)) {
      return Value.of(type.name);
    }
    ObjectValue named =
        Value.object(
            "type",
            type.kind == Kind.ENUM ? "enum" : "record",
            "name",
            Names.simple(type.name),
            "namespace",
            Names.namespace(type.name));
    named = type.aliases.isEmpty() ? named : named.with("aliases", type.aliases);
    if (type.kind != Kind.ENUM) {
      return named.with("fields", fields(type));
    }
    named = named.with("symbols", type.symbols);
    return type.other < 0 ? named : named.with("default", type.symbols.get(type.other));
  }

  private List<Value> fields(Node type) {
    if (type.isWrapped()) {
      return List.of(Value.object("name", Names.CONTENT, "type", unnamed(type)));
    }
    List<Value> fields = new ArrayList<>();
    for (Field field : type.storedFields()) {
      ObjectValue entry = Value.object("name", field.name, "type", use(field.type));
      Value fallback = Defaults.of(field);
      entry = fallback == null ? entry : entry.with("default", fallback);
      List<String> aliases =
          field.aliases.stream().map(Names::legal).filter(a -> !a.equals(field.name)).toList();
      fields.add(aliases.isEmpty() ? entry : entry.with("aliases", aliases));
    }
    return fields;
  }

  private Value unnamed(Node type) {
    if (type.time != null) {
      return logical(type.time.base(), type.time.logicalType);
    }
    return switch (type.kind) {
      case ARRAY -> Value.object("type", "array", "items", use(type.start.type));
      case MAP -> Value.object("type", "map", "values", use(type.start.type));
      case UNION -> Value.of(type.parts().stream().map(this::use).toList());
      case BIG_DECIMAL -> logical(Kind.BYTES, "big-decimal");
      case DECIMAL ->
          logical(Kind.BYTES, "decimal")
              .with("precision", type.precision)
              .with("scale", type.scale);
      case ABSENT -> Value.of("null");
      default -> type.uuid ? logical(Kind.STRING, "uuid") : Value.of(primitive(type.kind));
    };
  }

  private static ObjectValue logical(Kind base, String name) {
    return Value.object("type", primitive(base), "logicalType", name);
  }

  private static String primitive(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
