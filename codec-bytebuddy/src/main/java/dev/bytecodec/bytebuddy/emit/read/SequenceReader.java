package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.runtime.ContainerFaults;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.KeyCost;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.carry.Overflow;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Reads a collection:
 *
 * <pre>{@code
 * ArrayList items = new ArrayList();
 * if (in.beginSeq()) {
 *   Overflow more = null;
 *   do {
 *     Object item = Item$JsonDecoder2.decode(in);
 *     if (items.size() < 10) items.add(item); else more = Overflow.add(more, item, in);
 *   } while (in.nextElement());
 *   if (more != null) more.drainInto(items, in);
 * }
 * return items;
 * }</pre>
 *
 * <p>Any other class may refuse an element, or call the user's code on it, so there {@code add} is
 * guarded.
 */
final class SequenceReader {
  /** An {@code ArrayList} has room for so many before it grows. */
  private static final int FIRST_CAPACITY = 10;

  private SequenceReader() {}

  static void define(DecoderUnit unit, Code code, Shape.Sequence shape) {
    Expr in = code.parameter(0);
    Recovery recovery = new Recovery(unit, code, in);
    Expr failures = recovery.count();
    // A copy-on-write list would copy itself for each element, so it is made from a full list.
    boolean staged = shape.factory().type() == CopyOnWriteArrayList.class;
    Factory factory = staged ? new Factory(constructor(ArrayList.class), null) : shape.factory();
    Expr items = createForNext(unit, code, factory, in);
    Code.Branch any = code.when(unit.in("beginSeq", in));
    if (items.type() == ArrayList.class && overflows(unit)) {
      fillList(unit, code, shape, items);
    } else {
      KeyCost cost = KeyCost.of(factory.type(), shape.element());
      CollisionGuard guard = new CollisionGuard(unit, code, cost, items, Collection.class);
      Code.Loop loop = code.loop();
      recovery.begin();
      readElement(unit, code, shape, items, guard);
      recovery.endValue();
      loop.endWhile(unit.in("nextElement", in));
    }
    any.end();
    recovery.requireNoneSince(failures);
    code.returning(
        staged
            ? unit.builder.call(constructor(CopyOnWriteArrayList.class, Collection.class), items)
            : items);
  }

  /** Returns whether the later elements of a list or array wait in an {@link Overflow}. */
  static boolean overflows(DecoderUnit unit) {
    return !unit.collecting && !unit.format.declaresSizes();
  }

  private static void fillList(DecoderUnit unit, Code code, Shape.Sequence shape, Expr items) {
    Expr in = code.parameter(0);
    Variable more = code.let(Exprs.NULL);
    Code.Loop loop = code.loop();
    Expr element =
        code.let(unit.builder.convert(unit.reader.read(shape.element(), in), Object.class));
    Code.Branch room =
        code.when(
            Conditions.less(unit.jdk(ArrayList.class, "size", items), Exprs.of(FIRST_CAPACITY)));
    code.run(unit.jdk(ArrayList.class, "add", items, element));
    room.otherwise();
    code.set(more, unit.call(Overflow.class, "add", more, element, in));
    room.end();
    loop.endWhile(unit.in("nextElement", in));
    code.runIf(Conditions.notNull(more), unit.call(Overflow.class, "drainInto", more, items, in));
  }

  /** Reads an element and adds it. The only element of a collection needs no guard. */
  static void readElement(
      DecoderUnit unit,
      Code code,
      Shape.Sequence shape,
      Expr items,
      @Nullable CollisionGuard guard) {
    Expr in = code.parameter(0);
    if (items.type() == ArrayList.class) {
      code.run(unit.jdk(ArrayList.class, "add", items, unit.reader.read(shape.element(), in)));
      return;
    }
    Expr mark = code.let(unit.in("mark", in));
    if (guard != null) {
      guard.beforeKey();
    }
    Expr element =
        code.let(unit.builder.convert(unit.reader.read(shape.element(), in), Object.class));
    if (guard != null) {
      guard.afterKey(element, mark);
    }
    Code.Attempt attempt = code.attempt();
    code.run(unit.jdk(Collection.class, "add", items, element));
    attempt.endByThrowing(
        unit.call(
            ContainerFaults.class,
            "elementRefused",
            attempt.recover(Exception.class),
            items,
            element,
            mark));
  }

  /** As {@link #create}, with room for the next value's items if the format says how many. */
  static Expr createForNext(DecoderUnit unit, Code code, Factory factory, Expr in) {
    Class<?> type = factory.type();
    boolean hashed = type == LinkedHashMap.class || type == LinkedHashSet.class;
    if (!unit.format.declaresSizes() || !(hashed || type == ArrayList.class)) {
      return create(unit, code, factory, in);
    }
    Expr size = code.let(unit.in("sizeHint", in));
    // A hash table grows before it is full.
    return code.let(
        unit.builder.call(constructor(type, int.class), hashed ? Exprs.plus(size, size) : size));
  }

  private static Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    try {
      return type.getConstructor(parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Makes the container of the next value. The constructor of a user's class is guarded. */
  static Expr create(DecoderUnit unit, Code code, Factory factory, Expr in) {
    if (factory.type().getClassLoader() == null) {
      return code.let(unit.create(factory));
    }
    Code.Attempt attempt = code.attempt();
    Expr container = code.let(unit.create(factory));
    attempt.endByThrowing(
        unit.call(
            ReadFaults.class, "refused", attempt.recover(Exception.class), unit.in("mark", in)));
    return container;
  }
}
