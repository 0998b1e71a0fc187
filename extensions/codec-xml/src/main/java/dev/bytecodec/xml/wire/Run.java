package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.Part;
import dev.bytecodec.schema.WireType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of one name under one parent, wherever they stand among the others. */
record Run(Layout layout, List<Element> elements, Placement placement) implements Part {
  /** Returns a root or an item. */
  static Run of(Layout layout, Element element) {
    return new Run(layout, List.of(element), Placement.WHOLE);
  }

  private @Nullable Element only() {
    return elements.size() == 1 ? elements.get(0) : null;
  }

  @Override
  public int start() {
    return elements.get(0).start;
  }

  @Override
  public int end() {
    return elements.get(elements.size() - 1).end;
  }

  @Override
  public Look look() {
    Element only = only();
    if (only == null) {
      return Look.LIST;
    }
    if (only.mark != null) {
      return only.mark;
    }
    return only.children.isEmpty() && !only.hasData() ? Look.PLAIN : Look.OBJECT;
  }

  @Override
  public List<Part> occurrences() {
    if (elements.size() == 1) {
      return List.of(this);
    }
    List<Part> each = new ArrayList<>();
    for (Element element : elements) {
      each.add(new Run(layout, List.of(element), placement));
    }
    return each;
  }

  @Override
  public @Nullable String text() {
    Element only = only();
    return only != null
            && only.children.isEmpty()
            && (only.mark == null || only.mark == Look.QUOTED)
        ? only.text
        : null;
  }

  @Override
  public @Nullable List<Member> members(ObjectKeys keys, HeapBudget budget) {
    Element only = only();
    return only != null && (only.mark == null || only.mark == Look.OBJECT)
        ? new Members(layout, only, keys).gather(budget)
        : null;
  }

  @Override
  public @Nullable List<Part> items(@Nullable WireType element, HeapBudget budget) {
    return Lists.items(this, element, budget);
  }

  @Override
  public @Nullable FaultNode fault() {
    Element only = only();
    return only == null ? null : only.fault;
  }
}
