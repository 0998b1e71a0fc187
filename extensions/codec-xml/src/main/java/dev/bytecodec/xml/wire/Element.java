package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.untyped.Part.Look;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element or attribute that was read or is to be written. It is equal only to itself. */
final class Element {
  final Name name;
  final int start;

  // Most elements have no attributes or no children, and share the empty list until they get one.
  List<Element> attributes = List.of();
  List<Element> children = List.of();

  /** All of its own text and CDATA, joined. */
  String text = "";

  /** The pieces of that text which are not blank, if children stand between them; else none. */
  List<String> pieces = List.of();

  /** The index of its end tag. */
  int end;

  /** What {@link Name#NIL} or {@link Name#TYPE} says that it is. */
  @Nullable Look mark;

  /** What {@link Name#KEY} says that it is called. */
  @Nullable String key;

  /** What is wrong after all that it holds. */
  @Nullable FaultNode fault;

  Element(Name name, int start) {
    this.name = name;
    this.start = start;
    this.end = start;
  }

  /** Returns an attribute, or an element with only text. */
  static Element ofText(Name name, String text, int start) {
    Element element = new Element(name, start);
    element.text = text;
    return element;
  }

  void addAttribute(Element attribute) {
    attributes = attributes.isEmpty() ? new ArrayList<>(2) : attributes;
    attributes.add(attribute);
  }

  void addChild(Element child) {
    children = children.isEmpty() ? new ArrayList<>(2) : children;
    children.add(child);
  }

  /** Returns the name that it has as a key, without a prefix. */
  String localKey() {
    return key == null ? name.local() : key;
  }

  /** Returns whether it has attributes other than those that speak to a schema validator. */
  boolean hasData() {
    for (Element attribute : attributes) {
      if (!attribute.name.namespace().equals(Name.XSI)) {
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return mark == null && fault == null && children.isEmpty() && !hasData() && text.isBlank();
  }
}
