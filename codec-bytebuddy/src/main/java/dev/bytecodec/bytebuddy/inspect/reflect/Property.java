package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.With;
import dev.bytecodec.internal.engine.JavaType;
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
public final class Property {
  public final String name;
  public @Nullable Field field;
  public @Nullable Method getter;
  public final List<Method> setters = new ArrayList<>();
  public @Nullable Parameter parameter;
  public @Nullable AnnotatedType parameterType;
  public int parameterIndex = -1;

  private final List<Annotation> annotations = new ArrayList<>();

  public Property(String name) {
    this.name = name;
  }

  /** Adds the annotations of a member. */
  public void annotate(List<Annotation> more) {
    annotations.addAll(more);
  }

  /**
   * Adds the annotations of an overridden method, but for those of this library's that the property
   * has already.
   */
  public void inherit(List<Annotation> overridden) {
    for (Annotation annotation : overridden) {
      if (!Annotations.isOurs(annotation) || firstLike(annotation) == null) {
        annotations.add(annotation);
      }
    }
  }

  public List<Annotation> annotations() {
    return List.copyOf(annotations);
  }

  /** Returns this library's annotations on any of its members. */
  public CodecAnnotations own() {
    return new CodecAnnotations(annotations);
  }

  private @Nullable Annotation firstLike(Annotation annotation) {
    return Annotations.find(annotations, annotation.annotationType());
  }

  /**
   * Returns the type that its members spell, with the annotations that speak of its value: its own,
   * those of a mix-in, and the {@link Coerce} of its owner.
   */
  public JavaType annotatedType(JavaType spelt, Class<?> owner, Annotations source) {
    List<Annotation> ofValue = valueAnnotations();
    JavaType written =
        Reflection.merged(
            Reflection.merged(spelt, source.mixedInType(field)), source.mixedInType(getter));
    JavaType type = withoutEchoes(written, ofValue).annotated(ofValue);
    Coerce ofOwner = source.inherited(owner).coerce();
    return (ofOwner == null || new CodecAnnotations(type.annotations()).has("Coerce"))
        ? type
        : type.annotated(List.of(ofOwner));
  }

  /**
   * The compiler records an annotation in front of an array field twice: for the field, and for the
   * innermost element. This removes the second.
   */
  private static JavaType withoutEchoes(JavaType type, List<Annotation> ofField) {
    if (!type.rawType().isArray() || ofField.isEmpty()) {
      return type;
    }
    List<Annotation> kept = new ArrayList<>(type.argument(0).annotations());
    if (!type.argument(0).rawType().isArray()) {
      kept.removeAll(ofField);
    }
    return type.withArgument(0, withoutEchoes(type.argument(0), ofField).withAnnotations(kept));
  }

  /**
   * Returns the annotations that may speak of the value rather than of the field: the foreign ones,
   * and some of ours.
   */
  private List<Annotation> valueAnnotations() {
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
  public boolean isAnnotated() {
    return Annotations.hasOurs(annotations);
  }

  /** Refuses an annotation that two members carry with different values. */
  public void refuseConflicts(Site site) {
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
  public boolean isComputed() {
    return field == null && setters.isEmpty() && parameter == null;
  }

  public boolean hasPublicField() {
    return field != null && Modifier.isPublic(field.getModifiers());
  }

  public boolean hasFinalField() {
    return field != null && Modifier.isFinal(field.getModifiers());
  }

  public boolean isTransient() {
    return field != null && Modifier.isTransient(field.getModifiers());
  }
}
