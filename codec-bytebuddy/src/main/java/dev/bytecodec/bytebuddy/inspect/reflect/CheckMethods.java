package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.annotation.Check;
import dev.bytecodec.bytebuddy.runtime.MethodCheck;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.Constraint;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Check} into the constraint that calls the method which it names. */
final class CheckMethods {
  private CheckMethods() {}

  /** Returns the constraint, or none if the owner lacks the method. */
  static List<Constraint> resolve(
      Annotations annotations, Check check, @Nullable Class<?> owner, JavaType type, Site site) {
    Method method = owner == null ? null : find(annotations, check.value(), owner, type);
    if (method == null) {
      site.refuse(
          "@Check needs the method static boolean "
              + check.value()
              + "("
              + type.bare()
              + "), or a void one, in "
              + (owner == null ? "a type that has this one as a field" : owner.getSimpleName()));
    }
    if (method == null || !Reflection.open(method, site)) {
      return List.of();
    }
    String code = check.code().isEmpty() ? check.value() : check.code();
    String message =
        check.message().isEmpty() ? "the value fails the check " + check.value() : check.message();
    return List.of(new MethodCheck(method, code, message));
  }

  private static @Nullable Method find(
      Annotations annotations, String name, Class<?> owner, JavaType type) {
    List<Method> candidates = annotations.staticMethods(owner, name, 1);
    if (owner.isAssignableFrom(type.rawType())) {
      candidates.addAll(Reflection.methods(owner, name, 0, false));
    }
    for (Method method : candidates) {
      if ((method.getParameterCount() == 0 || Reflection.takes(method, type))
          && (method.getReturnType() == boolean.class || method.getReturnType() == void.class)) {
        return method;
      }
    }
    return null;
  }
}
