package dev.bytecodec.avro.derive;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.value.ArrayValue;
import dev.bytecodec.value.BytesValue;
import dev.bytecodec.value.NumberValue;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays out structs and tuples as records. */
final class Records {
  private final Deriver deriver;

  Records(Deriver deriver) {
    this.deriver = deriver;
  }

  /**
   * Returns a record whose fields follow later.
   *
   * @param tags the keys that are tags, with their values
   * @param selectors the keys that name a flattened variant
   */
  Node record(WireType struct, String suffix, Map<String, Object> tags, Set<String> selectors) {
    Node record = new Node(struct.kind() == WireType.Kind.TUPLE ? Kind.TUPLE : Kind.RECORD);
    TypeNames.name(record, struct.javaClass(), suffix, deriver.uses);
    deriver.later(() -> fill(record, struct, tags, selectors));
    return record;
  }

  private void fill(Node record, WireType struct, Map<String, Object> tags, Set<String> selectors) {
    String owner = struct.javaClass().getSimpleName();
    if (struct.element().isPresent()) {
      deriver
          .site(owner, null)
          .refuse("an Avro record has no room for other keys; make the @Flatten map a plain field");
    }
    List<Field> written = new ArrayList<>();
    List<Field> unwritten = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (WireField source : struct.fields()) {
      Object tag = tags.get(source.name());
      if (tag != null) {
        written.add(Field.tag(source.name(), tag));
      } else if (source.type().kind() != WireType.Kind.UNION) {
        // The only union without a name is the type of a key that must not be there.
        Site site = deriver.site(owner + "." + source.name(), source);
        Field field = field(source, site);
        field.selects = selectors.contains(source.name());
        (source.isEncoded() ? written : unwritten).add(field);
        if (source.isEncoded() && !names.add(field.name)) {
          site.refuse(
              "another field is also " + field.name + " in Avro, which allows few characters");
        }
        site.finish();
        deriver.uses.apply(struct.javaClass(), site.time);
        deriver.uses.apply(struct.javaClass(), site.decimal);
      }
    }
    record.withFields(written).unwritten = unwritten;
  }

  private Field field(WireField source, Site site) {
    Node type = deriver.node(source.type(), site);
    boolean grouped = !source.optionalGroup().isEmpty();
    Value fallback = grouped ? null : source.defaultValue().orElse(null);
    if (fallback == null && (source.isOmissible() || grouped)) {
      Node absent = new Node(Kind.ABSENT);
      absent.name = type.kind == Kind.NULL || type.nullIndex >= 0 ? Names.ABSENT : "";
      type = Deriver.prepend(absent, type);
    } else if (fallback != null && !fallback.isNull()) {
      type = withNullLast(type);
    }
    Field field = new Field(Names.legal(source.name()), source.name().intern(), type);
    field.aliases = source.aliases();
    field.fallback = fallback == null ? Field.NO_DEFAULT : plain(fallback);
    return field;
  }

  /** Avro before 1.12 takes a default to be of a union's first branch. */
  private static Node withNullLast(Node type) {
    if (type.nullIndex != 0 || type.any) {
      return type;
    }
    List<Node> branches = new ArrayList<>(List.of(type.branches));
    Collections.rotate(branches, -1);
    Node union = Node.union(branches);
    union.sealed = type.sealed;
    return union;
  }

  /** Returns a tree as maps, lists and scalars. */
  static @Nullable Object plain(Value value) {
    if (value instanceof ObjectValue) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      value.entries().forEach((key, entry) -> map.put(key, plain(entry)));
      return map;
    } else if (value instanceof ArrayValue) {
      List<@Nullable Object> list = new ArrayList<>();
      value.elements().forEach(element -> list.add(plain(element)));
      return list;
    } else if (value instanceof NumberValue number) {
      return number.number();
    } else if (value instanceof BytesValue bytes) {
      return bytes.toByteArray();
    }
    return value.asString().isPresent() ? value.asString().get() : value.asBoolean().orElse(null);
  }
}
