package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;

/**
 * Reads a collection:
 *
 * <pre>{@code
 * ArrayList items = new ArrayList();
 * if (in.beginSeq()) {
 *   do { items.add(Item$JsonDecoder2.decode(in)); } while (in.nextElement());
 * }
 * return items;
 * }</pre>
 *
 * <p>Any other class may refuse an element, or call the user's code on it, so there {@code add} is
 * guarded.
 */
final class SequenceReader {
  private SequenceReader() {}

  static void define(Unit unit, Code code, Shape.Sequence shape) {
    Expr in = code.parameter(0);
    Recovery recovery = new Recovery(unit, code, in);
    Expr failures = recovery.count();
    Expr items = createForNext(unit, code, shape.factory(), in);
    Code.Branch any = code.when(unit.in("beginSeq", in));
    Code.Loop loop = code.loop();
    recovery.begin();
    readElement(unit, code, shape, items);
    recovery.endValue();
    loop.endWhile(unit.in("nextElement", in));
    any.end();
    recovery.requireNoneSince(failures);
    code.returning(items);
  }

  static void readElement(Unit unit, Code code, Shape.Sequence shape, Expr items) {
    Expr in = code.parameter(0);
    if (items.type() == ArrayList.class) {
      code.run(unit.jdk(ArrayList.class, "add", items, unit.reader.read(shape.element(), in)));
      return;
    }
    Expr mark = code.let(unit.in("mark", in));
    Expr element = code.let(unit.reader.read(shape.element(), in));
    Code.Attempt attempt = code.attempt();
    code.run(unit.jdk(Collection.class, "add", items, element));
    code.throwing(unit.call(ReadFaults.class, "refused", attempt.recover(Exception.class), mark));
    attempt.end();
  }

  /** As {@link #create}, with room for the next value's items if the format says how many. */
  static Expr createForNext(Unit unit, Code code, Factory factory, Expr in) {
    Class<?> type = factory.maker().getDeclaringClass();
    boolean hashed = type == LinkedHashMap.class || type == LinkedHashSet.class;
    if (!unit.format.declaresSizes() || !(hashed || type == ArrayList.class)) {
      return create(unit, code, factory, in);
    }
    Expr size = code.let(unit.in("sizeHint", in));
    try {
      // A hash table grows before it is full.
      return code.let(
          unit.builder.call(
              type.getConstructor(int.class), hashed ? Exprs.plus(size, size) : size));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Makes the container of the next value. The constructor of a user's class is guarded. */
  static Expr create(Unit unit, Code code, Factory factory, Expr in) {
    if (factory.maker().getDeclaringClass().getClassLoader() == null) {
      return code.let(unit.create(factory));
    }
    Code.Attempt attempt = code.attempt();
    Expr container = code.let(unit.create(factory));
    code.throwing(
        unit.call(
            ReadFaults.class, "refused", attempt.recover(Exception.class), unit.in("mark", in)));
    attempt.end();
    return container;
  }
}
