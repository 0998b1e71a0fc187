package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * The constraint of a {@code @Check}: a method of the user's that returns false or throws to refuse
 * a value.
 */
public final class MethodCheck implements Constraint {
  private final MethodHandle method;
  private final boolean answers;
  private final String code;
  private final String message;

  /**
   * Makes the constraint of an opened method that takes the value, as its parameter or as its
   * receiver.
   */
  public MethodCheck(Method method, String code, String message) {
    try {
      MethodType generic = MethodType.methodType(boolean.class, Object.class);
      this.method = MethodHandles.lookup().unreflect(method).asFixedArity().asType(generic);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("inspection did not open " + method, e);
    }
    this.answers = method.getReturnType() != void.class;
    this.code = code;
    this.message = message;
  }

  @Override
  public @Nullable Violation check(Object value) {
    try {
      return (boolean) method.invokeExact(value) || !answers ? null : new Violation(code, message);
    } catch (Violation violation) {
      return violation;
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw new CodedFailure(code, e);
    }
  }

  /** Carries what a check threw, with the check's code, to where the failure is made. */
  static final class CodedFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CodedFailure(String code, Throwable cause) {
      super(code, cause, false, false);
    }
  }
}
