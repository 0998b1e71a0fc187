package dev.bytecodec.bytebuddy.code;

/**
 * What a generated class may refer to, and how it gets its constants. The loading side implements
 * it.
 */
public interface Linkage {
  /**
   * Returns whether the class may name the given one, and if so makes sure that the name resolves
   * to it.
   */
  boolean canName(Class<?> type);

  /**
   * Hands a value to the class, and returns its index. The class's loader is an {@code IntFunction}
   * that gives the value back.
   */
  int export(Object constant);
}
