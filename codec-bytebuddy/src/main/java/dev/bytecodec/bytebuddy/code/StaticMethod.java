package dev.bytecodec.bytebuddy.code;

import java.util.List;

/**
 * A static method of a generated class, which need not have been written yet.
 *
 * @param owner the internal name of the class
 */
public record StaticMethod(
    String owner, String name, Class<?> returnType, List<Class<?>> parameters) {
  String descriptor() {
    return Descriptors.descriptor(returnType, parameters);
  }
}
