package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what builds a struct, and which property each of its parameters stands for. */
final class Creators {
  private Creators() {}

  /**
   * Returns the marked creator, else the canonical or parameterless constructor, or null if
   * refused.
   */
  static @Nullable Executable find(Annotations annotations, Class<?> type, Site site) {
    String name = type.getSimpleName();
    List<Executable> marked = marked(annotations, type);
    if (marked.size() > 1) {
      site.refuse(name + " has more than one @Creator");
      return null;
    }
    if (!marked.isEmpty() && marked.get(0) instanceof Method method) {
      if (Modifier.isStatic(method.getModifiers())
          && type.isAssignableFrom(method.getReturnType())) {
        return method;
      }
      site.refuse(
          "the @Creator " + name + "." + method.getName() + " must be static and return " + name);
      return null;
    }
    if (Modifier.isAbstract(type.getModifiers())) {
      site.refuse(
          name
              + (type.isInterface() ? " is an interface" : " is abstract")
              + "; seal it, register its subtypes, or give it a static @Creator or an adapter");
      return null;
    }
    if (type.isAnonymousClass()
        || (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()))) {
      site.refuse(type.getName() + " is an inner class; make it a static or top-level one");
      return null;
    }
    if (!marked.isEmpty()) {
      return marked.get(0);
    }
    Constructor<?> constructor =
        type.isRecord() ? canonicalConstructor(type) : Reflection.constructor(type);
    if (constructor == null) {
      site.refuse(
          name + " has no constructor without parameters; add one, or mark one with @Creator");
    }
    return constructor;
  }

  private static Constructor<?> canonicalConstructor(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      parameters[i] = components[i].getType();
    }
    return Objects.requireNonNull(Reflection.constructor(type, parameters));
  }

  /** Returns the one static method that is marked to make a constant from a code, or null. */
  static @Nullable Method ofEnum(Annotations annotations, Class<?> raw) {
    List<Executable> marked = marked(annotations, raw);
    return marked.size() == 1
            && marked.get(0) instanceof Method method
            && Modifier.isStatic(method.getModifiers())
            && method.getParameterCount() == 1
            && method.getReturnType() == raw
        ? method
        : null;
  }

  /** Returns whether a static method is the creator. */
  static boolean hasFactory(Annotations annotations, Class<?> type) {
    List<Executable> marked = marked(annotations, type);
    return !marked.isEmpty() && marked.get(0) instanceof Method;
  }

  static List<Executable> marked(Annotations annotations, Class<?> type) {
    List<Executable> candidates = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    candidates.addAll(List.of(type.getDeclaredMethods()));
    List<Executable> marked = new ArrayList<>();
    for (Executable candidate : candidates) {
      if (!candidate.isSynthetic() && annotations.on(candidate).creator() != null) {
        marked.add(candidate);
      }
    }
    return marked;
  }

  /**
   * Returns the method that is marked {@code @EncodeAs}, if the class has one. An enum may have it
   * from an interface.
   */
  static @Nullable Method inverse(Annotations annotations, Class<?> type) {
    for (Class<?> level :
        type.isEnum() ? annotations.hierarchy(type) : annotations.superclasses(type)) {
      for (Method method : level.getDeclaredMethods()) {
        if (!method.isSynthetic()
            && method.getParameterCount() == 0
            && !Modifier.isStatic(method.getModifiers())
            && annotations.on(method).has("EncodeAs")) {
          return method;
        }
      }
    }
    return null;
  }

  /** Ties each parameter to its property. One that matches none gets a new property in the list. */
  static void tieParameters(
      Annotations annotations,
      Executable creator,
      List<Property> properties,
      @Nullable RenameAll convention,
      Site site) {
    Class<?> type = creator.getDeclaringClass();
    Parameter[] parameters = creator.getParameters();
    // Asked one by one, each parameter would work out the types of all the others too.
    AnnotatedType[] types = creator.getAnnotatedParameterTypes();
    boolean canonical = type.isRecord() && creator.equals(canonicalConstructor(type));
    List<@Nullable String> javaNames = canonical ? List.of() : ParameterNames.of(creator);
    for (int i = 0; i < parameters.length; i++) {
      Property property =
          canonical
              ? properties.get(i)
              : match(
                  javaNames.get(i), annotations.on(parameters[i]).rename(), properties, convention);
      if (property == null) {
        site.refuse(
            "parameter "
                + (i + 1)
                + " of the @Creator of "
                + type.getSimpleName()
                + " has no name; compile with -parameters, or give it @Rename");
      } else if (property.parameter != null) {
        site.member(type, property.name).refuse("two parameters of the @Creator stand for it");
      } else {
        property.parameter = parameters[i];
        property.parameterType = types[i];
        property.parameterIndex = i;
        property.annotate(annotations.of(parameters[i]));
      }
    }
  }

  private static @Nullable Property match(
      @Nullable String javaName,
      @Nullable Rename rename,
      List<Property> properties,
      @Nullable RenameAll convention) {
    for (Property property : properties) {
      if (property.name.equals(javaName)) {
        return property;
      }
    }

    for (Property property : properties) {
      if (rename != null
          && (rename.value().equals(property.name)
              || rename.value().equals(property.own().wireName(property.name, convention)))) {
        return property;
      }
    }
    String name = javaName != null ? javaName : rename != null ? rename.value() : null;
    if (name == null) {
      return null;
    }
    Property property = new Property(name);
    properties.add(property);
    return property;
  }
}
