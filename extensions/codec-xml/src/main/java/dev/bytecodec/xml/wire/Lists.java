package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.Part;
import dev.bytecodec.kit.untyped.Part.Look;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.xml.wire.Placement.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Takes a run of elements as a list: of themselves, of their children, or of their words. */
final class Lists {
  /** The run of one item, and its place in the list. */
  private static final long ITEM_BYTES = 56;

  /** The same for a word, which needs an element and a string too. */
  private static final long WORD_BYTES = 152;

  private Lists() {}

  static @Nullable List<Part> items(Run run, @Nullable WireType type, HeapBudget budget) {
    Layout layout = run.layout();
    String item = run.placement().item();
    Element first = run.elements().get(0);
    boolean alone = run.elements().size() == 1;
    if (alone && first.mark == Look.NULL) {
      return null;
    }
    boolean wrapped =
        item != null || (alone ? isWrapper(layout, first, type) : eachWrapsScalars(run, type));
    List<Part> items = new ArrayList<>();
    for (Element element : run.elements()) {
      int coming = wrapped ? element.children.size() : 1;
      budget.requireRoom(ITEM_BYTES * (items.size() + coming), element.start);
      if (run.placement().spot() != Spot.ELEMENT) {
        StringTokenizer words = new StringTokenizer(element.text, " \t\r\n");
        while (words.hasMoreTokens()) {
          budget.requireRoom(WORD_BYTES * items.size(), element.start);
          items.add(Run.of(layout, Element.ofText(element.name, words.nextToken(), element.start)));
        }
      } else if (!wrapped) {
        items.add(Run.of(layout, element));
      } else if (element.text.isBlank() && (element.mark == null || element.mark == Look.LIST)) {
        addChildren(items, layout, element, item, type);
      } else {
        return null;
      }
    }
    return items;
  }

  /** Some producers repeat the wrapper, with one item or more in each. */
  private static boolean eachWrapsScalars(Run run, @Nullable WireType type) {
    return run.layout().model.isScalar(type)
        && run.elements().stream()
            .allMatch(each -> !each.children.isEmpty() && isWrapper(run.layout(), each, type));
  }

  private static void addChildren(
      List<Part> items,
      Layout layout,
      Element wrapper,
      @Nullable String item,
      @Nullable WireType type) {
    ObjectKeys keys = type == null ? ObjectKeys.NONE : layout.model.keys(type);
    boolean declared = item != null || wrapper.mark != null;
    boolean variants =
        layout.hasNamedVariants(type)
            && (declared
                ? item == null || item.isEmpty()
                : knowsAny(wrapper.children, keys, layout));
    for (Element child : wrapper.children) {
      if (item != null && !item.isEmpty() && !child.localKey().equals(item)) {
        items.add(Run.of(layout, stray(child, item)));
      } else {
        items.add(Run.of(layout, variants ? variant(child, keys) : child));
      }
    }
  }

  private static Element stray(Element child, String item) {
    Element stray = new Element(child.name, child.start);
    stray.fault =
        new FaultNode(Reason.UNKNOWN_FIELD, "unknown element in a list", child.start)
            .expected('<' + item + '>')
            .found('<' + MessageParts.cut(child.name.qualified()) + '>');
    return stray;
  }

  /** Returns the value of an externally tagged type that an element is the variant of. */
  static Element variant(Element named, ObjectKeys keys) {
    Element holder = new Element(named.name, named.start);
    WireField content = keys.find(named.localKey());
    if (named.isEmpty() && (content == null || !content.isRequired())) {
      holder.text = named.localKey();
    } else {
      holder.addChild(named);
    }
    return holder;
  }

  /**
   * Returns whether the only element of a list without an annotation is around the items, and not
   * an item itself. It is if it is empty, or has children that an item could not have.
   */
  static boolean isWrapper(Layout layout, Element element, @Nullable WireType type) {
    if (element.mark != null || element.children.isEmpty() || !element.text.isBlank()) {
      return element.mark == Look.LIST || element.isEmpty();
    }
    if (type == null || layout.hasNamedVariants(type)) {
      return true;
    }
    Name first = element.children.get(0).name;
    if (layout.model.isScalar(type)) {
      return element.children.stream().allMatch(child -> child.name.is(first));
    }
    ObjectKeys keys = layout.model.keys(type);
    if (keys.fields().isEmpty()
        || knowsAny(element.children, keys, layout)
        || knowsAny(element.attributes, keys, layout)) {
      return false;
    }
    boolean takesText = layout.textField(keys) != null || keys.find("value") != null;
    for (Element child : element.children) {
      boolean mayBeItem = takesText || child.text.isBlank() || child.hasData();
      if (!child.name.is(first) || !(mayBeItem || layout.model.kind(type) == WireType.Kind.UNION)) {
        return false;
      }
    }
    return true;
  }

  private static boolean knowsAny(List<Element> elements, ObjectKeys keys, Layout layout) {
    for (Element element : elements) {
      boolean known =
          keys.find(element.localKey()) != null || keys.find(element.name.qualified()) != null;
      for (WireField field : layout.unnamed(keys)) {
        known |= element.name.local().equals(layout.of(field).localName());
      }
      if (known || keys.rest() != null) {
        return true;
      }
    }
    return false;
  }
}
