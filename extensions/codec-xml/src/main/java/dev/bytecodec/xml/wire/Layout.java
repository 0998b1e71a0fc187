package dev.bytecodec.xml.wire;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.wire.Placement.Spot;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where every value of one type's documents stands. It does not change once it is made. */
final class Layout {
  final TypeIndex model;
  final Root root;
  private final IdentityHashMap<WireField, Placement> placements = new IdentityHashMap<>();
  private final IdentityHashMap<ObjectKeys, List<WireField>> unnamed = new IdentityHashMap<>();

  /** Reads the annotations, and throws {@link DefinitionException} for all that are wrong. */
  Layout(String typeName, Description description) {
    model = new TypeIndex(description, false);
    Set<String> reasons = new LinkedHashSet<>();
    Annotations annotations = new Annotations(model, reasons);
    for (WireType type : model.objectTypes()) {
      placements.putAll(annotations.placeFields(type));
    }
    for (WireType type : model.objectTypes()) {
      Tagging tagging = type.tagging().orElse(null);
      if (tagging != null && Annotations.find(type.javaClass(), XmlAttribute.class) != null) {
        placeTag(type, tagging.tagKey(), annotations);
      }
    }
    for (WireType type : model.objectTypes()) {
      List<WireField> fields = new ArrayList<>(model.keys(type).fields());
      fields.removeIf(field -> of(field).localName() == null && of(field).spot() != Spot.TEXT);
      unnamed.put(model.keys(type), fields);
    }
    root = annotations.root(hasNamedVariants(model.root()));
    if (!reasons.isEmpty()) {
      throw new DefinitionException(typeName, List.copyOf(reasons));
    }
  }

  private void placeTag(WireType type, String tag, Annotations annotations) {
    for (WireVariant variant : type.variants()) {
      if (variant.role() != WireVariant.Role.TRIED) {
        placeTag(variant.type(), tag, annotations);
      }
    }
    for (WireField field : type.fields()) {
      if (!tag.isEmpty() && field.name().equals(tag)) {
        placements.put(field, annotations.place(type, field, true));
      }
    }
  }

  Placement of(@Nullable WireField field) {
    return placements.getOrDefault(field, Placement.PLAIN);
  }

  /** Returns the fields that are not found by their own names: text, and those with another. */
  List<WireField> unnamed(ObjectKeys keys) {
    return unnamed.getOrDefault(keys, List.of());
  }

  @Nullable WireField textField(ObjectKeys keys) {
    for (WireField field : unnamed(keys)) {
      if (of(field).spot() == Spot.TEXT) {
        return field;
      }
    }
    return null;
  }

  /** Returns whether each value of a type is a variant that an element can be named after. */
  boolean hasNamedVariants(@Nullable WireType type) {
    if (type == null || model.isNullable(type) || !TypeIndex.isNamedByKey(model.resolve(type))) {
      return false;
    }
    return model.resolve(type).variants().stream()
        .noneMatch(variant -> variant.role() == WireVariant.Role.TRIED);
  }
}
