package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.runtime.Keys;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Shape;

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

  static Expr readValue(Unit unit, Code code, Shape.Enumeration shape, Expr in) {
    return read(unit, code, shape, in, "findName", "unknownName");
  }

  static Expr readKey(Unit unit, Code code, Shape.Enumeration shape, Expr in) {
    return read(unit, code, shape, in, "findKey", "unknownNameKey");
  }

  private static Expr read(
      Unit unit, Code code, Shape.Enumeration shape, Expr in, String find, String fault) {
    Keys names = unit.prepared.keys(shape.ordinals(), shape.ignoresCase());
    Expr mark = code.let(unit.in("mark", in));
    Place ordinal = code.let(unit.prepared.find(find, names, in));
    Code.Branch unknown = code.when(Conditions.less(ordinal, Exprs.of(0)));
    if (shape.other() >= 0) {
      code.set(ordinal, Exprs.of(shape.other()));
    } else {
      code.throwing(unit.call(ReadFaults.class, fault, in, mark, unit.list(shape.names())));
    }
    unknown.end();
    return Exprs.element(
        unit.builder.constant(shape.constants().toArray(), Object[].class), ordinal);
  }
}
