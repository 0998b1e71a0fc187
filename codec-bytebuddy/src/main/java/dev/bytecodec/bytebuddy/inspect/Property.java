package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.With;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.annotation.Annotation;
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
  @Nullable AnnotatedType parameterType;
  int parameterIndex = -1;

  private final List<Annotation> annotations = new ArrayList<>();

  Property(String name) {
    this.name = name;
  }

  /** Adds the annotations of a member. */
  void annotate(List<Annotation> more) {
    annotations.addAll(more);
  }

  /**
   * Adds the annotations of an overridden method, but for those of this library's that the property
   * has already.
   */
  void inherit(List<Annotation> overridden) {
    for (Annotation annotation : overridden) {
      if (!Annotations.isOurs(annotation) || firstLike(annotation) == null) {
        annotations.add(annotation);
      }
    }
  }

  List<Annotation> annotations() {
    return List.copyOf(annotations);
  }

  Marks marks() {
    return new Marks(annotations);
  }

  private @Nullable Annotation firstLike(Annotation annotation) {
    return Annotations.find(annotations, annotation.annotationType());
  }

  /**
   * Returns the annotations that may speak of the value rather than of the field: the foreign ones,
   * and some of ours.
   */
  List<Annotation> valueAnnotations() {
    List<Annotation> ofValue = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (!Annotations.isOurs(annotation)
          || annotation instanceof With
          || annotation instanceof Coerce
          || annotation instanceof Epoch
          || annotation instanceof TimePattern
          || annotation instanceof Check
          || annotation instanceof Check.All) {
        ofValue.add(annotation);
      }
    }
    return ofValue;
  }

  /** Returns whether any member carries one of this library's annotations. */
  boolean isAnnotated() {
    return Annotations.hasOurs(annotations);
  }

  /** Refuses an annotation that two members carry with different values. */
  void refuseConflicts(Site site) {
    for (Annotation annotation : annotations) {
      if (Annotations.isOurs(annotation)
          && !(annotation instanceof Check)
          && !annotation.equals(firstLike(annotation))) {
        site.refuse(
            "its members disagree on @"
                + annotation.annotationType().getSimpleName()
                + "; keep one");
      }
    }
  }

  /** Returns whether there is only a getter. */
  boolean isComputed() {
    return field == null && setters.isEmpty() && parameter == null;
  }

  boolean hasPublicField() {
    return field != null && Modifier.isPublic(field.getModifiers());
  }

  boolean hasFinalField() {
    return field != null && Modifier.isFinal(field.getModifiers());
  }

  boolean isTransient() {
    return field != null && Modifier.isTransient(field.getModifiers());
  }

  /** Returns a type that is written in a member of {@code owner} or of one of its supertypes. */
  static JavaType resolve(JavaType owner, Class<?> declaringClass, AnnotatedType written) {
    return Types.within(Types.asSupertype(owner, declaringClass), written);
  }
}
