package dev.bytecodec.spring.body;

import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Turns what Spring knows of a body into types that can be bound. */
public final class BodyTypes {
  /** A variable stands for its bound, which may hold the variable again. */
  private static final int MAX_DEPTH = 8;

  private BodyTypes() {}

  /** Returns a type without variables or wildcards, in which the unknown is {@code Object}. */
  public static Type resolve(ResolvableType type) {
    return resolve(type, MAX_DEPTH).getType();
  }

  private static ResolvableType resolve(ResolvableType type, int depth) {
    Class<?> raw = depth == 0 ? Object.class : type.toClass();
    if (raw.getTypeParameters().length == 0) {
      return ResolvableType.forClass(raw);
    }
    ResolvableType[] arguments = new ResolvableType[raw.getTypeParameters().length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = resolve(type.getGeneric(i), depth - 1);
    }
    return ResolvableType.forClassWithGenerics(raw, arguments);
  }

  /** Returns the classes that a resolved type names, with those of elements for arrays. */
  public static List<Class<?>> classesIn(Type type) {
    if (type instanceof ParameterizedType generic) {
      List<Class<?>> classes = new ArrayList<>(classesIn(generic.getRawType()));
      for (Type argument : generic.getActualTypeArguments()) {
        classes.addAll(classesIn(argument));
      }
      return classes;
    }
    Class<?> plain = (Class<?>) type;
    return plain.isArray() ? classesIn(plain.getComponentType()) : List.of(plain);
  }

  /** Returns the classes of all the values that a codec reads and writes. */
  public static Set<Class<?>> classesIn(Description description) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    gather(description.root(), classes);
    description.definitions().values().forEach(definition -> gather(definition, classes));
    return classes;
  }

  private static void gather(WireType type, Set<Class<?>> classes) {
    // Of other kinds, Object is only the lack of a class, as for a tag or a null.
    if (type.javaClass() != Object.class || type.kind() == WireType.Kind.ANY) {
      classes.add(type.javaClass());
    }
    type.key().ifPresent(key -> gather(key, classes));
    type.element().ifPresent(element -> gather(element, classes));
    for (WireField field : type.fields()) {
      // A key that is only accepted and dropped is described as any value.
      if (field.isEncoded() || field.type().kind() != WireType.Kind.ANY) {
        gather(field.type(), classes);
      }
    }
    if (type.kind() == WireType.Kind.UNION) {
      type.variants().forEach(variant -> gather(variant.type(), classes));
    }
  }

  /** Returns the topmost sealed type above a class, whose codec writes the tag, or the class. */
  public static Class<?> sealedRoot(Class<?> type) {
    for (Class<?> parent : parentsOf(type)) {
      if (parent.isSealed() && !isJdk(parent)) {
        return sealedRoot(parent);
      }
    }
    return type;
  }

  /** Returns the superclass, if any, and the interfaces. */
  public static List<Class<?>> parentsOf(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(Arrays.asList(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(0, type.getSuperclass());
    }
    return parents;
  }

  /** Returns a class and all above it, but for those of the JDK. */
  public static Stream<Class<?>> lineage(Class<?> type) {
    return isJdk(type)
        ? Stream.empty()
        : Stream.concat(Stream.of(type), parentsOf(type).stream().flatMap(BodyTypes::lineage));
  }

  public static boolean isJdk(Class<?> type) {
    return ClassUtils.isPrimitiveOrWrapper(type) || type.getName().startsWith("java.");
  }
}
