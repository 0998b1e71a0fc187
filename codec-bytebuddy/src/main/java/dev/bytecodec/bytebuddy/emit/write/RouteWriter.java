package dev.bytecodec.bytebuddy.emit.write;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.plan.DeclaredKeys;
import dev.bytecodec.bytebuddy.plan.Route;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.WriteFailure;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes a value by its route. A choice goes by the class of the union's value:
 *
 * <pre>{@code
 * Object payload = event.payload();
 * if (payload == null) throw nullNotAllowed();
 * if (payload instanceof Circle) writeCircle(out, event);
 * else if (payload instanceof Square) writeSquare(out, event);
 * else throw noVariant(payload, "Shape");
 * }</pre>
 */
final class RouteWriter {
  private RouteWriter() {}

  /**
   * Emits the writing of a value.
   *
   * @param reserved the keys that a flattened map may not use, since they would make a reader
   *     choose another route
   */
  static void write(
      EncoderUnit unit, Code code, Route route, Set<String> reserved, Expr out, Expr value) {
    if (route instanceof Table table) {
      new TableWriter(unit, table, reserved).write(code, out, value);
    } else if (route instanceof Route.Delegate delegate) {
      unit.writer.writePresent(code, delegate.shape(), out, value);
    } else {
      choose(unit, code, (Route.Choice) route, reserved, out, value);
    }
  }

  private static void choose(
      EncoderUnit unit, Code code, Route.Choice choice, Set<String> outer, Expr out, Expr value) {
    Set<String> reserved = new HashSet<>(outer);
    if (choice.flattened() && choice.union().style() == Union.Style.EXTERNAL) {
      reserved.addAll(DeclaredKeys.tagsOf(choice.union()));
    }
    Variable chosen = code.let(unit.builder.convert(value, Object.class));
    for (StructField field : choice.path()) {
      Code.Branch present = code.when(Conditions.notNull(chosen));
      code.set(chosen, TableWriter.groupOf(unit, code, field, chosen));
      present.end();
    }
    if (!choice.path().isEmpty()) {
      Code.Branch absent = code.when(Conditions.isNull(chosen));
      if (choice.absent() == null) {
        code.throwing(unit.call(WriteFailure.class, "nullNotAllowed"));
      } else {
        Set<String> signs = new HashSet<>(reserved);
        signs.addAll(DeclaredKeys.ofPresence(choice));
        follow(unit, code, "Without", choice.absent(), signs, out, value);
      }
      absent.end();
    }
    List<Union.Variant> variants = choice.union().variants();
    for (int i : subtypesFirst(variants)) {
      Union.Variant variant = variants.get(i);
      Code.Branch matches = code.when(isVariant(unit, choice.union(), variant, chosen));
      if (choice.union().style() == Union.Style.PAIR) {
        writePair(unit, code, variant, out, value);
      } else {
        follow(unit, code, variant.name(), choice.branches().get(i), reserved, out, value);
      }
      matches.end();
    }
    code.throwing(
        unit.call(
            WriteFaults.class,
            "noVariant",
            chosen,
            unit.constant(choice.union().javaClass().getSimpleName())));
  }

  private static void writePair(
      EncoderUnit unit, Code code, Union.Variant variant, Expr out, Expr value) {
    code.run(unit.out("beginSeq", out, Exprs.of(2)));
    code.run(unit.out("beginElement", out, Exprs.of(0)));
    code.run(unit.out("writeString", out, unit.constant(variant.tags().get(0))));
    code.run(unit.out("beginElement", out, Exprs.of(1)));
    Code.Attempt attempt = code.attempt();
    unit.writer.writePresent(code, variant.shape(), out, value);
    attempt.endByThrowing(
        unit.call(WriteFaults.class, "inElement", attempt.recover(Exception.class), Exprs.of(1)));
    code.run(unit.out("endSeq", out, Exprs.of(2)));
    code.exit();
  }

  /** Returns the indexes of the variants, with each before any that it extends. */
  private static List<Integer> subtypesFirst(List<Union.Variant> variants) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < variants.size(); i++) {
      int at = 0;
      while (at < order.size()
          && !variants
              .get(order.get(at))
              .javaClass()
              .isAssignableFrom(variants.get(i).javaClass())) {
        at++;
      }
      order.add(at, i);
    }
    return order;
  }

  /**
   * Returns the test of whether a value is of a variant. An unknown subclass of a struct would be
   * written without its own fields, so it does not match. Nor does one of any class whose tag
   * stands apart.
   */
  private static Expr isVariant(EncoderUnit unit, Union union, Union.Variant variant, Expr value) {
    Class<?> type = variant.javaClass();
    boolean open = (type.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT)) == 0;
    boolean exact =
        union.style().isApart()
            ? !type.isEnum()
            : variant.shape() instanceof Named named && named.body() instanceof Struct;
    return open && exact ? isExactly(unit, value, type) : unit.builder.isInstance(value, type);
  }

  static Expr isExactly(EncoderUnit unit, Expr value, Class<?> type) {
    return Conditions.same(
        unit.jdk(Object.class, "getClass", value), unit.builder.constant(type, Class.class));
  }

  private static void follow(
      EncoderUnit unit,
      Code code,
      String hint,
      Route route,
      Set<String> reserved,
      Expr out,
      Expr value) {
    StaticMethod method =
        unit.builder.declare("write" + hint, void.class, unit.format.writerClass(), Object.class);
    Code body = unit.builder.define(method);
    write(unit, body, route, reserved, body.parameter(0), body.parameter(1));
    body.end();
    code.run(unit.builder.call(method, out, value));
    code.exit();
  }
}
