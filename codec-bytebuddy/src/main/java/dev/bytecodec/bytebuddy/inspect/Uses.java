package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.With;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Coercion;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.value.Text;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inspects one use of a type: its nullness, and the annotations that stand on that use. From the
 * outside in, a shape is coerced from null markers, nullable, checked, and then an adapter's or the
 * type's own.
 */
final class Uses {
  private Uses() {}

  static Shape inspect(Inspection inspection, JavaType type, Site site) {
    if (type.isNullable()) {
      if (type.rawType().isPrimitive()) {
        return site.unbindable(
            type, "a primitive cannot be null; use its box, or remove @Nullable");
      }
      return coerced(
          inspection, type, new Shape.OrNull(inspection.shapeOf(type.withNullable(false), site)));
    }
    Coercion coercion = coercionOf(inspection, type);
    Shape shape = null;
    if (!type.annotations().isEmpty()
        && new Marks(type.annotations()).with() == null
        && !holdsContent(type.rawType())) {
      shape = TimeFormats.find(type, coercion != null, site);
    }
    if (shape == null && mayBeAdapted(inspection, type)) {
      shape = Adapters.find(inspection, type, site);
    }
    if (shape == null) {
      shape = coerced(inspection, type, inspection.classify(type, site));
    }
    List<Constraint> constraints = inspection.constraints.ofUse(type, shape, site);
    return constraints.isEmpty() ? shape : new Shape.Checked(shape, constraints);
  }

  private static boolean mayBeAdapted(Inspection inspection, JavaType type) {
    return inspection.declarations != null
        || !inspection.settings.adapters().isEmpty()
        || namesAdapter(inspection, type);
  }

  /** Returns whether this use of a type, or its class, names an adapter. */
  private static boolean namesAdapter(Inspection inspection, JavaType type) {
    Class<?> raw = type.rawType();
    return new Marks(type.annotations()).with() != null
        || (!inspection.annotations.isPlainJdk(raw)
            && inspection.annotations.on(raw).with() != null);
  }

  private static boolean holdsContent(Class<?> raw) {
    return (raw.isArray() && raw != byte[].class)
        || Containers.isContainer(raw)
        || OptionalKind.of(raw) != null;
  }

  /**
   * Returns the content of a container or optional, with those of its annotations that reach
   * through it.
   */
  static JavaType handOn(Inspection inspection, JavaType container, JavaType content) {
    List<Annotation> handed = new ArrayList<>();
    for (Annotation annotation : container.annotations()) {
      boolean reaches =
          annotation instanceof Coerce
              || annotation instanceof Epoch
              || annotation instanceof TimePattern
              || (annotation instanceof With && OptionalKind.of(container.rawType()) != null);
      if (reaches && Annotations.find(content.annotations(), annotation.annotationType()) == null) {
        handed.add(annotation);
      }
    }
    JavaType reached = content.annotated(handed);
    return inspection.declarations == null ? reached : DeclaredUse.handOn(container, reached);
  }

  private static @Nullable Coercion coercionOf(Inspection inspection, JavaType type) {
    Coerce own = new Marks(type.annotations()).coerce();
    return own == null
        ? inspection.settings.coercion()
        : new Coercion(Set.copyOf(List.of(own.nulls())), own.emptyObjects());
  }

  private static Shape coerced(Inspection inspection, JavaType type, Shape shape) {
    Coercion coercion = coercionOf(inspection, type);
    if (coercion == null || !canCoerce(shape, coercion)) {
      return shape;
    }
    boolean refusesNull = shape instanceof Shape.Maybe && inspection.constraints.refuseNull(type);
    return refusesNull ? shape : new Shape.Coerced(shape, coercion);
  }

  private static boolean canCoerce(Shape shape, Coercion coercion) {
    if (shape instanceof Shape.OrNull || shape instanceof Shape.Maybe) {
      boolean leftToOptional =
          shape instanceof Shape.OrNull && OptionalKind.of(shape.javaClass()) != null;
      return !coercion.nulls().isEmpty() && !leftToOptional;
    }
    if (shape instanceof Shape.Scalar scalar) {
      return scalar.kind() != ScalarKind.BYTES;
    }
    return shape.javaClass() == Text.class
        || shape instanceof Shape.Array
        || shape instanceof Shape.Sequence
        || (shape instanceof Shape.Dictionary && coercion.emptyObjects());
  }
}
