package dev.bytecodec.bytebuddy.emit.write;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Conversion;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.PatternForm;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a map:
 *
 * <pre>{@code
 * out.beginMap(map.size());
 * int count = 0;
 * for (Map.Entry entry : map.entrySet()) {
 *   Object key = entry.getKey();
 *   if (key == null) throw nullKey();
 *   try {
 *     out.writeKey((String) key, count++);
 *     write(entry.getValue());
 *   } catch (Exception e) { throw inEntry(e, key); }
 * }
 * out.endMap(count);
 * }</pre>
 */
final class MapWriter {
  private MapWriter() {}

  static void define(EncoderUnit unit, Code code, Shape.Dictionary shape) {
    Expr out = code.parameter(0);
    Expr map = code.parameter(1);
    code.run(unit.out("beginMap", out, unit.jdk(Map.class, "size", map)));
    Variable count = code.let(Exprs.of(0));
    writeEntries(unit, code, shape, out, map, count, null);
    code.run(unit.out("endMap", out, count));
  }

  /**
   * Writes the entries of a map. A flattened one is given the keys of the fields beside it, which
   * it may not use.
   */
  static void writeEntries(
      EncoderUnit unit,
      Code code,
      Shape.Dictionary shape,
      Expr out,
      Expr map,
      Variable count,
      @Nullable Expr taken) {
    Expr written =
        mayCoincide(shape.key()) ? code.let(unit.call(FailureCollector.class, "newKeySet")) : null;
    Expr iterator =
        code.let(unit.jdk(Iterable.class, "iterator", unit.jdk(Map.class, "entrySet", map)));
    Code.Loop loop = code.loop();
    loop.exitIf(Conditions.not(unit.jdk(Iterator.class, "hasNext", iterator)));
    Expr entry = code.let(unit.jdk(Iterator.class, "next", iterator));
    Expr key = code.let(unit.jdk(Map.Entry.class, "getKey", entry));
    Shape keyShape = shape.key();
    code.throwIf(Conditions.isNull(key), unit.call(WriteFaults.class, "nullKey"));
    while (keyShape instanceof Shape.Wrapper wrapper) {
      if (wrapper instanceof Shape.Converted converted && converted.to() != null) {
        key = code.let(unit.builder.convert(unit.builder.call(converted.to(), key), Object.class));
        code.throwIf(Conditions.isNull(key), unit.call(WriteFaults.class, "nullKey"));
      } else if (wrapper instanceof Shape.AdaptedKey adapted) {
        Expr conversion = unit.builder.constant(adapted.conversion(), Conversion.class);
        key = code.let(unit.call(Conversion.class, "toWire", conversion, key, out));
      }
      keyShape = wrapper.inner();
    }
    Code.Attempt attempt = code.attempt();
    Expr text = textOf(unit, keyShape, key); // Evaluated only where it is used: rarely.
    if (written != null) {
      code.run(unit.call(WriteFaults.class, "requireNew", text, written));
    }
    if (taken != null) {
      code.run(unit.call(WriteFaults.class, "requireFree", text, taken));
    }
    code.run(writeKey(unit, keyShape, out, key, count));
    code.increment(count);
    unit.writer.write(
        code, shape.value(), out, code.let(unit.jdk(Map.Entry.class, "getValue", entry)));
    attempt.endByThrowing(
        unit.call(WriteFaults.class, "inEntry", attempt.recover(Exception.class), text));
    loop.end();
  }

  /**
   * Returns whether two different keys may be written as the same text, as a pattern or the user's
   * code can do.
   */
  private static boolean mayCoincide(Shape key) {
    if (key instanceof Shape.Wrapper wrapper) {
      return key instanceof Shape.AdaptedKey
          || (key instanceof Shape.Converted converted && !isOnlyComponent(converted))
          || mayCoincide(wrapper.inner());
    }
    return key instanceof Shape.Text text && text.form() instanceof PatternForm<?>;
  }

  private static boolean isOnlyComponent(Shape.Converted key) {
    RecordComponent[] components = key.javaClass().getRecordComponents();
    return components != null
        && components.length == 1
        && components[0].getAccessor().equals(key.to());
  }

  private static Expr textOf(EncoderUnit unit, Shape shape, Expr key) {
    if (shape instanceof Shape.Text text) {
      return unit.call(WriteFaults.class, "textOf", unit.names.form(text.form()), key);
    }
    return shape instanceof Shape.Enumeration enumeration
        ? unit.call(WriteFaults.class, "nameOf", key, unit.list(enumeration.names()))
        : unit.jdk(Object.class, "toString", key);
  }

  private static Expr writeKey(EncoderUnit unit, Shape shape, Expr out, Expr key, Expr index) {
    if (shape instanceof Shape.Enumeration enumeration) {
      return unit.out("writeField", out, unit.writer.nameOf(enumeration, key), index);
    }
    return shape instanceof Shape.Text text
        ? unit.out("writeKeyAs", out, unit.names.form(text.form()), key, index)
        : unit.out("writeKey", out, key, index);
  }
}
