package dev.bytecodec.avro.derive;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Names;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Sealed;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lays out a sealed type as one named branch for each variant. The tag takes no bytes, and the
 * tagging changes nothing that Avro sees. A type that flattens sealed ones has a branch for each
 * combination of their variants.
 */
final class Variants {
  /** What the unions above a variant have chosen. */
  private record Choices(String suffix, Map<String, Object> tags, Set<String> selectors) {
    static final Choices NONE = new Choices("", Map.of(), Set.of());

    Choices and(Tagging tagging, WireVariant variant) {
      Map<String, Object> moreTags = new HashMap<>(tags);
      Set<String> moreSelectors = new HashSet<>(selectors);
      if (!variant.tags().isEmpty() && tagging.style() == Tagging.Style.EXTERNAL) {
        moreSelectors.add(tagOf(variant).toString());
      } else if (!variant.tags().isEmpty()) {
        moreTags.put(tagging.tagKey(), tagOf(variant));
      }
      String name = variant.name().isEmpty() ? "None" : variant.name();
      return new Choices(
          tagging.isFlattened() ? suffix + "_" + name : suffix, moreTags, moreSelectors);
    }
  }

  private final Deriver deriver;
  private final WireType union;
  private final String arguments;
  private final Site site;
  private final Sealed sealed;

  Variants(Deriver deriver, WireType union, String arguments, Site site) {
    this.deriver = deriver;
    this.union = union;
    this.arguments = arguments;
    this.site = site;
    this.sealed = new Sealed(union.tagging().orElseThrow());
  }

  Sealed collect() {
    addAll(union, Choices.NONE);
    return sealed;
  }

  private void addAll(WireType type, Choices above) {
    Tagging tagging = type.tagging().orElseThrow();
    for (WireVariant variant : type.variants()) {
      Class<?> javaClass = variant.type().javaClass();
      boolean other = variant.role() == WireVariant.Role.OTHER;
      boolean unit = javaClass.isRecord() && javaClass.getRecordComponents().length == 0;
      if (variant.role() == WireVariant.Role.TRIED) {
        site.refuse(
            "an untagged type is not written with its variant, which an Avro union needs;"
                + " remove @Untagged, or use an adapter");
      } else if (other && !unit) {
        addKeeper(javaClass, above.and(tagging, variant));
      } else if (variant.type().kind() == WireType.Kind.UNION) {
        addAll(variant.type(), above.and(tagging, variant));
      } else {
        Node branch = branch(tagging, variant, above.and(tagging, variant));
        sealed.variants.add(branch);
        if (above.equals(Choices.NONE) && !tagging.isFlattened()) {
          for (Value tag : variant.tags()) {
            sealed.byTag.put(Objects.requireNonNull(Records.plain(tag)), branch);
          }
          sealed.otherTag = other ? tagOf(variant) : sealed.otherTag;
          sealed.untagged = variant.isDefault() ? branch : sealed.untagged;
        }
      }
    }
  }

  /** An unknown variant has no schema, so what it keeps is written as any value. */
  private void addKeeper(Class<?> javaClass, Choices choices) {
    if (sealed.keeper == null) {
      Node keeper = new Node(Kind.UNION).withBranches(List.of(deriver.any.branches));
      keeper.any = true;
      sealed.keeper = TypeNames.name(keeper, javaClass, suffix(javaClass, choices), deriver.uses);
      sealed.variants.add(keeper);
    }
  }

  private Node branch(Tagging tagging, WireVariant variant, Choices choices) {
    WireType struct = variant.type();
    Class<?> javaClass = struct.javaClass();
    String suffix = suffix(javaClass, choices);
    if (tagging.isFlattened() || tagging.style() == Tagging.Style.INTERNAL) {
      return deriver.records.record(struct, suffix, choices.tags(), choices.selectors());
    }
    boolean external = tagging.style() == Tagging.Style.EXTERNAL;
    WireField content = struct.fields().get(struct.fields().size() - 1);
    List<Field> fields = new ArrayList<>();
    if (!external) {
      fields.add(Field.tag(tagging.tagKey(), tagOf(variant)));
    }
    if (!content.isEncoded()) {
      Node unit = external ? Node.tag(tagOf(variant)) : Node.record(fields);
      return TypeNames.name(unit, javaClass, suffix, deriver.uses);
    }
    Node record = TypeNames.name(new Node(Kind.RECORD), javaClass, suffix, deriver.uses);
    record.shell = isNamed(deriver.definitionOf(content.type()), javaClass);
    deriver.later(
        () -> {
          Node type = deriver.node(content.type(), deriver.site(variant.name(), null));
          Field field = new Field(Names.CONTENT, content.name().intern(), type);
          field.selects = external;
          fields.add(field);
          record.withFields(fields);
        });
    return record;
  }

  /**
   * Returns whether the content is a record or enum of the variant's own, and so a branch as it is.
   */
  private static boolean isNamed(WireType content, Class<?> variant) {
    return content.javaClass() == variant
        && switch (content.kind()) {
          case STRUCT, TUPLE, ENUM -> true;
          default -> false;
        };
  }

  private String suffix(Class<?> javaClass, Choices choices) {
    return (javaClass.getTypeParameters().length == 0 ? "" : arguments) + choices.suffix();
  }

  private static Object tagOf(WireVariant variant) {
    return Objects.requireNonNull(Records.plain(variant.tags().get(0)));
  }
}
