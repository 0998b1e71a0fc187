package dev.bytecodec.spi;

import org.jspecify.annotations.Nullable;

/**
 * Makes adapters for a family of types, such as all uses of one generic class. It must be
 * thread-safe.
 */
@FunctionalInterface
public interface AdapterFactory {
  /**
   * Returns the adapter of a type, or null to leave the type to others. It is asked when a codec is
   * made, maybe more than once. The adapter can hand the type's arguments to {@link
   * Decoder#read(TypeToken)}.
   */
  @Nullable Adapter<?> create(TypeToken<?> type);
}
