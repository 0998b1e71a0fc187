package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Shape;
import java.util.Iterator;
import java.util.Map;

/**
 * Writes a map:
 *
 * <pre>{@code
 * out.beginMap(map.size());
 * int count = 0;
 * for (Map.Entry entry : map.entrySet()) {
 *   Object key = entry.getKey();
 *   try {
 *     if (key == null) throw nullKey();
 *     out.writeKey((String) key, count++);
 *     write(entry.getValue());
 *   } catch (Exception e) { throw inEntry(e, key); }
 * }
 * out.endMap(count);
 * }</pre>
 */
final class MapWriter {
  private MapWriter() {}

  static void define(Unit unit, Code code, Shape.Dictionary shape) {
    Expr out = code.parameter(0);
    Expr map = code.parameter(1);
    code.run(unit.out("beginMap", out, unit.jdk(Map.class, "size", map)));
    Place count = code.let(Exprs.of(0));
    writeEntries(unit, code, shape, out, map, count);
    code.run(unit.out("endMap", out, count));
  }

  private static void writeEntries(
      Unit unit, Code code, Shape.Dictionary shape, Expr out, Expr map, Place count) {
    Expr iterator =
        code.let(unit.jdk(Iterable.class, "iterator", unit.jdk(Map.class, "entrySet", map)));
    Code.Loop loop = code.loop();
    loop.exitIf(Conditions.not(unit.jdk(Iterator.class, "hasNext", iterator)));
    Expr entry = code.let(unit.jdk(Iterator.class, "next", iterator));
    Expr key = code.let(unit.jdk(Map.Entry.class, "getKey", entry));
    Code.Attempt attempt = code.attempt();
    code.throwIf(Conditions.isNull(key), unit.call(WriteFaults.class, "nullKey"));
    code.run(writeKey(unit, shape.key(), out, key, count));
    code.increment(count);
    unit.writer.write(
        code, shape.value(), out, code.let(unit.jdk(Map.Entry.class, "getValue", entry)));
    Expr caught = attempt.recover(Exception.class);
    code.throwing(
        shape.key() instanceof Shape.Enumeration enumeration
            ? unit.call(
                WriteFaults.class, "inConstantEntry", caught, key, unit.list(enumeration.names()))
            : unit.call(WriteFaults.class, "inEntry", caught, key));
    attempt.end();
    loop.end();
  }

  private static Expr writeKey(Unit unit, Shape shape, Expr out, Expr key, Expr index) {
    if (shape instanceof Shape.Enumeration enumeration) {
      return unit.out("writeField", out, unit.writer.nameOf(enumeration, key), index);
    }
    return shape instanceof Shape.Text text
        ? unit.out("writeKeyAs", out, unit.form(text), key, index)
        : unit.out("writeKey", out, key, index);
  }
}
