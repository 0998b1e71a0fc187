package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Description} of a document, with its references followed and the keys of its objects
 * indexed. A format makes one in {@code forType}. It is immutable and thread-safe, and the lists
 * that it gives out must not be changed.
 *
 * <p>Its methods take the types of that description and no others. Where a type may be null, that
 * stands for a value whose type is unknown.
 */
public final class TypeIndex {
  final boolean impliesObjects;
  private final Description description;
  private final List<WireType> types = new ArrayList<>();
  private final IdentityHashMap<WireType, ObjectKeys> keys = new IdentityHashMap<>();

  /**
   * Indexes a description.
   *
   * @param impliesObjects whether a required object that is absent reads as an empty one, as an
   *     absent list always does
   */
  public TypeIndex(Description description, boolean impliesObjects) {
    this.impliesObjects = impliesObjects;
    this.description = description;
    gather(description.root());
    for (WireType definition : description.definitions().values()) {
      gather(definition);
    }
    for (WireType type : types) {
      ObjectKeys all = new ObjectKeys();
      addKeys(all, type, newSet());
      keys.put(type, all);
    }
    for (WireType type : types) {
      if (isNamedByKey(type)) {
        for (WireVariant variant : type.variants()) {
          addTags(keys(variant.type()), variant);
        }
      }
    }
  }

  private void gather(WireType type) {
    if (type.element().isPresent()) {
      gather(type.element().get());
    }
    for (WireField field : type.fields()) {
      gather(field.type());
    }
    if (type.kind() == Kind.UNION) {
      for (WireVariant variant : type.variants()) {
        gather(variant.type());
      }
    }
    if (type.kind() == Kind.STRUCT || type.kind() == Kind.MAP || type.kind() == Kind.UNION) {
      types.add(type);
    }
  }

  private void addKeys(ObjectKeys all, WireType type, Set<WireType> seen) {
    if (!seen.add(type)) {
      return;
    }
    if (type.kind() == Kind.STRUCT || type.kind() == Kind.MAP) {
      for (WireField field : type.fields()) {
        all.add(field);
      }
      all.addRest(type.element().orElse(null));
    } else if (type.kind() == Kind.UNION) {
      for (WireVariant variant : type.variants()) {
        addKeys(all, resolve(variant.type()), seen);
        if (isNamedByKey(type)) {
          addTags(all, variant);
        }
      }
    }
  }

  /** The content of an externally tagged variant stands under any of its tags. */
  private static void addTags(ObjectKeys all, WireVariant variant) {
    if (variant.role() == WireVariant.Role.TRIED) {
      return;
    }
    for (WireField content : variant.type().fields()) {
      all.areTags = true;
      for (Value tag : variant.tags()) {
        all.name(VariantTags.spell(tag), content);
      }
      all.addRest(variant.role() == WireVariant.Role.OTHER ? content.type() : null);
    }
  }

  /**
   * Returns whether a type is an externally tagged union: an object whose only key names the
   * variant.
   */
  public static boolean isNamedByKey(WireType type) {
    Tagging tagging = type.tagging().orElse(null);
    return tagging != null && tagging.style() == Tagging.Style.EXTERNAL && !tagging.isFlattened();
  }

  static Set<WireType> newSet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Returns the type of the whole document. */
  public WireType root() {
    return description.root();
  }

  /** Returns the types that references name. */
  public Collection<WireType> definitions() {
    return description.definitions().values();
  }

  /** Returns every struct, map and union. */
  public List<WireType> objectTypes() {
    return types;
  }

  /** Returns the keys of a type, which are none unless it is a struct, map or union. */
  public ObjectKeys keys(WireType type) {
    return keys.getOrDefault(resolve(type), ObjectKeys.NONE);
  }

  /** Follows references. One that leads only to itself stays a reference. */
  public WireType resolve(WireType type) {
    WireType at = type;
    for (int left = description.definitions().size();
        left > 0 && at.kind() == Kind.REFERENCE;
        left--) {
      at = definition(at);
    }
    return at;
  }

  private WireType definition(WireType reference) {
    return Objects.requireNonNull(description.definitions().get(reference.reference()));
  }

  /** Returns the kind that a type has once references are followed, or that of any value. */
  public Kind kind(@Nullable WireType type) {
    Kind kind = type == null ? Kind.ANY : resolve(type).kind();
    return kind == Kind.REFERENCE ? Kind.ANY : kind;
  }

  /** Returns whether every value of a type, but for null, is one piece of text. */
  public boolean isScalar(@Nullable WireType type) {
    return switch (kind(type)) {
      case BOOLEAN, INTEGER, NUMBER, STRING, TEXT, BYTES, ENUM -> true;
      default -> false;
    };
  }

  /** Returns the type of a sequence's items, or null for any other type. */
  public @Nullable WireType element(@Nullable WireType type) {
    return (type != null && kind(type) == Kind.SEQUENCE)
        ? resolve(type).element().orElse(null)
        : null;
  }

  /** Returns the type of one item of a sequence or tuple, or null if it has none. */
  public @Nullable WireType item(@Nullable WireType type, int index) {
    if (type == null || kind(type) != Kind.TUPLE) {
      return element(type);
    }
    List<WireField> fields = resolve(type).fields();
    return index < fields.size() ? fields.get(index).type() : null;
  }

  /** Returns whether a type, or one that it refers to, accepts null. */
  public boolean isNullable(WireType type) {
    WireType at = type;
    for (int left = description.definitions().size();
        left > 0 && at.kind() == Kind.REFERENCE && !at.isNullable();
        left--) {
      at = definition(at);
    }
    return at.isNullable() || at.kind() == Kind.NULL;
  }

  /** Returns whether a value of a type may be a list, so that its name may be repeated. */
  boolean takesMany(@Nullable WireType type) {
    return (type != null && kind(type) == Kind.UNION)
        ? triesList(resolve(type), newSet())
        : isListOrAny(kind(type));
  }

  private boolean triesList(WireType type, Set<WireType> seen) {
    if (type.kind() != Kind.UNION || !seen.add(type)) {
      return isListOrAny(type.kind());
    }
    for (WireVariant variant : type.variants()) {
      if (triesList(resolve(variant.type()), seen)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isListOrAny(Kind kind) {
    return kind == Kind.SEQUENCE || kind == Kind.TUPLE || kind == Kind.ANY;
  }

  /** Returns whether the empty string is a value of a scalar type, and not just the lack of one. */
  public boolean holdsEmptyText(WireType type) {
    return TextScalars.holdsEmptyText(resolve(type));
  }

  /**
   * Returns whether a printer may leave an entry out because its value is null, and its absence
   * reads as null.
   *
   * @param field the field that the entry's key names, if any
   * @param object the map that holds the entry
   */
  public boolean mayOmitNull(@Nullable WireField field, TreeNode value, TreeNode object) {
    return ImpliedValues.isNeedlessNull(field, value, object);
  }

  /**
   * Returns whether a printer may leave a field out if it is an empty list or object, because its
   * absence reads as that.
   */
  public boolean mayOmitEmpty(@Nullable WireField field) {
    return ImpliedValues.isImplied(this, field);
  }
}
