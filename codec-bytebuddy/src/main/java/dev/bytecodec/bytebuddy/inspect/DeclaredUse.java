package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.Dialect;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Marks a use of a type as a dialect's. It travels among the annotations of that use, and reaches
 * through containers, whose content it allows to be null.
 */
@SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"}) // Equal if same.
final class DeclaredUse implements Annotation {
  static final DeclaredUse PLAIN = new DeclaredUse(null, null);

  final @Nullable AdapterFactory adapters;
  final @Nullable Dialect dialect;

  DeclaredUse(@Nullable AdapterFactory adapters, @Nullable Dialect dialect) {
    this.adapters = adapters;
    this.dialect = dialect;
  }

  @Override
  public Class<? extends Annotation> annotationType() {
    return DeclaredUse.class;
  }

  /**
   * Returns the type with this mark. The content of a raw collection or map is plain data, and any
   * other raw class has its bounds.
   */
  JavaType on(JavaType type) {
    Class<?> raw = type.rawType();
    JavaType whole = type;
    if (type.arguments().isEmpty() && Reflection.isJdk(raw) && Containers.isContainer(raw)) {
      JavaType any = Types.of(Object.class);
      List<JavaType> arguments =
          Map.class.isAssignableFrom(raw) ? List.of(Types.of(String.class), any) : List.of(any);
      if (raw.getTypeParameters().length == arguments.size()) {
        whole = JavaType.of(raw, arguments).withAnnotations(type.annotations());
      }
    }
    if (type.arguments().isEmpty() && !Reflection.isJdk(raw)) {
      whole = Subtypes.bounded(type).withAnnotations(type.annotations());
    }
    return whole.withNullable(type.isNullable()).annotated(List.of(this));
  }

  /** Returns the content of a container or optional, marked if that is. */
  static JavaType handOn(JavaType container, JavaType content) {
    DeclaredUse use = Annotations.find(container.annotations(), DeclaredUse.class);
    if (use == null) {
      return content;
    }
    return use.on(
        content.withNullable(
            !content.rawType().isPrimitive() && OptionalKind.of(container.rawType()) == null));
  }

  /** Returns the shape of the adapter that the mark gives a type, or null if it gives none. */
  static @Nullable Shape adapted(Inspection inspection, JavaType type, Site site) {
    DeclaredUse use = Annotations.find(type.annotations(), DeclaredUse.class);
    try {
      Adapter<?> adapter = use == null || use.adapters == null ? null : use.adapters.create(type);
      return adapter == null ? null : Adapters.shapeOf(inspection, type, adapter, site);
    } catch (IllegalArgumentException e) {
      return site.unbindable(type, String.valueOf(e.getMessage()));
    }
  }
}
