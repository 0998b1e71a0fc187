package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsEnum;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.Refused;
import dev.bytecodec.bytebuddy.inspect.declaration.DeclarationReader;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.CodecAnnotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.Containers;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Declares the user's classes, and all enums, by this library's annotations. It is the last reader
 * that a registry asks, so it also reads a class that has to be declared and that no reader claims.
 */
public final class AnnotationReader implements DeclarationReader {
  private final Annotations annotations;
  private final Constraints constraints;

  /** Makes the reader for one inspection. */
  public AnnotationReader(Annotations annotations, Constraints constraints) {
    this.annotations = annotations;
    this.constraints = constraints;
  }

  @Override
  public boolean declares(JavaType type, Site site) {
    Class<?> raw = type.rawType();
    if (raw.isArray() || Reflection.isValueType(raw)) {
      return false;
    }
    if (isEnum(raw) || annotations.isUnion(raw)) {
      return true;
    }
    // A mix-in on Object is for the classes that extend it.
    if (raw == Object.class || annotations.isPlainJdk(raw)) {
      return false;
    }
    return !Containers.isContainer(raw)
        || raw.isRecord()
        || !Creators.marked(annotations, raw).isEmpty();
  }

  /** A constant with a body has a class of its own, which counts as its enum. */
  private static boolean isEnum(Class<?> raw) {
    return Enum.class.isAssignableFrom(raw) && raw != Enum.class;
  }

  @Override
  public @Nullable JavaType namedAs(JavaType type, Site site) {
    return isEnum(type.rawType()) ? null : type.bare();
  }

  @Override
  public ClassDeclaration read(JavaType type, boolean withVariants, Site site) {
    Class<?> raw = type.rawType();
    if (isEnum(raw)) {
      return readEnum(raw.isEnum() ? raw : raw.getSuperclass(), Map.of(), site);
    }
    boolean builtByFactory =
        Modifier.isAbstract(raw.getModifiers()) && Creators.hasFactory(annotations, raw);
    if (withVariants && annotations.isUnion(raw) && !builtByFactory) {
      return new AnnotatedUnion(annotations, type, site).read();
    }
    if (withVariants && annotations.on(raw).tagged() != null) {
      site.refuse(type + " is @Tagged but has no variants; seal it, or register its subtypes");
    }
    return Objects.requireNonNull(
        new AnnotatedObject(annotations, constraints, type, site).read(false));
  }

  @Override
  public @Nullable ClassDeclaration readKey(JavaType type, Site site) {
    if (type.rawType().isEnum()) {
      return readEnum(type.rawType(), Map.of(), site);
    }
    return annotations.isPlainJdk(type.rawType())
        ? null
        : new AnnotatedObject(annotations, constraints, type, site).read(true);
  }

  @Override
  public Set<String> misplacedAnnotations(Class<?> type, Shape shape) {
    return new Placements(annotations, type, shape).misplaced();
  }

  /**
   * Reads an enum.
   *
   * @param given the names that another source has for its constants. They go before those of the
   *     annotations, and if there are any, the enum has no codes
   */
  public ClassDeclaration readEnum(Class<?> type, Map<String, List<String>> given, Site site) {
    annotations.checkMixIn(type, site);
    Enum<?>[] constants = constantsOf(type);
    if (constants == null) {
      return Refused.because(
          "the constants of " + type.getSimpleName() + " are not made yet, or failed to be", site);
    }
    Map<String, Field> fields = new HashMap<>();
    for (Field field : type.getDeclaredFields()) {
      fields.put(field.getName(), field);
    }
    RenameAll convention = annotations.convention(type);
    List<List<String>> names = new ArrayList<>();
    int other = -1;
    for (int ordinal = 0; ordinal < constants.length; ordinal++) {
      String javaName = constants[ordinal].name();
      Field field = Objects.requireNonNull(fields.get(javaName));
      Site here = site.member(type, javaName);
      CodecAnnotations own = annotations.on(field);
      names.add(given.getOrDefault(javaName, own.wireNames(javaName, convention)));
      refuseFieldAnnotations(annotations.of(field), here);
      if (own.has("Other")) {
        if (other >= 0) {
          here.refuse("@Other is on " + constants[other].name() + " already");
        }
        other = ordinal;
      }
    }
    boolean mayHaveCodes = given.isEmpty() && !annotations.isPlainJdk(type);
    return new AsEnum(
        type,
        List.of(constants),
        names,
        other,
        mayHaveCodes ? Creators.ofEnum(annotations, type) : null,
        mayHaveCodes ? Creators.inverse(annotations, type) : null);
  }

  private static Enum<?> @Nullable [] constantsOf(Class<?> type) {
    try {
      return (Enum<?>[]) type.getEnumConstants();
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
