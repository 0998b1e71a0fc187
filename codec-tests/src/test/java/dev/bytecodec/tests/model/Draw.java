package dev.bytecodec.tests.model;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The drawing of one value of compiled types.
 *
 * @param outer the class that the types are nested in
 * @param recursions how many more times a type may hold itself
 */
record Draw(Random random, Class<?> outer, AtomicInteger recursions) {
  /** Builds a record through its constructor, or a class through its fields, with no codec. */
  Object create(String name, List<String> fields, List<@Nullable Object> values) {
    try {
      Class<?> type = nested(name);
      if (type.isRecord()) {
        return type.getConstructors()[0].newInstance(values.toArray());
      }
      Object object = type.getConstructor().newInstance();
      for (int i = 0; i < fields.size(); i++) {
        Field field = type.getDeclaredField(fields.get(i));
        field.setAccessible(true);
        field.set(object, values.get(i));
      }
      return object;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  Class<?> nested(String name) {
    try {
      return outer.getClassLoader().loadClass(outer.getName() + "$" + name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }
}
