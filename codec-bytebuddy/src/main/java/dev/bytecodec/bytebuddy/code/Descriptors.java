package dev.bytecodec.bytebuddy.code;

import java.util.List;

/**
 * Spells classes as a class file does. Each is spelt once: the JDK and ASM would copy and hash its
 * name at every use, often enough for the JIT to start on that during the first use.
 */
final class Descriptors extends ClassValue<String[]> {
  private static final Descriptors KNOWN = new Descriptors();
  private static final int INTERNAL = 0;
  private static final int DESCRIPTOR = 1;

  private Descriptors() {}

  /** Returns a name such as {@code java/lang/String}. */
  static String internal(Class<?> type) {
    return KNOWN.get(type)[INTERNAL];
  }

  /** Returns a descriptor such as {@code Ljava/lang/String;}. */
  static String descriptor(Class<?> type) {
    return KNOWN.get(type)[DESCRIPTOR];
  }

  /** Returns a method's descriptor, such as {@code (IJ)V}. */
  static String descriptor(Class<?> returnType, List<Class<?>> parameters) {
    StringBuilder descriptor = new StringBuilder(128).append('(');
    for (int i = 0; i < parameters.size(); i++) {
      descriptor.append(descriptor(parameters.get(i)));
    }
    return descriptor.append(')').append(descriptor(returnType)).toString();
  }

  /**
   * Returns both spellings in a plain array. An object of this library's would keep its loader
   * alive for as long as the class lives.
   */
  @Override
  protected String[] computeValue(Class<?> type) {
    return new String[] {type.getName().replace('.', '/'), type.descriptorString()};
  }
}
