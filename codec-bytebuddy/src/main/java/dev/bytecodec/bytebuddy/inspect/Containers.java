package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.engine.JavaType;
import dev.bytecodec.engine.Types;
import dev.bytecodec.spi.TextForm;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import org.jspecify.annotations.Nullable;

/** Inspects collections and maps, and chooses the class to build for an interface. */
final class Containers {
  private Containers() {}

  static Shape sequence(Inspection inspection, JavaType type, Site site) {
    JavaType element = Types.asSupertype(type, Iterable.class).argument(0);
    Shape shape = inspection.shapeOf(inspection.asMember(element), site);
    Factory factory = factory(type, element, site);
    return factory == null
        ? new Shape.Unbindable(type.raw())
        : new Shape.Sequence(type.raw(), factory, shape);
  }

  static Shape dictionary(Inspection inspection, JavaType type, Site site) {
    JavaType map = Types.asSupertype(type, Map.class);
    Shape key = key(inspection, map.argument(0), site);
    Shape value = inspection.shapeOf(inspection.asMember(map.argument(1)), site);
    Factory factory = factory(type, map.argument(0), site);
    return factory == null
        ? new Shape.Unbindable(type.raw())
        : new Shape.Dictionary(type.raw(), factory, key, value);
  }

  /** Returns how to make an empty one, if the type is a collection or map that can be made. */
  static @Nullable Factory factoryIfAny(JavaType type) {
    Class<?> raw = type.raw();
    Class<?> family = Map.class.isAssignableFrom(raw) ? Map.class : Iterable.class;
    if (family == Iterable.class && !isSequence(raw)) {
      return null;
    }
    Site ignored = Site.root(new ArrayList<>());
    return factory(type, Types.asSupertype(type, family).argument(0), ignored);
  }

  static boolean isSequence(Class<?> raw) {
    return raw == Iterable.class || (Collection.class.isAssignableFrom(raw) && !raw.isRecord());
  }

  private static Shape key(Inspection inspection, JavaType type, Site site) {
    if (type.raw() == String.class || type.raw().isEnum() || type.isUnresolved()) {
      return inspection.shapeOf(type.withNullable(false), site);
    }
    TextForm<?> form = TextForms.forKey(type.raw());
    if (form == null) {
      return Inspection.refuse(
          type,
          site,
          type + " cannot be a map key; use a string, number, boolean, enum, UUID, URI or time");
    }
    return new Shape.Text(type.raw(), form);
  }

  /** Returns how to make the container, whose elements or keys are of the type {@code ordered}. */
  private static @Nullable Factory factory(JavaType type, JavaType ordered, Site site) {
    Class<?> raw = type.raw();
    if (raw == EnumSet.class) {
      return new Factory(Reflection.jdkMethod(raw, "noneOf", Class.class), ordered.raw());
    }
    if (raw == EnumMap.class) {
      return new Factory(
          Objects.requireNonNull(Reflection.constructor(raw, Class.class)), ordered.raw());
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
        && !Comparable.class.isAssignableFrom(ordered.raw())) {
      site.refuse(type + " is sorted, but " + ordered + " is not Comparable");
      return null;
    }
    if (!Reflection.isJdk(raw) && !checkNoState(raw, site)) {
      return null;
    }
    return Reflection.open(constructor, site) ? new Factory(constructor, null) : null;
  }

  /** A container is written as its content alone, so a public field of its own would be lost. */
  private static boolean checkNoState(Class<?> raw, Site site) {
    for (Field field : raw.getFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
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

  private static boolean isSorted(Class<?> raw) {
    return SortedSet.class.isAssignableFrom(raw)
        || SortedMap.class.isAssignableFrom(raw)
        || raw == PriorityQueue.class;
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
