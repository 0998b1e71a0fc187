package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.runtime.ContainerFaults;
import dev.bytecodec.bytebuddy.runtime.Problems;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.KeyConversion;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.spi.ReadFailure;
import java.util.Collection;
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
 *     try { map.put(key, value); } catch (Exception e) { throw entryRefused(e, ...); }
 *     if (map.size() == size) throw repeatedKey(in, mark);
 *   } while (in.nextEntry());
 * }
 * return map;
 * }</pre>
 *
 * <p>Where failures are collected, an entry with a bad value is not in the map, so the keys are
 * kept apart as well.
 */
final class MapReader {
  private MapReader() {}

  static void define(Unit unit, Code code, Shape.Dictionary shape) {
    Expr in = code.parameter(0);
    Recovery recovery = new Recovery(unit, code, in);
    Expr failures = recovery.count();
    Expr map = SequenceReader.createForNext(unit, code, shape.factory(), in);
    Expr keysSoFar = keysSoFar(unit, code);
    Code.Branch any = code.when(unit.in("beginMap", in));
    Code.Loop loop = code.loop();
    readEntry(unit, code, shape, map, keysSoFar, shape.lastWins());
    loop.endWhile(unit.in("nextEntry", in));
    any.end();
    recovery.requireNoneSince(failures);
    code.returning(map);
  }

  /** Returns a new set for the keys of one map, where failures are collected. */
  static Expr keysSoFar(Unit unit, Code code) {
    return unit.collecting ? code.let(unit.call(Problems.class, "newKeySet")) : Exprs.NULL;
  }

  static void readEntry(
      Unit unit, Code code, Shape.Dictionary shape, Expr map, Expr keysSoFar, boolean lastWins) {
    Expr in = code.parameter(0);
    Recovery recovery = new Recovery(unit, code, in);
    Expr mark = code.let(unit.in("mark", in));
    Expr repeated = unit.call(ReadFaults.class, "repeatedKey", in, mark);
    Place key = code.let(Exprs.NULL);
    recovery.begin();
    code.set(key, readKey(unit, code, shape.key(), mark));
    if (unit.collecting && !lastWins) {
      Code.Branch again =
          code.when(Conditions.not(unit.jdk(Collection.class, "add", keysSoFar, key)));
      code.set(key, Exprs.NULL);
      code.throwing(repeated);
      again.end();
    }
    recovery.endKey();

    recovery.begin();
    Expr value = code.let(unit.reader.read(shape.value(), in));
    Code.Branch hasKey =
        code.when(unit.collecting ? Conditions.not(Conditions.isNull(key)) : Exprs.of(true));
    Expr currentSize = unit.jdk(Map.class, "size", map);
    Expr size = code.let(currentSize);
    Code.Attempt attempt = code.attempt();
    code.run(unit.jdk(Map.class, "put", map, key, value));
    code.throwing(
        unit.call(
            ContainerFaults.class,
            "entryRefused",
            attempt.recover(Exception.class),
            map,
            value,
            in,
            mark));
    attempt.end();
    code.throwIf(lastWins ? Exprs.of(false) : Conditions.equal(currentSize, size), repeated);
    hasKey.end();
    recovery.endValue();
  }

  private static Expr readKey(Unit unit, Code code, Shape key, Expr mark) {
    Expr in = code.parameter(0);
    if (key instanceof Shape.Wrapper wrapper) {
      Expr inner = code.let(readKey(unit, code, wrapper.inner(), mark));
      Code.Attempt attempt = code.attempt();
      Expr refined =
          code.let(
              key instanceof Shape.AdaptedKey adapted
                  ? unit.call(
                      KeyConversion.class,
                      "fromWire",
                      unit.builder.constant(adapted.conversion(), KeyConversion.class),
                      inner,
                      in,
                      mark)
                  : unit.reader.refine(code, wrapper, inner, mark, "applyToKey"));
      code.throwing(
          unit.call(ReadFaults.class, "inKey", attempt.recover(ReadFailure.class), in, mark));
      attempt.end();
      return refined;
    }
    if (key instanceof Shape.Enumeration enumeration) {
      return EnumReader.readKey(unit, code, enumeration, in);
    }
    return key instanceof Shape.Text text
        ? unit.in("readKeyAs", in, unit.prepared.form(text.form()))
        : unit.in("readKey", in);
  }
}
