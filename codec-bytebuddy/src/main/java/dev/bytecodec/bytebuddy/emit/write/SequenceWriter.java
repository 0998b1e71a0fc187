package dev.bytecodec.bytebuddy.emit.write;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JoiningWriter;
import dev.bytecodec.spi.WireWriter;
import java.util.Collection;
import java.util.Iterator;

/**
 * Writes an array or a collection:
 *
 * <pre>{@code
 * Iterator<?> each = items.iterator();
 * int index = 0;
 * try { any = each.hasNext(); } catch (Exception e) { throw inElement(e, index); }
 * out.beginSeq(items.size());
 * if (any) {
 *   try {
 *     do {
 *       Object item = each.next();
 *       out.beginElement(index); write(item); index++;
 *     } while (each.hasNext());
 *   } catch (Exception e) { throw inElement(e, index); }
 * }
 * out.endSeq(index);
 * }</pre>
 *
 * <p>A {@link JoiningWriter} is given an {@code int[]}, a {@code long[]} or an empty sequence
 * whole.
 */
final class SequenceWriter {
  private SequenceWriter() {}

  static void defineForArray(EncoderUnit unit, Code code, Shape.Array shape) {
    Expr array = code.let(unit.builder.convert(code.parameter(1), shape.javaClass()));
    Class<?> component = shape.javaClass().getComponentType();
    if ((component == int.class || component == long.class)
        && shape.element() instanceof Shape.Scalar
        && unit.joinsCalls()) {
      String method = component == int.class ? "writeInts" : "writeLongs";
      code.run(unit.call(JoiningWriter.class, method, code.parameter(0), array));
      return;
    }
    Variable index = code.let(Exprs.of(0));
    Expr length = Exprs.length(array);
    Expr hasNext = Conditions.less(index, length);
    write(unit, code, shape.element(), length, index, hasNext, Exprs.element(array, index));
  }

  static void defineForCollection(EncoderUnit unit, Code code, Shape.Sequence shape) {
    Expr items = code.parameter(1);
    Expr size =
        shape.javaClass() == Iterable.class
            ? Exprs.of(WireWriter.UNKNOWN_SIZE)
            : unit.jdk(Collection.class, "size", items);
    Expr iterator = code.let(unit.jdk(Iterable.class, "iterator", items));
    Expr hasNext = unit.jdk(Iterator.class, "hasNext", iterator);
    Expr next = unit.jdk(Iterator.class, "next", iterator);
    write(unit, code, shape.element(), size, code.let(Exprs.of(0)), hasNext, next);
  }

  /**
   * Emits the loop over the elements. The size is only a hint for the writer, since a collection
   * may change meanwhile.
   */
  private static void write(
      EncoderUnit unit,
      Code code,
      Shape element,
      Expr size,
      Variable index,
      Expr hasNext,
      Expr next) {
    Expr out = code.parameter(0);
    Code.Attempt first = code.attempt();
    Expr any = code.let(hasNext);
    placeFailure(unit, first, index);
    if (unit.joinsCalls()) {
      Code.Branch empty = code.when(Conditions.not(any));
      code.run(unit.call(JoiningWriter.class, "writeEmptySeq", out));
      code.exit();
      empty.end();
    }
    code.run(unit.out("beginSeq", out, size));
    Code.Branch some = code.when(any);
    Code.Attempt rest = code.attempt();
    Code.Loop loop = code.loop();
    Expr value = code.let(next);
    code.run(unit.out("beginElement", out, index));
    unit.writer.write(code, element, out, value);
    code.increment(index);
    loop.endWhile(hasNext);
    placeFailure(unit, rest, index);
    some.end();
    code.run(unit.out("endSeq", out, index));
  }

  private static void placeFailure(EncoderUnit unit, Code.Attempt attempt, Expr index) {
    attempt.endByThrowing(
        unit.call(WriteFaults.class, "inElement", attempt.recover(Exception.class), index));
  }
}
