package dev.bytecodec.internal.jsonschema;

import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.Tagging.Style;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.schema.WireVariant.Role;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds the schema of one union: any of its variants, each under the condition that the input
 * chooses it. A tag that chooses one variant rules out those that are tried.
 */
final class UnionSchema {
  private final WireType union;
  private final Tagging tagging;
  private final Map<String, StructSchema.Tag> outerTags;
  private final List<NameSpellings> names;
  private final NameSpellings tagKey;
  private final NameSpellings known;

  UnionSchema(WireType union, Map<String, StructSchema.Tag> outerTags) {
    this.union = union;
    this.tagging = union.tagging().orElseThrow();
    this.outerTags = outerTags;
    this.names = NameSpellings.ofVariants(union);
    this.tagKey = NameSpellings.of(List.of(tagging.tagKey()), union.ignoresCase());
    List<NameSpellings> tagged = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (union.variants().get(i).role() == Role.TAGGED) {
        tagged.add(names.get(i));
      }
    }
    this.known = NameSpellings.union(tagged);
  }

  Value schema() {
    List<Value> chosen = new ArrayList<>();
    List<Value> tried = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      WireVariant variant = union.variants().get(i);
      if (variant.role() == Role.ABSENT) {
        chosen.add(absent(variant));
      } else if (variant.role() == Role.TRIED) {
        Value schema = JsonSchemas.of(variant.type(), outerTags);
        tried.add(schema);
        if (variant.isDefault()) {
          chosen.add(SchemaLogic.allOf(List.of(withoutTag(), schema)));
        }
      } else {
        chosen.add(
            tagging.style() == Style.EXTERNAL
                ? external(variant, names.get(i))
                : withTagField(variant, names.get(i)));
      }
    }
    chosen.add(SchemaLogic.allOf(List.of(SchemaLogic.anyOf(tried), SchemaLogic.not(choosing()))));
    return SchemaLogic.anyOf(chosen);
  }

  /** Returns the schema of the tags that choose a variant. */
  private Value tagOf(WireVariant variant, NameSpellings own) {
    return variant.role() == Role.OTHER
        ? SchemaLogic.allOf(
            List.of(JsonSchemas.of(tagging.tagType()), SchemaLogic.not(known.schema())))
        : own.schema();
  }

  private Value withTagField(WireVariant variant, NameSpellings own) {
    Map<String, StructSchema.Tag> tags = new HashMap<>(outerTags);
    tags.put(tagging.tagKey(), new StructSchema.Tag(tagOf(variant, own), !variant.isDefault()));
    Value object = JsonSchemas.of(variant.type(), tags);
    return hasPairs()
        ? SchemaLogic.anyOf(List.of(object, StructSchema.tuple(variant.type().fields(), tags)))
        : object;
  }

  private boolean hasPairs() {
    return tagging.style() == Style.ADJACENT && !tagging.isFlattened();
  }

  private Value external(WireVariant variant, NameSpellings own) {
    if (tagging.isFlattened()) {
      NameSpellings rivals =
          NameSpellings.union(names.stream().filter(other -> !other.equals(own)).toList());
      return SchemaLogic.allOf(
          List.of(
              JsonSchemas.of(variant.type(), outerTags),
              own.present(),
              rivals.holding(SchemaLogic.NOTHING)));
    }
    WireField content = variant.type().fields().get(0);
    Value value = JsonSchemas.of(content.type());
    Value tag = tagOf(variant, own);
    Value entries =
        variant.role() == Role.OTHER
            ? SchemaLogic.with(Value.object("propertyNames", tag), "additionalProperties", value)
            : ((ObjectValue) own.holding(value)).with("additionalProperties", false);
    return SchemaLogic.anyOf(
        List.of(
            content.isRequired() ? SchemaLogic.NOTHING : tag,
            SchemaLogic.allOf(List.of(singleEntry(), entries))));
  }

  private static ObjectValue singleEntry() {
    return SchemaLogic.type("object").with("minProperties", 1).with("maxProperties", 1);
  }

  private Value withoutTag() {
    return SchemaLogic.allOf(
        List.of(SchemaLogic.type("object"), SchemaLogic.not(tagKey.present())));
  }

  /** Returns the schema of the values that choose a variant, whether or not they then fit it. */
  private Value choosing() {
    if (tagging.style() == Style.UNTAGGED) {
      return SchemaLogic.NOTHING;
    }
    boolean open = union.variants().stream().anyMatch(variant -> variant.role() == Role.OTHER);
    Value tag = open ? JsonSchemas.of(tagging.tagType()) : known.schema();
    if (tagging.style() == Style.EXTERNAL) {
      return tagging.isFlattened()
          ? known.present()
          : SchemaLogic.anyOf(
              List.of(
                  tag,
                  SchemaLogic.type("object").with("minProperties", 1).with("propertyNames", tag)));
    }
    return SchemaLogic.anyOf(
        List.of(
            SchemaLogic.allOf(
                List.of(SchemaLogic.type("object"), tagKey.present(), tagKey.holding(tag))),
            union.variants().stream().anyMatch(WireVariant::isDefault)
                ? withoutTag()
                : SchemaLogic.NOTHING,
            hasPairs()
                ? SchemaLogic.type("array").with("minItems", 1).with("prefixItems", List.of(tag))
                : SchemaLogic.NOTHING));
  }

  /** A union is absent if no key is there that only its variants have. */
  private Value absent(WireVariant absent) {
    Value schema = JsonSchemas.of(absent.type(), outerTags);
    Set<String> keys = keysOf(union);
    keys.removeAll(keysOf(absent.type()));
    return SchemaLogic.allOf(
        List.of(schema, NameSpellings.of(keys, union.ignoresCase()).holding(SchemaLogic.NOTHING)));
  }

  private static Set<String> keysOf(WireType type) {
    Set<String> keys = new LinkedHashSet<>();
    for (WireField field : type.fields()) {
      keys.add(field.name());
      keys.addAll(field.aliases());
    }
    type.variants().forEach(variant -> keys.addAll(keysOf(variant.type())));
    return keys;
  }
}
