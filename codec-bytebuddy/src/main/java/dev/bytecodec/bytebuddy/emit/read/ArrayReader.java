package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.carry.Overflow;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads an array. The first elements wait in locals, so that a pair or a triple, such as a point,
 * is allocated once at its size:
 *
 * <pre>{@code
 * if (!in.beginSeq()) return EMPTY;
 * double a = in.readDouble();
 * if (!in.nextElement()) return new double[] {a};
 * double b = in.readDouble();
 * if (!in.nextElement()) return new double[] {a, b};
 * ...
 * double[] items = Arrays.copyOf({a, b, c}, 3 + in.elementsLeftHint());
 * do {
 *   if (size == items.length) items = Arrays.copyOf(items, 2 * size);
 *   items[size++] = in.readDouble();
 * } while (in.nextElement());
 * return size == items.length ? items : Arrays.copyOf(items, size);
 * }</pre>
 *
 * <p>An array of references gets no such hint, so its elements after the first eight wait in an
 * {@link Overflow}. In a format that declares sizes, the array starts at the hinted size instead.
 */
final class ArrayReader {
  private static final int PRIMITIVES_IN_LOCALS = 3;
  private static final int FIRST_CAPACITY = 8;

  private ArrayReader() {}

  static void define(DecoderUnit unit, Code code, Shape.Array shape) {
    ClassBuilder builder = unit.builder;
    Expr in = code.parameter(0);
    Class<?> component = shape.javaClass().getComponentType();
    Expr element = unit.reader.read(shape.element(), in);
    Expr last = Conditions.not(unit.in("nextElement", in));
    boolean sized = unit.format.declaresSizes();
    Variable hint = code.let(sized ? unit.in("sizeHint", in) : Exprs.of(0));
    Object empty = Array.newInstance(component, 0);
    code.returnIf(Conditions.not(unit.in("beginSeq", in)), builder.constant(empty, Object.class));

    // Reading a reference may inline a whole struct, which is too much to repeat.
    List<Expr> first = new ArrayList<>();
    boolean inLocals = component.isPrimitive() && !unit.collecting && !sized;
    while (inLocals && first.size() < PRIMITIVES_IN_LOCALS) {
      first.add(code.let(element));
      Code.Branch complete = code.when(last);
      code.returning(arrayOf(unit, code, shape, Exprs.of(first.size()), first));
      complete.end();
    }

    Recovery recovery = new Recovery(unit, code, in);
    Expr failures = recovery.count();
    if (inLocals) {
      code.set(hint, unit.in("elementsLeftHint", in));
    }
    Expr usual = Exprs.of(FIRST_CAPACITY);
    Expr hinted = Exprs.plus(hint, Exprs.of(first.size()));
    Expr capacity =
        sized || inLocals
            ? code.let(Exprs.choose(Conditions.less(Exprs.of(0), hint), hinted, usual))
            : usual;
    Variable items = arrayOf(unit, code, shape, capacity, first);
    Variable size = code.let(Exprs.of(first.size()));
    Method copyOf =
        Methods.of(
            Arrays.class,
            "copyOf",
            component.isPrimitive() ? shape.javaClass() : Object[].class,
            int.class);
    Expr full = Conditions.equal(size, Exprs.length(items));
    if (!component.isPrimitive() && SequenceReader.overflows(unit)) {
      fillOverflowing(unit, code, element, items, size);
    } else {
      Code.Loop loop = code.loop();
      code.setIf(full, items, builder.call(copyOf, items, Exprs.plus(size, size)));
      recovery.begin();
      code.set(Exprs.element(items, size), code.let(element));
      recovery.endValue();
      code.increment(size);
      loop.endWhile(Conditions.not(last));
    }
    recovery.requireNoneSince(failures);
    code.returnIf(full, items);
    code.returning(builder.call(copyOf, items, size));
  }

  /** Returns from the method if the array overflows, and else falls through. */
  private static void fillOverflowing(
      DecoderUnit unit, Code code, Expr next, Variable items, Variable size) {
    Expr in = code.parameter(0);
    Variable more = code.let(Exprs.NULL);
    Code.Loop loop = code.loop();
    Expr element = code.let(next);
    Code.Branch room = code.when(Conditions.less(size, Exprs.length(items)));
    code.set(Exprs.element(items, size), element);
    code.increment(size);
    room.otherwise();
    code.set(more, unit.call(Overflow.class, "add", more, element, in));
    room.end();
    loop.endWhile(unit.in("nextElement", in));
    code.returnIf(
        Conditions.notNull(more), unit.call(Overflow.class, "drainAfter", more, items, in));
  }

  private static Variable arrayOf(
      DecoderUnit unit, Code code, Shape.Array shape, Expr length, List<Expr> first) {
    Variable array = code.let(unit.builder.newArray(shape.javaClass(), length));
    for (int i = 0; i < first.size(); i++) {
      code.set(Exprs.element(array, Exprs.of(i)), first.get(i));
    }
    return array;
  }
}
