package dev.bytecodec.jackson;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reflection, for the few things that generated code has no instruction for. */
final class Handles {
  private Handles() {}

  /** Makes a member usable, or refuses it with the line that its module lacks. */
  static boolean open(Subject subject, Member member) {
    if (((AccessibleObject) member).trySetAccessible()) {
      return true;
    }
    Class<?> owner = member.getDeclaringClass();
    subject.refuse(
        owner.getName()
            + " cannot be reached; add this line to the module-info.java of "
            + owner.getModule().getName()
            + ": opens "
            + owner.getPackageName()
            + (Handles.class.getModule().isNamed()
                ? " to dev.bytecodec.bytebuddy, dev.bytecodec.jackson;"
                : ";"));
    return false;
  }

  /** Returns a new instance of a class that an annotation names, or null if that is refused. */
  static @Nullable Object instantiate(Subject subject, Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      return open(subject, constructor) ? create(constructor) : null;
    } catch (NoSuchMethodException e) {
      subject.refuse(type.getName() + " needs a constructor without parameters");
      return null;
    }
  }

  static Function<Object, @Nullable Object> getter(Subject subject, Member member) {
    open(subject, member);
    if (member instanceof Method method) {
      return object -> invoke(method, object);
    }
    return object -> {
      try {
        return ((Field) member).get(object);
      } catch (IllegalAccessException e) {
        throw unchecked(e);
      }
    };
  }

  static BiConsumer<Object, @Nullable Object> setter(Subject subject, Field field) {
    open(subject, field);
    return (object, value) -> {
      try {
        field.set(object, value);
      } catch (IllegalAccessException e) {
        throw unchecked(e);
      }
    };
  }

  static @Nullable Object invoke(
      Method method, @Nullable Object receiver, @Nullable Object... arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  static Object create(Constructor<?> constructor) {
    try {
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw unchecked(e);
    }
  }

  /** What the user's code threw is passed on as it is, unless it is a checked exception. */
  private static RuntimeException unchecked(ReflectiveOperationException failure) {
    Throwable cause = failure.getCause() != null ? failure.getCause() : failure;
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException thrown ? thrown : new IllegalStateException(cause);
  }
}
