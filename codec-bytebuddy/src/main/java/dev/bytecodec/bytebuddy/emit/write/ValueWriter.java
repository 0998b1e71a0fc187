package dev.bytecodec.bytebuddy.emit.write;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.shape.Conversion;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.WriteFailure;
import java.util.IdentityHashMap;

/**
 * Emits the statements that write a value of any shape:
 *
 * <pre>{@code
 * out.writeInt(count);
 * if (name == null) throw nullNotAllowed(); out.writeString(name);
 * if (item == null) out.writeNull(); else Item$JsonEncoder2.encode(out, item);
 * out.writeName(NAMES[state.ordinal()]);
 * writeListOfItem(out, items);
 * }</pre>
 */
final class ValueWriter {
  private final EncoderUnit unit;
  private final IdentityHashMap<Shape, StaticMethod> methods = new IdentityHashMap<>();
  private final IdentityHashMap<Shape, Expr> constantNames = new IdentityHashMap<>();

  ValueWriter(EncoderUnit unit) {
    this.unit = unit;
  }

  /** Writes a value, which is evaluated more than once and so should be a variable. */
  void write(Code code, Shape shape, Expr out, Expr value) {
    if (value.type().isPrimitive()) {
      writePresent(code, shape, out, value);
    } else if (shape.isNullable()) {
      writeUnless(code, Conditions.isNull(value), shape, out, value);
    } else {
      code.throwIf(Conditions.isNull(value), unit.call(WriteFailure.class, "nullNotAllowed"));
      writePresent(code, shape, out, value);
    }
  }

  private void writeUnless(Code code, Expr isNull, Shape shape, Expr out, Expr value) {
    Code.Branch absent = code.when(isNull);
    code.run(unit.out("writeNull", out));
    absent.otherwise();
    writePresent(code, shape, out, value);
    absent.end();
  }

  /** Writes a value that is not null. */
  void writePresent(Code code, Shape shape, Expr out, Expr value) {
    ClassBuilder builder = unit.builder;
    if (shape instanceof Shape.Scalar scalar) {
      code.run(
          unit.out(scalar.kind().writeMethod(), out, builder.convert(value, scalar.kind().type())));
    } else if (shape instanceof Shape.Text text) {
      code.run(unit.out("writeText", out, unit.names.form(text.form()), value));
    } else if (shape instanceof Shape.Enumeration enumeration) {
      code.run(unit.out("writeName", out, nameOf(enumeration, value)));
    } else if (shape instanceof Shape.Maybe maybe) {
      Class<?> type = maybe.javaClass();
      Expr content = unit.jdk(type, maybe.kind().contentMethod(), value);
      writeUnless(
          code, unit.jdk(type, maybe.kind().isNullMethod(), value), maybe.inner(), out, content);
    } else if (shape instanceof Shape.Converted converted && converted.to() != null) {
      write(code, converted.inner(), out, code.let(builder.call(converted.to(), value)));
    } else if (shape instanceof Shape.Coded coded) {
      writeCoded(code, coded, out, value);
    } else if (shape instanceof Shape.Wrapper wrapper) {
      writePresent(code, wrapper.inner(), out, value);
    } else if (shape instanceof Shape.Custom custom) {
      code.run(
          unit.call(
              Binding.class,
              "write",
              builder.constant(custom.binding(), Binding.class),
              out,
              value));
    } else {
      code.run(
          builder.call(
              shape instanceof Named named ? unit.encodeMethod(named) : methodFor(shape),
              out,
              value));
    }
  }

  private void writeCoded(Code code, Shape.Coded shape, Expr out, Expr constant) {
    if (shape.writesCodes()) {
      Expr conversion = unit.builder.constant(shape.conversion(), Conversion.class);
      writePresent(
          code,
          shape.inner(),
          out,
          code.let(unit.call(Conversion.class, "toWire", conversion, constant, out)));
    } else {
      writePresent(code, shape.names(), out, constant);
    }
  }

  /** Returns the prepared name of an enum constant. */
  Expr nameOf(Shape.Enumeration shape, Expr constant) {
    Expr names = constantNames.get(shape);
    if (names == null) {
      Name[] prepared = new Name[shape.names().size()];
      for (int i = 0; i < prepared.length; i++) {
        prepared[i] = unit.names.prepare(shape.names().get(i));
      }
      names = unit.builder.constant(prepared, Name[].class);
      constantNames.put(shape, names);
    }
    return Exprs.element(
        names, unit.jdk(Enum.class, "ordinal", unit.builder.cast(constant, shape.javaClass())));
  }

  private StaticMethod methodFor(Shape shape) {
    StaticMethod method = methods.get(shape);
    if (method != null) {
      return method;
    }
    method =
        unit.builder.declare(
            "write" + Unit.hint(shape), void.class, unit.format.writerClass(), Object.class);
    methods.put(shape, method);
    Code code = unit.builder.define(method);
    if (shape instanceof Shape.Array array) {
      SequenceWriter.defineForArray(unit, code, array);
    } else if (shape instanceof Shape.Sequence sequence) {
      SequenceWriter.defineForCollection(unit, code, sequence);
    } else {
      MapWriter.define(unit, code, (Shape.Dictionary) shape);
    }
    code.end();
    return method;
  }
}
