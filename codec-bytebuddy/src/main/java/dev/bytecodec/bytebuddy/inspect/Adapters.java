package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.With;
import dev.bytecodec.bytebuddy.adapter.AdapterBinding;
import dev.bytecodec.bytebuddy.inspect.reflect.CodecAnnotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.DialectUse;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.TypeToken;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Finds the adapter of a type: that of its use, else a registered one, else that of its class. */
final class Adapters {
  private Adapters() {}

  /** Returns the adapter's shape, or null if the type has none. */
  static @Nullable Shape find(Inspection inspection, JavaType type, Site site) {
    Class<?> raw = type.rawType();
    With with = new CodecAnnotations(type.annotations()).with();
    if (with != null) {
      boolean forContent =
          OptionalKind.of(raw) != null && adaptedType(with.value()).rawType() != raw;
      return forContent ? null : make(inspection, type, with, site);
    }
    Shape declared = ofDialect(inspection, type, site);
    Shape shape = declared != null ? declared : registered(inspection, type, site);
    return shape != null ? shape : ofClass(inspection, type, site);
  }

  /**
   * As {@link #find}, for a map key. A dialect's keys keep its rules, so there only {@link With}
   * counts.
   */
  static @Nullable Shape findForKey(Inspection inspection, JavaType type, Site site) {
    return inspection.settings.dialect() == null
            || new CodecAnnotations(type.annotations()).with() != null
        ? find(inspection, type, site)
        : ofClass(inspection, type, site);
  }

  private static @Nullable Shape ofDialect(Inspection inspection, JavaType type, Site site) {
    DialectUse use = type.dialectUse();
    AdapterFactory factory = use == null ? null : use.adapters();
    try {
      Adapter<?> adapter = factory == null ? null : factory.create(type);
      return adapter == null ? null : shapeOf(inspection, type, adapter, site);
    } catch (IllegalArgumentException e) {
      return site.unbindable(type, String.valueOf(e.getMessage()));
    }
  }

  static @Nullable Shape registered(Inspection inspection, JavaType type, Site site) {
    for (AdapterFactory factory : inspection.settings.adapters()) {
      try {
        Adapter<?> adapter = type.isUnresolved() ? null : factory.create(type);
        if (adapter != null) {
          return shapeOf(inspection, type, adapter, site);
        }
      } catch (RuntimeException e) {
        return site.unbindable(
            type, "an adapter factory failed for " + type + ": " + Excerpts.describe(e));
      }
    }
    return null;
  }

  private static @Nullable Shape ofClass(Inspection inspection, JavaType type, Site site) {
    Class<?> raw = type.rawType();
    With with =
        inspection.annotations.isPlainJdk(raw) ? null : inspection.annotations.on(raw).with();
    return with == null ? null : make(inspection, type, with, site);
  }

  private static Shape make(Inspection inspection, JavaType type, With with, Site site) {
    String name = with.value().getSimpleName();
    if (inspection.constraints.areInArguments(type)) {
      return site.unbindable(
          type,
          "the adapter "
              + name
              + " reads it whole, so constraints on its type arguments would not be checked");
    }
    Constructor<?> constructor = Reflection.constructor(with.value());
    if (constructor == null) {
      return site.unbindable(
          type, "the adapter " + name + " needs a constructor without parameters");
    }
    if (!Reflection.open(constructor, site)) {
      return new Shape.Unbindable(type.rawType());
    }
    try {
      return shapeOf(inspection, type, (Adapter<?>) constructor.newInstance(), site);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() != null ? e.getCause() : e;
      return site.unbindable(
          type, "the adapter " + name + " could not be made: " + Excerpts.describe(cause));
    }
  }

  static Shape shapeOf(Inspection inspection, JavaType type, Adapter<?> adapter, Site site) {
    JavaType adapted = adaptedType(adapter.getClass());
    if (!adapted.isUnresolved()
        && !(Reflection.fits(adapted, type) && Reflection.fits(type, adapted))) {
      return site.unbindable(
          type, adapter.getClass().getSimpleName() + " adapts " + adapted + ", not " + type.bare());
    }
    TypeToken<?> wireType = adapter.wireType();
    return new Shape.Custom(
        type.rawType(),
        new AdapterBinding(adapter, inspection.bindings),
        wireType == null ? null : wireType.rawType());
  }

  private static JavaType adaptedType(Class<?> adapter) {
    return Types.asSupertype(Types.of(adapter), Adapter.class).argument(0);
  }
}
