package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import org.jspecify.annotations.Nullable;

/** Knows how to make collections and maps, and chooses the class to build for an interface. */
public final class Containers {
  private Containers() {}

  public static boolean isContainer(Class<?> raw) {
    return raw == Iterable.class
        || Collection.class.isAssignableFrom(raw)
        || Map.class.isAssignableFrom(raw);
  }

  /** Returns how to make an empty one, if the type is a collection or map that can be made. */
  static @Nullable Factory factoryIfAny(JavaType type) {
    Class<?> raw = type.rawType();
    Class<?> family = Map.class.isAssignableFrom(raw) ? Map.class : Iterable.class;
    if (!isContainer(raw)) {
      return null;
    }
    return factory(type, Types.asSupertype(type, family).argument(0), Site.unreported());
  }

  /** Returns how to make the container, whose elements or keys are of the type {@code ordered}. */
  public static @Nullable Factory factory(JavaType type, JavaType ordered, Site site) {
    Class<?> raw = type.rawType();
    if (raw == EnumSet.class) {
      return new Factory(Methods.of(raw, "noneOf", Class.class), ordered.rawType());
    }
    if (raw == EnumMap.class) {
      return new Factory(
          Objects.requireNonNull(Reflection.constructor(raw, Class.class)), ordered.rawType());
    }
    if (raw == IdentityHashMap.class || raw == WeakHashMap.class) {
      site.refuse(type + " would not find or keep the keys that are decoded into it");
      return null;
    }
    Class<?> concrete = Modifier.isAbstract(raw.getModifiers()) ? implementation(raw) : raw;
    Constructor<?> constructor = concrete == null ? null : Reflection.constructor(concrete);
    if (constructor == null) {
      site.refuse(
          type + " has no constructor without parameters; declare a standard collection or map");
      return null;
    }
    if (isSorted(raw)
        && Reflection.isJdk(raw)
        && !Comparable.class.isAssignableFrom(ordered.rawType())) {
      site.refuse(type + " is sorted, but " + ordered + " is not Comparable");
      return null;
    }
    if (!Reflection.isJdk(raw) && !checkNoState(raw, site)) {
      return null;
    }
    return Reflection.open(constructor, site) ? new Factory(constructor, null) : null;
  }

  /** A container is written as its content alone, so a property of its own would be lost. */
  private static boolean checkNoState(Class<?> raw, Site site) {
    for (Field field : ownFields(raw)) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && (Modifier.isPublic(field.getModifiers()) || hasSetter(raw, field))) {
        site.refuse(
            raw.getSimpleName()
                + " is written as its elements alone, so its field "
                + field.getName()
                + " would be lost; make it transient, or hold the container in a record");
        return false;
      }
    }
    return true;
  }

  private static List<Field> ownFields(Class<?> raw) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = raw; !Reflection.isJdk(level); level = level.getSuperclass()) {
      fields.addAll(List.of(level.getDeclaredFields()));
    }
    return fields;
  }

  private static boolean hasSetter(Class<?> raw, Field field) {
    String name =
        "set" + Character.toUpperCase(field.getName().charAt(0)) + field.getName().substring(1);
    return !Reflection.methods(raw, name, 1, false).isEmpty();
  }

  private static boolean isSorted(Class<?> raw) {
    return SortedSet.class.isAssignableFrom(raw)
        || SortedMap.class.isAssignableFrom(raw)
        || raw.getName().equals("java.util.PriorityQueue");
  }

  /** Returns the first standard class that fits. Those that keep the input's order come first. */
  private static @Nullable Class<?> implementation(Class<?> declared) {
    Class<?> common =
        firstFitting(declared, List.of(ArrayList.class, LinkedHashSet.class, LinkedHashMap.class));
    return common != null
        ? common
        : firstFitting(
            declared,
            List.of(
                TreeSet.class,
                ArrayDeque.class,
                LinkedBlockingDeque.class,
                TreeMap.class,
                ConcurrentHashMap.class,
                ConcurrentSkipListMap.class));
  }

  private static @Nullable Class<?> firstFitting(Class<?> declared, List<Class<?>> candidates) {
    for (Class<?> candidate : candidates) {
      if (declared.isAssignableFrom(candidate)) {
        return candidate;
      }
    }
    return null;
  }
}
