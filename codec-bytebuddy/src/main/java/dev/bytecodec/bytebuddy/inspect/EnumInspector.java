package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.bytebuddy.shape.Shape;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Inspects an enum. */
final class EnumInspector {
  private EnumInspector() {}

  static Shape inspect(Class<?> type, Site site) {
    Object[] constants = type.getEnumConstants();
    if (constants == null) {
      site.refuse(
          "the constants of " + type.getSimpleName() + " are not made yet, or failed to be");
      return new Shape.Unbindable(type);
    }
    Map<String, Field> fields = new HashMap<>();
    for (Field field : type.getDeclaredFields()) {
      fields.put(field.getName(), field);
    }
    WireNames wireNames = new WireNames(type);
    List<String> names = new ArrayList<>();
    Map<String, Integer> ordinals = new HashMap<>();
    int other = -1;
    for (int ordinal = 0; ordinal < constants.length; ordinal++) {
      String javaName = ((Enum<?>) constants[ordinal]).name();
      Field field = Objects.requireNonNull(fields.get(javaName));
      Site here = site.member(type.getSimpleName(), javaName);
      String name = wireNames.of(javaName, field.getAnnotation(Rename.class));
      List<String> aliases = WireNames.aliases(field.getAnnotation(Alias.class));
      wireNames.claim(javaName, name, aliases, here);
      refuseFieldAnnotations(field, here);
      names.add(name);
      ordinals.put(name, ordinal);
      for (String alias : aliases) {
        ordinals.put(alias, ordinal);
      }
      if (field.isAnnotationPresent(Other.class)) {
        if (other >= 0) {
          here.refuse("@Other is on " + ((Enum<?>) constants[other]).name() + " already");
        }
        other = ordinal;
      }
    }
    return new Shape.Enumeration(type, List.of(constants), names, ordinals, other);
  }

  private static void refuseFieldAnnotations(Field constant, Site site) {
    for (Annotation annotation : constant.getAnnotations()) {
      if (Property.isOurs(annotation)
          && !(annotation instanceof Rename
              || annotation instanceof Alias
              || annotation instanceof Other)) {
        site.refuse(
            "@"
                + annotation.annotationType().getSimpleName()
                + " does not apply to an enum constant");
      }
    }
  }
}
