package dev.bytecodec.bytebuddy.emit.write;

import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.InitialValue;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.value.RawValue;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Gives the condition under which a field is left out:
 *
 * <pre>{@code
 * value == null ? NULL_IS_OMITTED : value.isEmpty() || Objects.deepEquals(value, DEFAULT) || isBlank(value)
 * }</pre>
 *
 * <p>A null that the field does not allow is never left out, so that writing it fails. Nor is a
 * null or empty value that would be read back as a default of the user's.
 */
final class OmissionCondition {
  private OmissionCondition() {}

  static Expr of(EncoderUnit unit, TableNode slot, Expr value) {
    StructField field = slot.field();
    Omission omission = field.omission();
    if (!omission.isPossible()) {
      return Exprs.of(false);
    }
    if (omission.rule() != null) {
      return unit.jdk(
          Predicate.class, "test", unit.builder.constant(omission.rule(), Predicate.class), value);
    }
    Class<?> type = field.shape().javaClass();
    Absence absence = field.absence();
    boolean ownDefault =
        absence.keepsInitial()
            || absence.fallback() instanceof LiteralDefault
            || absence.fallback() instanceof Fallback.Computed;
    Expr comesBack =
        ownDefault && (omission.ifNull() || omission.ifEmpty())
            ? isDefault(unit, slot, value)
            : Exprs.of(true);
    Expr isDefault = omission.ifDefault() ? isDefault(unit, slot, value) : Exprs.of(false);
    Expr test = isDefault;
    if (omission.ifAbsent()) {
      test = Conditions.or(unit.jdk(type, "isAbsent", value), test);
    } else if (omission.ifEmpty() || (omission.ifNull() && OptionalKind.of(type) != null)) {
      test = Conditions.or(Conditions.and(isEmpty(unit, type, value), comesBack), test);
    }
    if (omission.predicate() != null) {
      test = Conditions.or(test, unit.builder.call(omission.predicate(), value));
    }
    if (value.type().isPrimitive()) {
      return test;
    }
    Expr ifNull = Exprs.of(false);
    if (field.shape().isNullable()) {
      boolean comesBackNull =
          ownDefault || absence.fallsBackToNull() || OptionalKind.of(type) != null;
      ifNull =
          (omission.ifAbsent() || omission.ifNull() || omission.ifEmpty()) && comesBackNull
              ? comesBack
              : isDefault;
    }
    return Exprs.choose(Conditions.isNull(value), ifNull, test);
  }

  private static Expr isEmpty(EncoderUnit unit, Class<?> type, Expr value) {
    if (type.isArray()) {
      return Conditions.equal(Exprs.length(unit.builder.convert(value, type)), Exprs.of(0));
    }
    if (type == Iterable.class) {
      return Conditions.not(unit.jdk(Iterator.class, "hasNext", unit.jdk(type, "iterator", value)));
    }
    for (Class<?> family : List.of(Collection.class, Map.class, CharSequence.class)) {
      if (family.isAssignableFrom(type)) {
        return unit.jdk(family, "isEmpty", value);
      }
    }
    return OptionalKind.of(type) != null ? unit.jdk(type, "isEmpty", value) : Exprs.of(false);
  }

  private static Expr isDefault(EncoderUnit unit, TableNode slot, Expr value) {
    StructField field = slot.field();
    Fallback fallback = field.absence().fallback();
    Expr expected;
    if (fallback instanceof LiteralDefault literal) {
      expected = unit.call(LiteralDefault.class, "sample", unit.constant(literal));
    } else {
      expected = fallback == null ? Exprs.NULL : unit.fallback(fallback, field.shape());
    }
    if (field.absence().keepsInitial()) {
      Construction creator =
          Objects.requireNonNull(Objects.requireNonNull(slot.parent()).creator());
      InitialValue initial =
          new InitialValue(creator, Objects.requireNonNull(field.access().getter()));
      expected = unit.call(InitialValue.class, "orElse", unit.constant(initial), expected);
    }
    if (fallback instanceof Fallback.Shared shared && shared.value() instanceof RawValue) {
      return Conditions.same(value, expected); // Only this very instance stands for no content.
    }
    return unit.builder.call(
        Methods.of(Objects.class, "deepEquals", Object.class, Object.class), value, expected);
  }
}
