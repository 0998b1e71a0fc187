package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * What a dialect says of one use of a type. Types that differ in it get different code.
 *
 * @param adapters what is asked for an adapter of the type before the registry is
 * @param dialect what declares the class for this use, or null for the registry's dialect
 * @param isVariant whether the class stands for its own form alone, without its variants
 */
public record DialectUse(
    @Nullable AdapterFactory adapters, @Nullable Dialect dialect, boolean isVariant) {
  /** A use that follows the dialect's general rules, and has none of its own. */
  public static final DialectUse PLAIN = new DialectUse(null, null, false);
}
