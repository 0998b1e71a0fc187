package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.Shaper;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.spi.ValueKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells a tree as pairs. */
final class FormPrinter {
  private final TypeIndex model;
  private final Shaper shaper;
  private final boolean explicitInUnions;
  private final StringBuilder out = new StringBuilder();

  /** Whether what is being written must show its kind, because a variant depends on it. */
  private boolean explicit;

  FormPrinter(TypeIndex model, Shaper shaper, boolean explicitInUnions) {
    this.model = model;
    this.shaper = shaper;
    this.explicitInUnions = explicitInUnions;
  }

  String print(TreeNode root) {
    value(null, root, model.root(), null, false);
    return out.toString();
  }

  /**
   * Writes a value.
   *
   * @param key its whole key, or null for the root
   * @param named whether the key ends in a name, and so may be repeated
   */
  private void value(
      @Nullable String key,
      TreeNode value,
      @Nullable WireType declared,
      @Nullable WireField field,
      boolean named) {
    boolean outer = explicit;
    explicit |= explicitInUnions && model.kind(declared) == Kind.UNION;
    WireType type = shaper.typeOf(value, declared);
    boolean showsKind = explicit || model.kind(type) == Kind.ANY;
    int before = out.length();
    switch (value.kind()) {
      case MAP -> entries(key, value, type);
      case SEQUENCE -> items(key, value.items(), type, named, showsKind);
      case NULL -> pair(key, null, false);
      default -> pair(key, value.text(), showsKind && Shaper.needsQuoting(value));
    }
    if (out.length() == before && value.isContainer()) {
      boolean implied = !showsKind && (key == null || model.mayOmitEmpty(field));
      if (!implied && value.kind() == ValueKind.SEQUENCE) {
        pair(key == null ? "[]" : key + "[]", null, false);
      } else if (!implied && key != null) {
        pair(key, "", false);
      }
    }
    explicit = outer;
  }

  private void entries(@Nullable String key, TreeNode object, @Nullable WireType type) {
    ObjectKeys keys = type == null ? ObjectKeys.NONE : model.keys(type);
    boolean keepsIndexes = !explicit && model.kind(type) != Kind.ANY;
    List<TreeNode> entries = object.items();
    for (int i = 0; i < entries.size(); i += 2) {
      String name = entries.get(i).text();
      TreeNode value = entries.get(i + 1);
      WireField field = keys.find(name);
      if (explicit || !model.mayOmitNull(field, value, object)) {
        boolean quoted =
            name.contains("]")
                || name.startsWith("'")
                || name.isEmpty()
                || (!keepsIndexes && Step.isIndex(name));
        String step =
            key == null && (field != null || standsAlone(name, quoted, keys))
                ? name
                : quoted ? "['" + name + "']" : "[" + name + "]";
        value(key == null ? step : key + step, value, keys.typeOf(field), field, true);
      }
    }
  }

  /** Returns whether a key of a map at the root needs no brackets. */
  private boolean standsAlone(String name, boolean quoted, ObjectKeys keys) {
    return model.isScalar(keys.rest())
        || !(quoted
            || name.contains("[")
            || (name.contains(".") && Step.splitsDots(keys.rest(), model)));
  }

  private void items(
      @Nullable String key,
      List<TreeNode> items,
      @Nullable WireType type,
      boolean named,
      boolean showsKind) {
    boolean repeated =
        named && (showsKind ? items.size() > 1 : model.isScalar(model.element(type)));
    for (TreeNode item : items) {
      repeated &= !item.isContainer() && item.kind() != ValueKind.NULL;
    }
    for (int i = 0; i < items.size(); i++) {
      String itemKey = key == null ? Integer.toString(i) : repeated ? key : key + "[" + i + "]";
      value(itemKey, items.get(i), model.item(type, i), null, false);
    }
  }

  private void pair(@Nullable String key, @Nullable String value, boolean quoted) {
    Escapes.encode(out.append(out.isEmpty() ? "" : "&"), key == null ? "" : key, false);
    if (value != null) {
      Escapes.encode(out.append('='), value, quoted);
    }
  }
}
