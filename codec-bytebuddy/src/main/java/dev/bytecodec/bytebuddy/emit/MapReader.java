package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Shape;
import java.util.Map;

/**
 * Reads a map. A key that does not make the map larger is a repeated one, however it was spelled:
 *
 * <pre>{@code
 * LinkedHashMap map = new LinkedHashMap();
 * if (in.beginMap()) {
 *   do {
 *     long mark = in.mark();
 *     Object key = in.readKey();
 *     Object value = in.readString();
 *     int size = map.size();
 *     try { map.put(key, value); } catch (Exception e) { throw entryRefused(e, in, mark); }
 *     if (map.size() == size) throw repeatedKey(in, mark);
 *   } while (in.nextEntry());
 * }
 * return map;
 * }</pre>
 */
final class MapReader {
  private MapReader() {}

  static void define(Unit unit, Code code, Shape.Dictionary shape) {
    Expr in = code.parameter(0);
    Expr map = SequenceReader.create(unit, code, shape.factory(), in);
    Expr currentSize = unit.jdk(Map.class, "size", map);
    Code.Branch any = code.when(unit.in("beginMap", in));
    Code.Loop loop = code.loop();
    Expr mark = code.let(unit.in("mark", in));
    Expr key = code.let(readKey(unit, code, shape.key(), in));
    Expr value = code.let(unit.reader.read(shape.value(), in));
    Expr size = code.let(currentSize);
    Code.Attempt attempt = code.attempt();
    code.run(unit.jdk(Map.class, "put", map, key, value));
    code.throwing(
        unit.call(ReadFaults.class, "entryRefused", attempt.recover(Exception.class), in, mark));
    attempt.end();
    code.throwIf(
        Conditions.equal(currentSize, size), unit.call(ReadFaults.class, "repeatedKey", in, mark));
    loop.endWhile(unit.in("nextEntry", in));
    any.end();
    code.returning(map);
  }

  private static Expr readKey(Unit unit, Code code, Shape key, Expr in) {
    if (key instanceof Shape.Enumeration enumeration) {
      return EnumReader.readKey(unit, code, enumeration, in);
    }
    return key instanceof Shape.Text text
        ? unit.in("readKeyAs", in, unit.form(text))
        : unit.in("readKey", in);
  }
}
