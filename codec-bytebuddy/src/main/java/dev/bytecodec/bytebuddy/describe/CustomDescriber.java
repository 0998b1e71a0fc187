package dev.bytecodec.bytebuddy.describe;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.bytebuddy.adapter.AdapterBinding;
import dev.bytecodec.bytebuddy.adapter.EpochBinding;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.value.ArrayValue;
import dev.bytecodec.value.BooleanValue;
import dev.bytecodec.value.BytesValue;
import dev.bytecodec.value.NullValue;
import dev.bytecodec.value.NumberValue;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.StringValue;
import dev.bytecodec.value.Value;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Describes what handwritten code reads: the user's adapters, and this library's value types. */
final class CustomDescriber {
  private final Describer describer;
  private final Describer.Lookup lookup;
  private final Set<JavaType> open = new HashSet<>();

  CustomDescriber(Describer describer, Describer.Lookup lookup) {
    this.describer = describer;
    this.lookup = lookup;
  }

  /**
   * Returns whether handwritten code converts the value. If so, its defaults and constraints say
   * nothing about what is on the wire.
   */
  static boolean hidesValue(Shape shape) {
    return shape instanceof Shape.Wrapper wrapper
        ? shape instanceof Shape.Converted
            || shape instanceof Shape.Coded
            || shape instanceof Shape.AdaptedKey
            || hidesValue(wrapper.inner())
        : shape instanceof Shape.Custom custom && custom.binding() instanceof AdapterBinding;
  }

  DescribedType type(Shape.Custom custom) {
    Class<?> wireType = custom.wireType();
    if (custom.binding() instanceof AdapterBinding adapter) {
      JavaType written = adapter.wireType();
      return written == null ? DescribedType.any(custom.javaClass()) : ofWireType(written);
    }
    DescribedType type =
        wireType == null ? ofValueType(custom.javaClass()) : DescribedType.scalar(wireType);
    if (custom.binding() instanceof EpochBinding epoch) {
      type.coerced = epoch.isCoerced();
      type.remark = epoch.meaning();
    }
    return type;
  }

  /**
   * Describes the wire type of an adapter. That may be the very class which it adapts, so a type
   * that is met again is not followed.
   */
  private DescribedType ofWireType(JavaType written) {
    Class<?> wireType = written.rawType();
    if (!open.add(written)) {
      return DescribedType.scalar(wireType);
    }
    try {
      return describer.type(lookup.shapeOf(written));
    } catch (DefinitionException unbindable) {
      if (Map.class.isAssignableFrom(wireType)) {
        return container(Kind.MAP, wireType);
      }
      return Collection.class.isAssignableFrom(wireType)
          ? container(Kind.SEQUENCE, wireType)
          : DescribedType.any(wireType);
    } finally {
      open.remove(written);
    }
  }

  private static DescribedType ofValueType(Class<?> type) {
    if (type == Value.class || type == RawValue.class) {
      return DescribedType.any(type);
    }
    if (type == ObjectValue.class || type == ArrayValue.class) {
      return container(type == ObjectValue.class ? Kind.MAP : Kind.SEQUENCE, type);
    }
    Map<Class<?>, Kind> leaves =
        Map.of(
            StringValue.class,
            Kind.STRING,
            NumberValue.class,
            Kind.NUMBER,
            BooleanValue.class,
            Kind.BOOLEAN,
            BytesValue.class,
            Kind.BYTES,
            NullValue.class,
            Kind.NULL);
    return new DescribedType(leaves.getOrDefault(type, Kind.ANY), type);
  }

  private static DescribedType container(Kind kind, Class<?> type) {
    DescribedType container = new DescribedType(kind, type);
    container.key = kind == Kind.MAP ? DescribedType.scalar(String.class) : null;
    container.element = DescribedType.any(Value.class);
    return container;
  }
}
