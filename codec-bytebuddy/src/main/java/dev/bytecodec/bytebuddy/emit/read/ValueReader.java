package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.runtime.Checks;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.Array;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Gives the expression that reads a value of any shape:
 *
 * <pre>{@code
 * in.readInt()
 * in.tryNull() ? null : in.readText(UUID_FORM)
 * in.tryNull() ? Optional.empty() : Optional.of(Item$JsonDecoder2.decode(in))
 * readListOfItem(in)
 * }</pre>
 */
final class ValueReader {
  private final DecoderUnit unit;
  private final IdentityHashMap<Shape, StaticMethod> methods = new IdentityHashMap<>();

  ValueReader(DecoderUnit unit) {
    this.unit = unit;
  }

  /**
   * Returns the expression that reads a value. The commonest shapes are tested first, since each
   * {@code instanceof} loads a class during the first use.
   */
  Expr read(Shape shape, Expr in) {
    ClassBuilder builder = unit.builder;
    if (shape instanceof Shape.Scalar scalar) {
      return unit.in(scalar.kind().readMethod(), in);
    }
    if (shape instanceof Named named) {
      return builder.call(unit.decodeMethod(named), in);
    }
    if (shape instanceof Shape.Enumeration || shape instanceof Shape.Sequence) {
      return builder.call(methodFor(shape), in);
    }
    if (shape instanceof Shape.OrNull orNull && shape.javaClass().isPrimitive()) {
      Class<?> type = shape.javaClass();
      Object zero = Array.get(Array.newInstance(type, 1), 0);
      return Exprs.choose(
          unit.in("tryNull", in),
          builder.convert(builder.constant(zero, Object.class), type),
          builder.convert(read(orNull.inner(), in), type));
    }
    if (shape instanceof Shape.OrNull orNull) {
      Expr present = builder.convert(read(orNull.inner(), in), Object.class);
      return OptionalKind.of(shape.javaClass()) != null
          ? present
          : Exprs.choose(unit.in("tryNull", in), Exprs.NULL, present);
    }
    if (shape instanceof Shape.Maybe maybe) {
      OptionalKind kind = maybe.kind();
      return Exprs.choose(
          maybe.nullViolation() == null ? unit.in("tryNull", in) : Exprs.of(false),
          builder.constant(kind.forNull(), kind.type()),
          builder.call(Methods.of(kind.type(), "of", kind.content()), read(maybe.inner(), in)));
    }
    if (shape instanceof Shape.Text text) {
      return unit.in("readText", in, unit.names.form(text.form()));
    }
    Binding binding = shape.binding();
    return binding == null
        ? builder.call(methodFor(shape), in)
        : unit.call(Binding.class, "read", builder.constant(binding, Binding.class), in);
  }

  /**
   * Returns a call that runs constraints on a value which starts at a mark. {@code how} names the
   * method of {@link Checks}.
   */
  static Expr check(
      DecoderUnit unit, String how, List<Constraint> constraints, Expr value, Expr in, Expr mark) {
    return unit.call(
        Checks.class, how, value, in, mark, unit.constant(constraints.toArray(new Constraint[0])));
  }

  private StaticMethod methodFor(Shape shape) {
    StaticMethod method = methods.get(shape);
    if (method != null) {
      return method;
    }
    method =
        unit.builder.declare(
            "read" + Unit.hint(shape), DecoderUnit.variableType(shape), unit.format.readerClass());
    methods.put(shape, method);
    Code code = unit.builder.define(method);
    define(code, shape);
    code.end();
    return method;
  }

  /** Emits the body of a method that reads a container, an enum, or a value that is refined. */
  void define(Code code, Shape shape) {
    Expr in = code.parameter(0);
    if (shape instanceof Shape.Enumeration enumeration) {
      code.returning(EnumReader.readValue(unit, code, enumeration, in));
    } else if (shape instanceof Shape.Sequence sequence) {
      SequenceReader.define(unit, code, sequence);
    } else if (shape instanceof Shape.Array array) {
      ArrayReader.define(unit, code, array);
    } else if (shape instanceof Shape.Dictionary dictionary) {
      MapReader.define(unit, code, dictionary);
    } else if (shape instanceof Shape.Coded coded) {
      EnumReader.defineCoded(unit, code, coded);
    } else if (shape instanceof Shape.Coerced coerced) {
      CoercedReader.define(unit, code, coerced);
    } else {
      Expr mark = code.let(unit.in("mark", in));
      Shape.Wrapper wrapper = (Shape.Wrapper) shape;
      Violation ifNull = wrapper instanceof Shape.Checked ? wrapper.nullViolation() : null;
      if (ifNull != null) {
        code.throwIf(
            unit.in("tryNull", in),
            unit.call(Checks.class, "nullRefused", unit.constant(ifNull), mark));
      }
      code.returning(refine(code, wrapper, code.let(read(wrapper.inner(), in)), mark, "apply"));
    }
  }

  /**
   * Converts or checks a value that was read from a mark:
   *
   * <pre>{@code
   * try { email = Email.parse(text); } catch (Exception e) { throw refused(e, mark); }
   * }</pre>
   */
  Expr refine(Code code, Shape.Wrapper wrapper, Expr value, Expr mark, String how) {
    if (wrapper instanceof Shape.Checked checked) {
      code.run(check(unit, how, checked.constraints(), value, code.parameter(0), mark));
      return value;
    }
    Code.Attempt attempt = code.attempt();
    Expr converted = code.let(unit.construct(((Shape.Converted) wrapper).from(), value));
    attempt.endByThrowing(
        unit.call(ReadFaults.class, "refused", attempt.recover(Exception.class), mark));
    return converted;
  }
}
