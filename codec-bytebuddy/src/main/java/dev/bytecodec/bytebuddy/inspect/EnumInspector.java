package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Inspects an enum. */
final class EnumInspector {
  private EnumInspector() {}

  /** Returns the shape of a use of an enum, or of one of its constants' classes. */
  static Shape inspect(Inspection inspection, JavaType use, boolean asKey, Site site) {
    Annotations annotations = inspection.annotations;
    Class<?> raw = use.rawType().isEnum() ? use.rawType() : use.rawType().getSuperclass();
    Shape shape = names(annotations, raw, Map.of(), site);
    if (annotations.isPlainJdk(raw) || !(shape instanceof Shape.Enumeration names)) {
      return shape;
    }
    inspection.noticeIgnored(Types.of(raw), names, site);
    return Creators.marked(annotations, raw).isEmpty() && Creators.inverse(annotations, raw) == null
        ? names
        : new CodedEnums(inspection, names, site).inspect(use, asKey);
  }

  /** The names that a dialect declared for a constant go before those of its annotations. */
  static Shape names(
      Annotations annotations, Class<?> type, Map<String, List<String>> declared, Site site) {
    annotations.checkMixIn(type, site);
    Object[] constants = constants(type);
    if (constants == null) {
      site.refuse(
          "the constants of " + type.getSimpleName() + " are not made yet, or failed to be");
      return new Shape.Unbindable(type);
    }
    Map<String, Field> fields = new HashMap<>();
    for (Field field : type.getDeclaredFields()) {
      fields.put(field.getName(), field);
    }
    WireNames wireNames = new WireNames(annotations.convention(type));
    List<String> names = new ArrayList<>();
    Map<String, Integer> ordinals = new HashMap<>();
    int other = -1;
    for (int ordinal = 0; ordinal < constants.length; ordinal++) {
      String javaName = ((Enum<?>) constants[ordinal]).name();
      Field field = Objects.requireNonNull(fields.get(javaName));
      Site here = site.member(type, javaName);
      String name = wireNames.of(javaName, annotations.on(field).rename());
      List<String> aliases = WireNames.aliases(annotations.on(field).alias());
      List<String> given = declared.get(javaName);
      if (given != null) {
        name = given.get(0);
        aliases = given;
      }
      wireNames.claim(javaName, name, aliases, here);
      refuseFieldAnnotations(annotations.of(field), here);
      names.add(name);
      ordinals.put(name, ordinal);
      for (String alias : aliases) {
        ordinals.put(alias, ordinal);
      }
      if (annotations.on(field).hasOther()) {
        if (other >= 0) {
          here.refuse("@Other is on " + ((Enum<?>) constants[other]).name() + " already");
        }
        other = ordinal;
      }
    }
    return new Shape.Enumeration(
        type, List.of(constants), names, ordinals, other, annotations.policy(type).ignoresCase());
  }

  private static Object @Nullable [] constants(Class<?> type) {
    try {
      return type.getEnumConstants();
    } catch (ExceptionInInitializerError | NoClassDefFoundError failed) {
      return null;
    }
  }

  private static void refuseFieldAnnotations(List<Annotation> annotations, Site site) {
    for (Annotation annotation : annotations) {
      if (Annotations.isOurs(annotation)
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
