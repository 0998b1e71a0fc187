package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.runtime.Checks;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.spi.Constraint;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Objects;

/**
 * Gives its value to a field that the input left out: the fallback, or what the class itself set.
 * Either is checked and mapped as a value from the input would be:
 *
 * <pre>{@code
 * Object value = Order.defaultNote();
 * Checks.require(value, CONSTRAINTS);
 * note = value == null ? null : Order.trim(value);
 * }</pre>
 */
final class AbsentField {
  private final DecoderUnit unit;
  private final Code code;
  private final StructField field;

  AbsentField(DecoderUnit unit, Code code, StructField field) {
    this.unit = unit;
    this.code = code;
    this.field = field;
  }

  /** Returns the field's fallback, which it must have. */
  Expr fallback() {
    return mapped(unit.fallback(Objects.requireNonNull(field.absence().fallback()), field.shape()));
  }

  /** Checks and maps a value that did not come from the input. */
  private Expr mapped(Expr value) {
    Absence absence = field.absence();
    Method mapping = absence.mapping();
    if (mapping == null && absence.constraints().isEmpty()) {
      return value;
    }
    Expr boxed = code.let(unit.builder.convert(value, Object.class));
    if (!absence.constraints().isEmpty()) {
      code.run(
          unit.call(
              Checks.class,
              "require",
              boxed,
              unit.constant(absence.constraints().toArray(new Constraint[0]))));
    }
    return mapping == null
        ? boxed
        : Exprs.choose(
            Conditions.isNull(boxed),
            Exprs.NULL,
            unit.builder.convert(unit.callUser(mapping, boxed), Object.class));
  }

  /**
   * Leaves the value that the class itself set in an object. If that is a null which the field does
   * not allow, it sets the fallback, or without one throws the given failure.
   */
  void keepInitial(Expr object, Member getter, Member setter, Expr missing) {
    Expr initial = unit.builder.call(getter, object);
    boolean mayStay = initial.type().isPrimitive() || field.absence().fallsBackToNull();
    Code.Branch unset = code.when(mayStay ? Exprs.of(false) : Conditions.isNull(initial));
    if (!mayStay && field.absence().fallback() == null) {
      code.throwing(missing);
    } else if (!mayStay) {
      code.run(unit.builder.call(setter, object, fallback()));
    }
    if (field.absence().mapping() != null || !field.absence().constraints().isEmpty()) {
      unset.otherwise();
      Expr kept = mapped(initial);
      code.run(field.absence().mapping() == null ? kept : unit.builder.call(setter, object, kept));
    }
    unset.end();
  }
}
