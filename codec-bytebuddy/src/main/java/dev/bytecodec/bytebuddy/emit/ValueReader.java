package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import java.util.IdentityHashMap;

/**
 * Gives the expression that reads a value of any shape:
 *
 * <pre>{@code
 * in.readInt()
 * in.tryNull() ? null : in.readText(UUID_FORM)
 * in.tryNull() ? Optional.empty() : Optional.of(Item$JsonCodec2.decode(in))
 * readListOfItem(in)
 * }</pre>
 */
final class ValueReader {
  private final Unit unit;
  private final IdentityHashMap<Shape, StaticMethod> methods = new IdentityHashMap<>();

  ValueReader(Unit unit) {
    this.unit = unit;
  }

  Expr read(Shape shape, Expr in) {
    ClassBuilder builder = unit.builder;
    if (shape instanceof Shape.Scalar scalar) {
      return unit.in(scalar.kind().readMethod(), in);
    }
    if (shape instanceof Shape.Text text) {
      return unit.in("readText", in, unit.form(text));
    }
    if (shape instanceof Shape.OrNull orNull) {
      Expr present = builder.convert(read(orNull.present(), in), Object.class);
      return orNull.present() instanceof Shape.Maybe
          ? present
          : Exprs.choose(unit.in("tryNull", in), Exprs.NULL, present);
    }
    if (shape instanceof Shape.Maybe maybe) {
      OptionalKind kind = maybe.kind();
      return Exprs.choose(
          unit.in("tryNull", in),
          builder.constant(kind.empty(), kind.type()),
          builder.call(Methods.of(kind.type(), "of", kind.content()), read(maybe.present(), in)));
    }
    return builder.call(
        shape instanceof Struct struct ? unit.decodeMethod(struct) : methodFor(shape), in);
  }

  private StaticMethod methodFor(Shape shape) {
    StaticMethod method = methods.get(shape);
    if (method != null) {
      return method;
    }
    method =
        unit.builder.declare("read" + Unit.hint(shape), Object.class, unit.format.readerClass());
    methods.put(shape, method);
    Code code = unit.builder.define(method);
    if (shape instanceof Shape.Enumeration enumeration) {
      code.returning(EnumReader.readValue(unit, code, enumeration, code.parameter(0)));
    } else if (shape instanceof Shape.Array array) {
      ArrayReader.define(unit, code, array);
    } else if (shape instanceof Shape.Sequence sequence) {
      SequenceReader.define(unit, code, sequence);
    } else {
      MapReader.define(unit, code, (Shape.Dictionary) shape);
    }
    code.end();
    return method;
  }
}
