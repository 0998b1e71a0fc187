package dev.bytecodec.bytebuddy.inspect;

import java.lang.invoke.MethodType;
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

  static Method jdkMethod(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Returns the static methods of a name and arity in a class and its superclasses, its own first.
   */
  static List<Method> staticMethods(Class<?> type, String name, int parameterCount) {
    List<Method> found = new ArrayList<>();
    for (Class<?> level = type; level != null && !isJdk(level); level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (Modifier.isStatic(method.getModifiers())
            && method.getName().equals(name)
            && method.getParameterCount() == parameterCount) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** Returns whether a value of one class can stand for another, boxed or unboxed if need be. */
  static boolean fits(Class<?> value, Class<?> target) {
    return box(target).isAssignableFrom(box(value));
  }

  private static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }
}
