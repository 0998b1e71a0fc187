package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.With;
import dev.bytecodec.bytebuddy.inspect.declaration.DeclarationReader;
import dev.bytecodec.bytebuddy.inspect.dialect.DialectTypes;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.CodecAnnotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.Containers;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.ScalarKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Coercion;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.value.Text;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inspects one use of a type: its nullness, and the annotations that stand on that use. These
 * become layers around the shape of the type or of its adapter. From the outside in, they are the
 * coercion of null markers, the allowance for null, and the constraints.
 */
final class TypeInspector {
  private TypeInspector() {}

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
        && new CodecAnnotations(type.annotations()).with() == null
        && !holdsContent(type.rawType())) {
      shape = TimeFormats.find(type, coercion != null, site);
    }
    if (shape == null && mayBeAdapted(inspection, type)) {
      shape = Adapters.find(inspection, type, site);
    }
    if (shape == null) {
      shape = coerced(inspection, type, ownShape(inspection, type, site));
    }
    return Constraints.around(shape, inspection.constraints.ofUse(type, shape, site));
  }

  /** Returns the shape of a type that is not null and has no adapter. */
  static Shape ownShape(Inspection inspection, JavaType type, Site site) {
    Class<?> raw = type.rawType();
    ScalarKind scalar = ScalarKind.of(raw);
    DeclarationReader reader = scalar != null ? null : inspection.readerOf(type, site);
    if (reader != null) {
      JavaType named = reader.namedAs(type, site);
      return named != null
          ? inspection.named(named, site)
          : new ClassInspector(inspection, reader, type, site)
              .shapeOf(reader.read(type, true, site), false);
    }
    if (scalar == null && raw.isArray()) {
      return new Shape.Array(raw, content(inspection, type, type.argument(0), site));
    }
    if (scalar == null && !Containers.isContainer(raw)) {
      return BuiltIns.inspect(inspection, type, site);
    }
    Shape shape =
        scalar != null ? new Shape.Scalar(raw, scalar) : container(inspection, type, site);
    if (scalar == null || inspection.settings.mixIns().containsKey(raw)) {
      inspection.noticeIgnored(inspection.annotationReader, type, shape, site);
    }
    return shape;
  }

  private static Shape container(Inspection inspection, JavaType type, Site site) {
    Class<?> raw = type.rawType();
    boolean isMap = Map.class.isAssignableFrom(raw);
    JavaType family = Types.asSupertype(type, isMap ? Map.class : Iterable.class);
    Shape key = isMap ? MapKeys.inspect(inspection, family.argument(0), site) : null;
    Shape content = content(inspection, type, family.argument(isMap ? 1 : 0), site);
    Factory factory = Containers.factory(type, family.argument(0), site);
    if (factory == null) {
      return new Shape.Unbindable(raw);
    }
    if (key == null) {
      return new Shape.Sequence(raw, factory, content);
    }
    return new Shape.Dictionary(raw, factory, key, content, inspection.settings.lastWins());
  }

  /** Returns the shape of an element or a map value. */
  private static Shape content(
      Inspection inspection, JavaType container, JavaType content, Site site) {
    JavaType type = plainMayBeNull(handOn(container, content));
    return inspection.shapeOf(inspection.constraints.asField(type), site);
  }

  /** Null is plain data like any other, so only a field of type {@code Object} has to allow it. */
  static JavaType plainMayBeNull(JavaType type) {
    return type.rawType() == Object.class ? type.withNullable(true) : type;
  }

  private static boolean mayBeAdapted(Inspection inspection, JavaType type) {
    return type.dialectUse() != null
        || !inspection.settings.adapters().isEmpty()
        || namesAdapter(inspection, type);
  }

  /** Returns whether this use of a type, or its class, names an adapter. */
  private static boolean namesAdapter(Inspection inspection, JavaType type) {
    Class<?> raw = type.rawType();
    return new CodecAnnotations(type.annotations()).with() != null
        || (!inspection.annotations.isPlainJdk(raw)
            && inspection.annotations.on(raw).with() != null);
  }

  private static boolean holdsContent(Class<?> raw) {
    return (raw.isArray() && raw != byte[].class)
        || Containers.isContainer(raw)
        || OptionalKind.of(raw) != null;
  }

  /**
   * Returns the content of a container or optional, with those annotations of the container that
   * are meant for its content.
   */
  static JavaType handOn(JavaType container, JavaType content) {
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
    return container.dialectUse() == null ? reached : DialectTypes.content(container, reached);
  }

  private static @Nullable Coercion coercionOf(Inspection inspection, JavaType type) {
    Coerce own = new CodecAnnotations(type.annotations()).coerce();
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
