package dev.bytecodec.bytebuddy.code;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the public methods of the JDK and of this library that generated code calls. */
public final class Methods {
  private static final Map<Class<?>, Method[]> DECLARED = new ConcurrentHashMap<>();

  private Methods() {}

  /** Returns the one public method of that name that a class of this library declares. */
  public static Method named(Class<?> type, String name) {
    Method[] declared = DECLARED.get(type);
    if (declared == null) {
      declared = type.getDeclaredMethods();
      DECLARED.put(type, declared);
    }
    for (Method method : declared) {
      if (method.getName().equals(name) && Modifier.isPublic(method.getModifiers())) {
        return method;
      }
    }
    throw new IllegalArgumentException("no method " + type.getName() + "." + name);
  }

  /** Returns the public method with the given parameters. */
  public static Method of(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
