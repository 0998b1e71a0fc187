package dev.bytecodec.bytebuddy.inspect;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Stands in for the creator of a class that a dialect declares as one that is only written. */
final class NoCreator {
  private NoCreator() {}

  static Method method(String name) {
    return Reflection.methods(NoCreator.class, name, name.equals("forValue") ? 1 : 0, true).get(0);
  }

  @SuppressWarnings("DoNotCallSuggester") // Generated code is meant to call it.
  static Object forObject() {
    throw new UnsupportedOperationException("its class has no creator, and can only be encoded");
  }

  static Object forValue(@Nullable Object unused) {
    return forObject();
  }
}
