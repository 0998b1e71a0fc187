package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds members, and gains access to them by the rules of the module system. */
final class Reflection {
  private Reflection() {}

  /** Returns whether a class belongs to the JDK, whose insides are never bound as fields. */
  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return type.getModule().isNamed()
        && (loader == null || loader == ClassLoader.getPlatformClassLoader());
  }

  /** Makes a member usable, or notes the line that its module lacks and returns false. */
  static boolean open(Member member, Site site) {
    if (((AccessibleObject) member).trySetAccessible()) {
      return true;
    }
    Class<?> owner = member.getDeclaringClass();
    Module self = Reflection.class.getModule();
    site.refuse(
        owner.getName()
            + " cannot be reached; add this line to the module-info.java of "
            + owner.getModule().getName()
            + ": opens "
            + owner.getPackageName()
            + (self.isNamed() ? " to " + self.getName() : "")
            + ";");
    return false;
  }

  static @Nullable Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    try {
      return type.getDeclaredConstructor(parameters);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  /**
   * Returns the static or instance methods of a name and arity in a class and its superclasses, its
   * own first.
   */
  static List<Method> methods(Class<?> type, String name, int parameterCount, boolean isStatic) {
    List<Method> found = new ArrayList<>();
    for (Class<?> level = type; level != null && !isJdk(level); level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (Modifier.isStatic(method.getModifiers()) == isStatic
            && method.getName().equals(name)
            && method.getParameterCount() == parameterCount) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** Returns whether a static method gives a value that can stand for a type. */
  static boolean returns(Method method, JavaType target) {
    return method.getReturnType() != void.class
        && fits(Types.of(method.getGenericReturnType()), target);
  }

  /**
   * Returns whether a value of one type can stand for another, boxed or unboxed if need be. A type
   * variable fits.
   */
  static boolean fits(JavaType value, JavaType target) {
    if (value.isUnresolved() || target.isUnresolved()) {
      return true;
    }
    if (!ClassBuilder.box(target.rawType()).isAssignableFrom(ClassBuilder.box(value.rawType()))) {
      return false;
    }
    JavaType seen =
        (target.arguments().isEmpty() || target.rawType().isArray())
            ? value
            : Types.asSupertype(value, target.rawType());
    for (int i = 0; i < target.arguments().size(); i++) {
      if (!fits(seen.argument(i), target.argument(i))) {
        return false;
      }
    }
    return true;
  }
}
