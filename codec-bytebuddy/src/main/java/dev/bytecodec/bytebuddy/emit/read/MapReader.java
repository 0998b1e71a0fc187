package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.runtime.ContainerFaults;
import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Conversion;
import dev.bytecodec.bytebuddy.shape.KeyCost;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.spi.ReadFailure;
import java.util.Collection;
import java.util.HashSet;
import java.util.Hashtable;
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
 * also kept in a separate set, to find repeats.
 */
final class MapReader {
  private final DecoderUnit unit;
  private final Code code;
  private final Shape.Dictionary shape;
  private final Expr map;
  private final boolean lastWins;
  private final Expr keysSoFar;
  private final CollisionGuard guard;

  /** Declares what the entries of one map share, before the loop over them. */
  MapReader(DecoderUnit unit, Code code, Shape.Dictionary shape, Expr map, boolean lastWins) {
    this.unit = unit;
    this.code = code;
    this.shape = shape;
    this.map = map;
    this.lastWins = lastWins;
    this.keysSoFar =
        keepsKeys() ? code.let(unit.call(FailureCollector.class, "newKeySet")) : Exprs.NULL;
    // The separate set holds all of the map's keys, so a guard on the set protects the map too.
    KeyCost ofKept = keepsKeys() ? KeyCost.of(HashSet.class, shape.key()) : KeyCost.BOUNDED;
    this.guard =
        ofKept != KeyCost.BOUNDED && !Hashtable.class.isAssignableFrom(shape.factory().type())
            ? new CollisionGuard(unit, code, ofKept, keysSoFar, Collection.class)
            : new CollisionGuard(
                unit, code, KeyCost.of(shape.factory().type(), shape.key()), map, Map.class);
  }

  private boolean keepsKeys() {
    return unit.collecting && !lastWins;
  }

  static void define(DecoderUnit unit, Code code, Shape.Dictionary shape) {
    Expr in = code.parameter(0);
    Recovery recovery = new Recovery(unit, code, in);
    Expr failures = recovery.count();
    Expr map = SequenceReader.createForNext(unit, code, shape.factory(), in);
    MapReader entries = new MapReader(unit, code, shape, map, shape.lastWins());
    Code.Branch any = code.when(unit.in("beginMap", in));
    Code.Loop loop = code.loop();
    entries.readEntry();
    loop.endWhile(unit.in("nextEntry", in));
    any.end();
    recovery.requireNoneSince(failures);
    code.returning(map);
  }

  void readEntry() {
    Expr in = code.parameter(0);
    Recovery recovery = new Recovery(unit, code, in);
    Expr mark = code.let(unit.in("mark", in));
    Expr repeated = unit.call(ReadFaults.class, "repeatedKey", in, mark);
    Variable key = code.let(Exprs.NULL);
    recovery.begin();
    guard.beforeKey();
    code.set(key, readKey(unit, code, shape.key(), mark));
    guard.afterKey(key, mark);
    if (keepsKeys()) {
      Code.Branch again =
          code.when(Conditions.not(unit.jdk(Collection.class, "add", keysSoFar, key)));
      code.set(key, Exprs.NULL);
      code.throwing(repeated);
      again.end();
    }
    recovery.endKey();

    recovery.begin();
    Expr value = code.let(unit.reader.read(shape.value(), in));
    Code.Branch hasKey = code.when(unit.collecting ? Conditions.notNull(key) : Exprs.of(true));
    Expr currentSize = unit.jdk(Map.class, "size", map);
    Expr size = code.let(currentSize);
    Code.Attempt attempt = code.attempt();
    code.run(unit.jdk(Map.class, "put", map, key, value));
    attempt.endByThrowing(
        unit.call(
            ContainerFaults.class,
            "entryRefused",
            attempt.recover(Exception.class),
            map,
            value,
            in,
            mark));
    code.throwIf(lastWins ? Exprs.of(false) : Conditions.equal(currentSize, size), repeated);
    hasKey.end();
    recovery.endValue();
  }

  private static Expr readKey(DecoderUnit unit, Code code, Shape key, Expr mark) {
    Expr in = code.parameter(0);
    if (key instanceof Shape.Wrapper wrapper) {
      Expr inner = code.let(readKey(unit, code, wrapper.inner(), mark));
      Code.Attempt attempt = code.attempt();
      Expr refined =
          code.let(
              key instanceof Shape.AdaptedKey adapted
                  ? unit.call(
                      Conversion.class,
                      "fromWire",
                      unit.builder.constant(adapted.conversion(), Conversion.class),
                      inner,
                      in,
                      mark)
                  : unit.reader.refine(code, wrapper, inner, mark, "applyToKey"));
      attempt.endByThrowing(
          unit.call(ReadFaults.class, "inKey", attempt.recover(ReadFailure.class), in, mark));
      return refined;
    }
    if (key instanceof Shape.Enumeration enumeration) {
      return EnumReader.readKey(unit, code, enumeration, in);
    }
    return key instanceof Shape.Text text
        ? unit.in("readKeyAs", in, unit.names.form(text.form()))
        : unit.in("readKey", in);
  }
}
