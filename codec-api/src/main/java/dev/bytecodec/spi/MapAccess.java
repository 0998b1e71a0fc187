package dev.bytecodec.spi;

import org.jspecify.annotations.Nullable;

/**
 * The entries of a map, one after another. Repeated keys are the adapter's to notice.
 *
 * <pre>{@code
 * for (String key = map.nextKey(); key != null; key = map.nextKey()) {
 *   switch (key) {
 *     case "id" -> id = map.value().readLong();
 *     default -> map.value().skip();
 *   }
 * }
 * }</pre>
 */
public interface MapAccess {
  /**
   * Returns the next key, or null at the end.
   *
   * @throws IllegalStateException if the last key's value was not consumed, or the end was reached
   *     before
   */
  @Nullable String nextKey();

  /**
   * Returns the value of the key that was read last.
   *
   * @throws IllegalStateException before the first key, and after the end
   */
  Decoder value();

  /** Returns a failure to throw after the end, saying that a field is missing. */
  RuntimeException missingField(String name);

  /** Returns a failure to throw, saying that the last key is none of the given ones. */
  RuntimeException unknownField(String... expected);

  /** Returns a failure to throw, saying that the last key came before. */
  RuntimeException duplicateField();
}
