package dev.bytecodec.schema;

import java.util.Map;

/**
 * What a codec reads: the type of the whole document, and the named types that it refers to.
 *
 * <pre>{@code
 * Description description = Codecs.get(Order.class).describe();
 * WireType order = description.definitions().get(description.root().reference());
 * for (WireField field : order.fields()) {
 *   System.out.println(field.name() + (field.isRequired() ? "" : "?"));
 * }
 * }</pre>
 *
 * <p>Each record, class and sealed type is defined once and referred to by name, so a walk that
 * follows no reference ends, even for a recursive type.
 */
public interface Description {
  /** Returns the type of the whole document. */
  WireType root();

  /**
   * Returns the named types, in the order in which they are first referred to. A name is made of
   * the simple names of a class and its type arguments, as in {@code Page_Order}, with an
   * underscore for all but ASCII letters and digits. Where names would clash, the later ones end in
   * a number.
   */
  Map<String, WireType> definitions();
}
