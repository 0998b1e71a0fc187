package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Works out which types a written sequence or map may be read back as. A tag leaves one of a
 * union's variants. Without a tag, all stay that its kind and keys do not rule out.
 */
final class Readings {
  private final Description description;

  Readings(Description description) {
    this.description = description;
  }

  boolean mayBeTable(WireType type) {
    return expand(List.of(type), WireType::variants).stream()
        .anyMatch(plain -> takes(plain, ValueKind.MAP));
  }

  /** Returns the readings of a sequence. None is a reference or a union. */
  List<WireType> ofSequence(List<WireType> declared) {
    List<WireType> types = expand(declared, WireType::variants);
    types.removeIf(type -> !takes(type, ValueKind.SEQUENCE));
    return types;
  }

  /** Returns the readings of a map. None is a reference or a union. */
  List<WireType> ofMap(Map<String, TreeNode> entries, List<WireType> declared) {
    List<WireType> types = expand(declared, union -> chosen(union, entries));
    types.removeIf(type -> !takes(type, ValueKind.MAP) || lacksAField(type, entries));
    return types;
  }

  private List<WireType> expand(
      List<WireType> declared, Function<WireType, List<WireVariant>> variants) {
    Set<WireType> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<WireType> plain = new ArrayList<>();
    for (Deque<WireType> left = new ArrayDeque<>(declared); !left.isEmpty(); ) {
      WireType type = left.removeFirst();
      if (!seen.add(type)) {
        continue;
      }
      switch (type.kind()) {
        case REFERENCE ->
            left.add(Objects.requireNonNull(description.definitions().get(type.reference())));
        case UNION -> variants.apply(type).forEach(variant -> left.add(variant.type()));
        default -> plain.add(type);
      }
    }
    return plain;
  }

  private static boolean takes(WireType type, ValueKind kind) {
    return switch (type.kind()) {
      case ANY -> true;
      case STRUCT, MAP -> kind == ValueKind.MAP;
      case SEQUENCE, TUPLE -> kind == ValueKind.SEQUENCE;
      default -> false;
    };
  }

  private static boolean lacksAField(WireType type, Map<String, TreeNode> entries) {
    return type.kind() == Kind.STRUCT
        && type.fields().stream()
            .anyMatch(
                field ->
                    field.isRequired()
                        && field.isEncoded()
                        && !field.isOmissible()
                        && entries.keySet().stream().noneMatch(key -> isNamed(field, key)));
  }

  static boolean isNamed(WireField field, String key) {
    return field.ignoresCase()
        ? (field.name().equalsIgnoreCase(key)
            || field.aliases().stream().anyMatch(key::equalsIgnoreCase))
        : (field.name().equals(key) || field.aliases().contains(key));
  }

  private static List<WireVariant> chosen(WireType union, Map<String, TreeNode> entries) {
    Tagging tagging = union.tagging().orElseThrow();
    for (WireVariant variant : union.variants()) {
      if (!variant.tags().isEmpty() && hasTag(tagging, variant.tags().get(0), entries)) {
        return List.of(variant);
      }
    }
    return union.variants().stream()
        .filter(variant -> variant.role() != WireVariant.Role.TAGGED || variant.isDefault())
        .toList();
  }

  private static boolean hasTag(Tagging tagging, Value tag, Map<String, TreeNode> entries) {
    String text = tag.asString().orElseGet(tag::toString);
    TreeNode written = entries.get(tagging.tagKey());
    return switch (tagging.style()) {
      case EXTERNAL -> entries.containsKey(text);
      case INTERNAL, ADJACENT -> written != null && written.text().equals(text);
      case UNTAGGED -> false;
    };
  }
}
