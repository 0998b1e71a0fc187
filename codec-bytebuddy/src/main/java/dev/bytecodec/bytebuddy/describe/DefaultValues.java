package dev.bytecodec.bytebuddy.describe;

import dev.bytecodec.bytebuddy.adapter.AdapterBinding;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.InitialValue;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.value.NullValue;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Says what the absence of a field stands for. */
final class DefaultValues {
  private DefaultValues() {}

  /**
   * Returns the default as it would stand in the input, unless finding that out would run the
   * user's code.
   */
  static Optional<Value> of(StructField field, WireType type) {
    Absence absence = field.absence();
    Fallback fallback = absence.keepsInitial() || !field.decoded() ? null : absence.fallback();
    if (fallback instanceof LiteralDefault literal) {
      return ofLiteral(literal);
    }
    if (fallback instanceof Fallback.Shared shared && isNone(shared.value())) {
      return type.isNullable() ? Optional.of(NullValue.INSTANCE) : Optional.empty();
    }
    if (CustomDescriber.hidesValue(field.shape())) {
      return Optional.empty();
    }
    if (fallback instanceof Fallback.Empty
        || (fallback instanceof Fallback.Shared && type.kind() == WireType.Kind.SEQUENCE)) {
      return ofContainer(type);
    }
    return fallback instanceof Fallback.Shared shared
        ? ofZero(shared.value(), type)
        : Optional.empty();
  }

  /**
   * Returns the field's initial value if that alone decides whether the field is null when absent.
   * For any other field it returns null.
   */
  static @Nullable InitialValue decidingInitial(TableNode slot, WireType type) {
    StructField field = slot.field();
    Absence absence = field.absence();
    boolean decides =
        absence.keepsInitial()
            && field.decoded()
            && type.isNullable()
            && absence.mapping() == null
            && absence.fallback() instanceof Fallback.Shared shared
            && isNone(shared.value());
    TableNode owner = decides ? slot.parent() : null;
    Construction creator = owner == null ? null : owner.creator();
    Member getter = field.access().getter();
    return creator != null && creator.parameterCount() == 0 && getter != null
        ? new InitialValue(creator, getter)
        : null;
  }

  /** Returns whether an initial value is known to be null or an empty optional. */
  static boolean startsAsNone(InitialValue initial) {
    try {
      return isNone(initial.orElse(null));
    } catch (Error e) {
      throw e;
    } catch (Throwable unknown) {
      return false;
    }
  }

  /**
   * Returns the value of a default's text. With an adapter there is none, since the text may be
   * meant as a document or as a string.
   */
  private static Optional<Value> ofLiteral(LiteralDefault literal) {
    if (literal.isString()) {
      return Optional.of(Value.of(literal.text()));
    }
    return Shapes.core(literal.shape()) instanceof Shape.Custom custom
            && custom.binding() instanceof AdapterBinding
        ? Optional.empty()
        : Optional.of(RawValue.ofJson(literal.text()).toValue());
  }

  private static boolean isNone(@Nullable Object value) {
    return value == null
        || List.of(
                Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty())
            .contains(value);
  }

  private static Optional<Value> ofContainer(WireType type) {
    return switch (type.kind()) {
      case SEQUENCE -> Optional.of(Value.array());
      case MAP -> Optional.of(Value.object());
      default -> Optional.empty();
    };
  }

  private static Optional<Value> ofZero(@Nullable Object zero, WireType type) {
    if (!type.javaClass().isInstance(zero)) {
      return Optional.empty();
    }
    return switch (type.kind()) {
      case BOOLEAN, INTEGER, NUMBER, STRING, BYTES -> Optional.of(Value.of(zero));
      case TEXT -> Optional.of(Value.of(String.valueOf(zero)));
      default -> Optional.empty();
    };
  }
}
