package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.runtime.InitialValue;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Literal;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;

/**
 * Gives the condition under which a field is left out:
 *
 * <pre>{@code
 * value == null ? NULL_IS_OMITTED : value.isEmpty() || Objects.deepEquals(value, DEFAULT) || isBlank(value)
 * }</pre>
 *
 * <p>A null that the field does not allow is never left out, so that writing it fails.
 */
final class OmissionCondition {
  private OmissionCondition() {}

  static Expr of(Unit unit, Struct struct, StructField field, Expr value) {
    Omission omission = field.omission();
    Shape shape = Shapes.present(field.shape());
    Expr isDefault = omission.ifDefault() ? isDefault(unit, struct, field, value) : Exprs.of(false);
    Expr test = isDefault;
    if (omission.ifEmpty() || (omission.ifNull() && shape instanceof Shape.Maybe)) {
      test = Conditions.or(isEmpty(unit, shape, value), test);
    }
    if (omission.predicate() != null) {
      test = Conditions.or(test, unit.builder.call(omission.predicate(), value));
    }
    if (value.type().isPrimitive()) {
      return test;
    }
    Expr ifNull =
        field.shape() instanceof Shape.OrNull
            ? omission.ifNull() || omission.ifEmpty() ? Exprs.of(true) : isDefault
            : Exprs.of(false);
    return Exprs.choose(Conditions.isNull(value), ifNull, test);
  }

  private static Expr isEmpty(Unit unit, Shape shape, Expr value) {
    Class<?> type = shape.javaClass();
    if (type.isArray()) {
      return Conditions.equal(Exprs.length(unit.builder.convert(value, type)), Exprs.of(0));
    }
    if (type == Iterable.class) {
      return Conditions.not(unit.jdk(Iterator.class, "hasNext", unit.jdk(type, "iterator", value)));
    }
    if (shape instanceof Shape.Sequence || shape instanceof Shape.Dictionary) {
      return unit.jdk(
          shape instanceof Shape.Sequence ? Collection.class : Map.class, "isEmpty", value);
    }
    return type == String.class || shape instanceof Shape.Maybe
        ? unit.jdk(type, "isEmpty", value)
        : Exprs.of(false);
  }

  private static Expr isDefault(Unit unit, Struct struct, StructField field, Expr value) {
    Fallback fallback = field.absence().fallback();
    Expr expected;
    if (fallback instanceof Literal literal) {
      expected = unit.call(Literal.class, "sample", unit.builder.constant(literal, Literal.class));
    } else {
      expected = fallback == null ? Exprs.NULL : unit.fallback(fallback, field.shape());
    }
    if (field.absence().keepsInitial()) {
      InitialValue initial =
          new InitialValue(struct.layout().creator(), Objects.requireNonNull(field.getter()));
      expected =
          unit.call(
              InitialValue.class,
              "orElse",
              unit.builder.constant(initial, InitialValue.class),
              expected);
    }
    return unit.builder.call(
        Methods.of(Objects.class, "deepEquals", Object.class, Object.class), value, expected);
  }
}
