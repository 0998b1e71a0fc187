package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.runtime.NameIndex;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Conversion;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.spi.ValueKind;

/**
 * Reads an enum constant, as a value or as a key, without making a {@code String}:
 *
 * <pre>{@code
 * long mark = in.mark();
 * int ordinal = in.findName(TABLE);
 * if (ordinal < 0) throw unknownName(in, mark, NAMES);    // or: ordinal = OTHER
 * CONSTANTS[ordinal]
 * }</pre>
 */
final class EnumReader {
  private EnumReader() {}

  static Expr readValue(DecoderUnit unit, Code code, Shape.Enumeration shape, Expr in) {
    return read(unit, code, shape, in, "findName", "unknownName");
  }

  static Expr readKey(DecoderUnit unit, Code code, Shape.Enumeration shape, Expr in) {
    return read(unit, code, shape, in, "findKey", "unknownNameKey");
  }

  /**
   * Defines the method that reads a constant by its name or its code:
   *
   * <pre>{@code
   * long mark = in.mark();
   * if (in.peek() == STRING) {
   *   int ordinal = in.findName(TABLE);
   *   if (ordinal >= 0) return CONSTANTS[ordinal];
   *   in.rewind(mark);
   * }
   * return CODES.fromWire(in.readInt(), in, mark);
   * }</pre>
   */
  static void defineCoded(DecoderUnit unit, Code code, Shape.Coded shape) {
    Expr in = code.parameter(0);
    Shape.Enumeration names = shape.names();
    Expr mark = code.let(unit.in("mark", in));
    Code.Branch text = code.when(unit.nextIs(ValueKind.STRING, in));
    boolean neverCode = shape.inner() instanceof Shape.Scalar scalar && scalar.kind().isInteger();
    if (neverCode && names.other() >= 0) {
      code.returning(readValue(unit, code, names, in));
    } else {
      NameIndex table = unit.names.keys(names.ordinals(), names.ignoresCase());
      Expr ordinal = code.let(unit.names.find("findName", table, in));
      code.returnIf(Conditions.not(Conditions.isNegative(ordinal)), constant(unit, names, ordinal));
      code.run(unit.in("rewind", in, mark));
    }
    text.end();
    Expr read = code.let(unit.builder.convert(unit.reader.read(shape.inner(), in), Object.class));
    Expr conversion = unit.builder.constant(shape.conversion(), Conversion.class);
    code.returning(unit.call(Conversion.class, "fromWire", conversion, read, in, mark));
  }

  private static Expr read(
      DecoderUnit unit, Code code, Shape.Enumeration shape, Expr in, String find, String fault) {
    NameIndex names = unit.names.keys(shape.ordinals(), shape.ignoresCase());
    Expr mark = code.let(unit.in("mark", in));
    Variable ordinal = code.let(unit.names.find(find, names, in));
    Code.Branch unknown = code.when(Conditions.isNegative(ordinal));
    if (shape.other() >= 0) {
      code.set(ordinal, Exprs.of(shape.other()));
    } else {
      code.throwing(unit.call(ReadFaults.class, fault, in, mark, unit.list(shape.names())));
    }
    unknown.end();
    return constant(unit, shape, ordinal);
  }

  private static Expr constant(DecoderUnit unit, Shape.Enumeration shape, Expr ordinal) {
    return Exprs.element(
        unit.builder.constant(shape.constants().toArray(), Object[].class), ordinal);
  }
}
