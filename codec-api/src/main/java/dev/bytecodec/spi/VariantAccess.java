package dev.bytecodec.spi;

/** An externally tagged variant: {@code "Clear"}, or {@code {"Grey":7}}. */
public interface VariantAccess {
  /** Returns the variant's name. */
  String name();

  /** Returns whether the name came with content, which must then be consumed. */
  boolean hasContent();

  /** Returns the content. If there is none, it fails the variant as lacking it. */
  Decoder content();

  /** Returns a failure to throw, saying that the name is none of the given ones. */
  RuntimeException unknownVariant(String... expected);
}
