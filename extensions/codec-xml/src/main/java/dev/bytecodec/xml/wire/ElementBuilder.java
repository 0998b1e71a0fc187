package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.Part.Look;
import dev.bytecodec.kit.untyped.Shaper;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WriteFailure;
import dev.bytecodec.xml.wire.Placement.Spot;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays a tree out as elements. */
final class ElementBuilder {
  private static final String ITEM = "item";

  private final Layout layout;
  private final TypeIndex model;
  private final Shaper shaper;
  private final boolean explicitInUnions;

  /** Whether what is being written must show its kind, because a variant depends on it. */
  private boolean explicit;

  ElementBuilder(Layout layout, Shaper shaper, boolean explicitInUnions) {
    this.layout = layout;
    this.model = layout.model;
    this.shaper = shaper;
    this.explicitInUnions = explicitInUnions;
  }

  Element document(TreeNode value) {
    Name name = layout.root.name();
    return layout.root.isVariant()
        ? variant(name, value, model.root())
        : fill(new Element(name, 0), value, model.root(), "");
  }

  /** Makes an element hold a value. A list's items are its children, under the given name. */
  private Element fill(Element element, TreeNode value, @Nullable WireType declared, String item) {
    boolean outer = explicit;
    explicit |= explicitInUnions && model.kind(declared) == Kind.UNION;
    WireType type = shaper.typeOf(value, declared);
    boolean showsKind = explicit || model.kind(type) == Kind.ANY;
    switch (value.kind()) {
      case NULL -> element.mark = Look.NULL;
      case MAP -> {
        boolean isVariant = declared != null && TypeIndex.isNamedByKey(model.resolve(declared));
        entries(element, value, type == null ? ObjectKeys.NONE : model.keys(type), isVariant);
        element.mark = showsKind && element.isEmpty() ? Look.OBJECT : null;
      }
      case SEQUENCE -> {
        items(element, value.items(), type, item);
        element.mark = showsKind ? Look.LIST : null;
      }
      default -> {
        element.text = Texts.of(value);
        element.mark = showsKind && Shaper.needsQuoting(value) ? Look.QUOTED : null;
      }
    }
    explicit = outer;
    return element;
  }

  private void entries(Element parent, TreeNode object, ObjectKeys keys, boolean isVariant) {
    List<TreeNode> entries = object.items();
    for (int i = 0; i < entries.size(); i += 2) {
      String key = entries.get(i).text();
      TreeNode value = entries.get(i + 1);
      WireField field = keys.find(key);
      Placement placement = layout.of(field);
      boolean needless = model.mayOmitNull(field, value, object);
      try {
        if (needless && (!explicit || placement.spot() != Spot.ELEMENT)) {
          continue;
        }
        if (placement.spot() != Spot.ELEMENT) {
          Texts.put(parent, key, value, placement);
        } else if (value.kind() == ValueKind.SEQUENCE) {
          list(parent, key, value, field, keys.typeOf(field), isVariant);
        } else {
          parent.addChild(fill(child(parent, key, placement), value, keys.typeOf(field), ""));
        }
      } catch (WriteFailure e) {
        throw e.underKey(key);
      }
    }
  }

  private static Element child(Element parent, String key, Placement placement) {
    Name namespace = Objects.requireNonNullElse(placement.namespace(), parent.name);
    String local = Objects.requireNonNullElse(placement.localName(), key);
    if (Name.isValid(local)) {
      return new Element(namespace.withLocal(local), 0);
    }
    Element entry = new Element(namespace.withLocal("entry"), 0);
    entry.key = Texts.checked(key);
    return entry;
  }

  /** Writes a list under a key: as repeated elements where that reads back, and else wrapped. */
  private void list(
      Element parent,
      String key,
      TreeNode list,
      @Nullable WireField field,
      @Nullable WireType declared,
      boolean isVariant) {
    Placement placement = layout.of(field);
    List<TreeNode> items = list.items();
    WireType element = model.element(shaper.typeOf(list, declared));
    boolean typed = !explicit && model.kind(declared) == Kind.SEQUENCE;
    if (placement.item() == null && !isVariant && model.kind(declared) != Kind.TUPLE) {
      if (items.isEmpty() && typed && model.mayOmitEmpty(field)) {
        return;
      }
      if (items.size() > 1 || (items.size() == 1 && typed && canStandAlone(items.get(0)))) {
        repeat(parent, key, list, placement, declared);
        return;
      }
    }
    String item = Objects.requireNonNullElse(placement.item(), "");
    Element wrapper = fill(child(parent, key, placement), list, declared, item);
    if (placement.item() == null && !Lists.isWrapper(layout, wrapper, element)) {
      wrapper.mark = Look.LIST;
    }
    parent.addChild(wrapper);
  }

  /** A lone item that is null or a list could be taken for the whole list. */
  private static boolean canStandAlone(TreeNode item) {
    return item.kind() != ValueKind.NULL && item.kind() != ValueKind.SEQUENCE;
  }

  private void repeat(
      Element parent, String key, TreeNode list, Placement placement, @Nullable WireType declared) {
    boolean outer = explicit;
    explicit |= explicitInUnions && model.kind(declared) == Kind.UNION;
    WireType type = shaper.typeOf(list, declared);
    List<TreeNode> items = list.items();
    for (int i = 0; i < items.size(); i++) {
      Element each = child(parent, key, placement);
      try {
        parent.addChild(fill(each, items.get(i), model.item(type, i), ""));
      } catch (WriteFailure e) {
        throw e.underIndex(i);
      }
      WireType element = model.element(type);
      if (items.size() == 1
          && !(layout.hasNamedVariants(element) && !each.isEmpty())
          && Lists.isWrapper(layout, each, element)) {
        each.mark = items.get(0).kind() == ValueKind.MAP ? Look.OBJECT : Look.QUOTED;
      }
    }
    explicit = outer;
  }

  private void items(Element wrapper, List<TreeNode> items, @Nullable WireType type, String item) {
    boolean variants = item.isEmpty() && layout.hasNamedVariants(model.element(type));
    Name name = wrapper.name.withLocal(item.isEmpty() ? ITEM : item);
    for (int i = 0; i < items.size(); i++) {
      try {
        wrapper.addChild(
            variants
                ? variant(name, items.get(i), model.element(type))
                : fill(new Element(name, 0), items.get(i), model.item(type, i), ""));
      } catch (WriteFailure e) {
        throw e.underIndex(i);
      }
    }
  }

  /** Returns a value of an externally tagged type as the element of its variant. */
  private Element variant(Name around, TreeNode value, @Nullable WireType union) {
    Element holder = fill(new Element(around, 0), value, union, "");
    ObjectKeys keys = union == null ? ObjectKeys.NONE : model.keys(union);
    if (holder.children.size() != 1) {
      return child(holder, holder.text, layout.of(keys.find(holder.text)));
    }
    Element named = holder.children.get(0);
    // Empty content that a variant could do without must not read as none.
    if (Lists.variant(named, keys).children.isEmpty()) {
      named.mark = value.items().get(1).kind() == ValueKind.MAP ? Look.OBJECT : Look.QUOTED;
    }
    return named;
  }
}
