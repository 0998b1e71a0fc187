package dev.bytecodec.bytebuddy.runtime;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Calls the creators that have too many parameters for a method handle. */
public final class WideCalls {
  private WideCalls() {}

  /** Calls a constructor or static method, and throws what it throws. */
  public static Object create(Executable creator, Object[] arguments) throws Throwable {
    try {
      return creator instanceof Method method
          ? method.invoke(null, arguments)
          : ((Constructor<?>) creator).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
