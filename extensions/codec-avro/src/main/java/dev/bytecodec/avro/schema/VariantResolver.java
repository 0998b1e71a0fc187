package dev.bytecodec.avro.schema;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Sealed;
import dev.bytecodec.schema.Tagging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** Shows one of a writer's named types as a variant, with the tag that the sealed type expects. */
final class VariantResolver {
  private final Resolver resolver;
  private final Sealed sealed;

  VariantResolver(Resolver resolver, Sealed sealed) {
    this.resolver = resolver;
    this.sealed = sealed;
  }

  Node resolve(Schema writer) {
    Node variant = find(writer);
    if (variant == null) {
      return unknown(writer);
    }
    if (variant.shell) {
      Field content = variant.fields.get(variant.fields.size() - 1);
      List<Field> fields = tagsOf(variant);
      fields.add(new Field(content.name, content.key, resolver.resolve(writer, content.type)));
      return Node.record(fields);
    }
    if (writer.getType() != Schema.Type.RECORD) {
      return Matching.mismatch(resolver.resolve(writer, Node.NONE), "a record", writer, "");
    }
    if (variant.any) {
      return Resolver.wraps(writer, writer.getFullName(), Schema.Type.UNION)
          ? resolver.unwrap(writer)
          : unknown(writer);
    }
    if (variant.kind == Kind.TAG) {
      return writer.getFields().isEmpty() ? Node.tag(variant.tag) : tagged(writer, variant.tag);
    }
    if (!sealed.isExternal() || sealed.tagging.isFlattened() || hasContent(writer)) {
      return resolver.record(writer, variant, tagsOf(variant));
    }
    // Shown as it is, the writer's first field would be taken for the tag.
    return Matching.mismatch(
        resolver.resolve(writer, Node.NONE),
        "a record with the one field " + Names.CONTENT,
        writer,
        "");
  }

  private static boolean hasContent(Schema writer) {
    return writer.getFields().size() == 1 && writer.getField(Names.CONTENT) != null;
  }

  private @Nullable Node find(Schema writer) {
    List<Predicate<Node>> rules =
        List.of(
            type -> type.name.equals(writer.getFullName()),
            type -> type.aliases.contains(writer.getFullName()),
            type -> Matching.hasName(type, writer));
    for (Predicate<Node> rule : rules) {
      for (Node variant : sealed.variants) {
        if (rule.test(variant.core())) {
          return variant;
        }
      }
    }
    for (Map.Entry<Object, Node> tag : sealed.byTag.entrySet()) {
      if (tag.getKey() instanceof String text && Names.legal(text).equals(writer.getName())) {
        return tag.getValue();
      }
    }
    return null;
  }

  private static List<Field> tagsOf(Node variant) {
    List<Field> tags = new ArrayList<>();
    for (Field field : variant.fields) {
      if (field.isTag()) {
        tags.add(new Field("", field.key, Node.tag(field.type.tag)));
      }
    }
    return tags;
  }

  /**
   * A record that has the tag among its fields speaks for itself. Any other has its name for a tag,
   * so that it goes to the {@code @Other} variant, or is reported under that name.
   */
  private Node unknown(Schema writer) {
    boolean speaks =
        writer.getType() == Schema.Type.RECORD
            && writer.getFields().stream().map(Schema.Field::name).anyMatch(this::isTag);
    if (speaks) {
      return resolver.resolve(writer, Node.NONE);
    }
    boolean named = sealed.tagging.tagType().javaClass() == String.class;
    return tagged(writer, named || sealed.otherTag == null ? writer.getName() : sealed.otherTag);
  }

  private boolean isTag(String field) {
    return sealed.isExternal()
        ? sealed.byTag.containsKey(field)
        : field.equals(sealed.tagging.tagKey());
  }

  private Node tagged(Schema writer, Object tag) {
    Tagging tagging = sealed.tagging;
    if (sealed.isExternal()) {
      return Node.record(List.of(content(tag.toString(), writer)));
    }
    Field tagField = Field.tag(tagging.tagKey(), tag);
    if (tagging.style() == Tagging.Style.INTERNAL && writer.getType() == Schema.Type.RECORD) {
      return resolver.record(writer, Node.NONE, List.of(tagField));
    }
    String key = tagging.contentKey().isEmpty() ? Names.CONTENT : tagging.contentKey();
    return Node.record(List.of(tagField, content(key, writer)));
  }

  private Field content(String key, Schema writer) {
    return new Field(Names.CONTENT, key, resolver.resolve(writer, Node.NONE));
  }
}
