package dev.bytecodec.xml;

import dev.bytecodec.spi.Format;
import dev.bytecodec.xml.wire.XmlFormat;

/**
 * XML 1.0 with namespaces.
 *
 * <pre>{@code
 * Codec<Feed> codec = Codecs.builder().format(Xml.format()).build().get(Feed.class);
 * }</pre>
 *
 * <p>A field is written as an element, and a list as that element repeated. Without annotations, a
 * field reads an element or attribute of its name in any namespace, and a list reads repeated
 * elements or one element around its items. A required list that is absent is empty. The package
 * {@link dev.bytecodec.xml.annotation} has the ways to say more.
 *
 * <p>Input is in the encoding that its byte-order mark or declaration names, and else in UTF-8,
 * which output always is. No DTD or entity is ever loaded: a {@code DOCTYPE} is passed over, and
 * refused if it has declarations of its own.
 *
 * <p>A value that would not read back the same is an {@code EncodeException}.
 */
public final class Xml {
  private static final Format COMPACT = new XmlFormat(false);
  private static final Format PRETTY = new XmlFormat(true);

  private Xml() {}

  /** Returns the format that writes no space between elements. It is immutable. */
  public static Format format() {
    return COMPACT;
  }

  /** Returns the format that indents each element by two spaces. It reads as the other does. */
  public static Format pretty() {
    return PRETTY;
  }
}
