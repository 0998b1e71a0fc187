package dev.bytecodec.xml.wire;

import org.jspecify.annotations.Nullable;

/**
 * Where a field stands in its object's element.
 *
 * @param namespace the namespace and prefix that were asked for, if any
 * @param localName its name, if that is not the field's
 * @param item the name of a wrapped list's items; empty for any, and null if it is not wrapped
 */
record Placement(
    Spot spot, @Nullable Name namespace, @Nullable String localName, @Nullable String item) {
  /** The place of all that has no annotation. */
  static final Placement PLAIN = new Placement(Spot.ELEMENT, null, null, null);

  /** The place of a root or an item, whose children are its items if it is a list. */
  static final Placement WHOLE = new Placement(Spot.ELEMENT, null, null, "");

  /** The key of text that no field takes. */
  static final String TEXT_KEY = "#text";

  enum Spot {
    ELEMENT,
    ATTRIBUTE,
    TEXT
  }
}
