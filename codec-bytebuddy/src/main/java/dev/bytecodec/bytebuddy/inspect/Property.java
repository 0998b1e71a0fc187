package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Rename;
import dev.bytecodec.engine.JavaType;
import dev.bytecodec.engine.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java members that stand for one field of a struct, gathered by name. */
final class Property {
  final String name;
  @Nullable Field field;
  @Nullable Method getter;
  final List<Method> setters = new ArrayList<>();
  @Nullable Parameter parameter;
  int parameterIndex = -1;

  private final List<Annotation> annotations = new ArrayList<>();

  Property(String name) {
    this.name = name;
  }

  /** Returns whether an annotation is one of this library's. */
  static boolean isOurs(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals(Rename.class.getPackageName());
  }

  static boolean hasOurs(AnnotatedElement element) {
    for (Annotation annotation : element.getAnnotations()) {
      if (isOurs(annotation)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the annotations of a member. */
  void annotateFrom(AnnotatedElement element) {
    for (Annotation annotation : element.getAnnotations()) {
      annotations.add(annotation);
    }
  }

  /** Adds the annotations of an overridden method, but for those that the property has already. */
  void inheritFrom(Method overridden) {
    for (Annotation annotation : overridden.getAnnotations()) {
      if (annotation(annotation.annotationType()) == null) {
        annotations.add(annotation);
      }
    }
  }

  <A extends Annotation> @Nullable A annotation(Class<A> type) {
    for (Annotation annotation : annotations) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  /** Returns whether any member carries one of this library's annotations. */
  boolean isAnnotated() {
    for (Annotation annotation : annotations) {
      if (isOurs(annotation)) {
        return true;
      }
    }
    return false;
  }

  /** Refuses an annotation that two members carry with different values. */
  void refuseConflicts(Site site) {
    for (Annotation annotation : annotations) {
      Annotation first = annotation(annotation.annotationType());
      if (isOurs(annotation) && !annotation.equals(first)) {
        site.refuse(
            "its members disagree on @"
                + annotation.annotationType().getSimpleName()
                + "; keep one");
      }
    }
  }

  boolean isDeclaredNullable() {
    return Types.hasNullable(annotations.toArray(new Annotation[0]));
  }

  boolean hasPublicField() {
    return field != null && Modifier.isPublic(field.getModifiers());
  }

  boolean hasFinalField() {
    return field != null && Modifier.isFinal(field.getModifiers());
  }

  /** Returns a type that is written in a member of {@code owner} or of one of its supertypes. */
  static JavaType resolve(JavaType owner, Class<?> declaringClass, AnnotatedType written) {
    return Types.within(Types.asSupertype(owner, declaringClass), written);
  }
}
