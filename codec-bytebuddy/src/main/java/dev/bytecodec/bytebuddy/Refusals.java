package dev.bytecodec.bytebuddy;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import java.util.List;
import net.bytebuddy.jar.asm.ClassTooLargeException;
import net.bytebuddy.jar.asm.MethodTooLargeException;

/**
 * Makes the exceptions for types that cannot be bound. They are returned as plain {@link
 * RuntimeException}s, so that verifying a caller does not load their classes.
 */
final class Refusals {
  private Refusals() {}

  static RuntimeException of(JavaType type, List<String> faults) {
    return new DefinitionException(type.toString(), faults);
  }

  /**
   * Turns ASM's complaint about a class or method that is too large into a refusal of the type. Any
   * other exception is returned as it is.
   */
  static RuntimeException ifTooLarge(IndexOutOfBoundsException e, JavaType type, Shape shape) {
    if (!(e instanceof MethodTooLargeException || e instanceof ClassTooLargeException)) {
      return e;
    }
    return of(
        type,
        List.of(
            shape.javaClass().getName() + " has more fields than one class can serve; split it"));
  }
}
