package dev.bytecodec.kit.untyped;

import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys that an object may have: those of a struct or map, or of all variants of a union. It
 * comes from {@link TypeIndex#keys} and is thread-safe. The lists that it gives out must not be
 * changed.
 */
public final class ObjectKeys {
  /** The keys of a value that has no type. */
  public static final ObjectKeys NONE = new ObjectKeys();

  private final List<WireField> fields = new ArrayList<>();
  private final Map<String, WireField> byName = new HashMap<>();
  private final Map<String, WireField> byLowerCase = new HashMap<>();
  private final List<String> punctuated = new ArrayList<>();
  private @Nullable WireType rest;
  boolean areTags;

  ObjectKeys() {}

  /** Returns the fields. */
  public List<WireField> fields() {
    return fields;
  }

  /** Returns the field of a name or alias, or null. */
  public @Nullable WireField find(String name) {
    WireField field = byName.get(name);
    return field != null || byLowerCase.isEmpty()
        ? field
        : byLowerCase.get(name.toLowerCase(Locale.ROOT));
  }

  /**
   * Returns the names and aliases that have a dot or a bracket in them, for a format that would
   * otherwise take those as nesting.
   */
  public List<String> punctuatedNames() {
    return punctuated;
  }

  /** Returns the type of the values under all other keys, or null if those are not wanted. */
  public @Nullable WireType rest() {
    return rest;
  }

  /** Returns whether a key here is the name of a variant, beside which no other may stand. */
  public boolean areTags() {
    return areTags;
  }

  /**
   * Returns the type of the value under a key, given the field that {@link #find} has for it, or
   * null if nothing reads or writes that key.
   */
  public @Nullable WireType typeOf(@Nullable WireField field) {
    return field == null ? rest : field.isDecoded() || field.isEncoded() ? field.type() : null;
  }

  void add(WireField field) {
    fields.add(field);
    name(field.name(), field);
    for (String alias : field.aliases()) {
      name(alias, field);
    }
  }

  void name(String name, WireField field) {
    if (byName.putIfAbsent(name, field) == null
        && (name.indexOf('.') >= 0 || name.indexOf('[') >= 0 || name.indexOf(']') >= 0)) {
      punctuated.add(name);
    }
    if (field.ignoresCase()) {
      byLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), field);
    }
  }

  void addRest(@Nullable WireType type) {
    rest = rest == null ? type : rest;
  }
}
