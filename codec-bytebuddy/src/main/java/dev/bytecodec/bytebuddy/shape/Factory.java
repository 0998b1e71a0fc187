package dev.bytecodec.bytebuddy.shape;

import java.lang.reflect.Executable;
import org.jspecify.annotations.Nullable;

/**
 * Makes an empty collection or map.
 *
 * @param maker a constructor or static method
 * @param enumClass its one argument, for an {@code EnumSet} or {@code EnumMap}; else it has none
 */
public record Factory(Executable maker, @Nullable Class<?> enumClass) {
  /** Returns the class of what it makes. */
  public Class<?> type() {
    return maker.getDeclaringClass();
  }
}
