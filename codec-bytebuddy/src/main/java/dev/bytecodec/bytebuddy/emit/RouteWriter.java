package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.plan.Route;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.WriteFailure;
import java.lang.reflect.Modifier;
import java.util.List;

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

  static void write(Unit unit, Code code, Route route, Expr out, Expr value) {
    if (route instanceof Table table) {
      new TableWriter(unit, table).write(code, out, value);
    } else if (route instanceof Route.Delegate delegate) {
      unit.writer.writePresent(code, delegate.shape(), out, value);
    } else {
      choose(unit, code, (Route.Choice) route, out, value);
    }
  }

  private static void choose(Unit unit, Code code, Route.Choice choice, Expr out, Expr value) {
    Place chosen = code.let(unit.builder.convert(value, Object.class));
    for (StructField field : choice.path()) {
      Code.Branch present = code.when(Conditions.not(Conditions.isNull(chosen)));
      code.set(chosen, TableWriter.groupOf(unit, code, field, chosen));
      present.end();
    }
    if (!choice.path().isEmpty()) {
      Code.Branch absent = code.when(Conditions.isNull(chosen));
      if (choice.absent() == null) {
        code.throwing(unit.call(WriteFailure.class, "nullNotAllowed"));
      } else {
        follow(unit, code, "Without", choice.absent(), out, value);
      }
      absent.end();
    }
    List<Union.Variant> variants = choice.union().variants();
    for (int i = 0; i < variants.size(); i++) {
      Code.Branch matches = code.when(isVariant(unit, variants.get(i), chosen));
      follow(unit, code, variants.get(i).name(), choice.branches().get(i), out, value);
      matches.end();
    }
    code.throwing(
        unit.call(
            WriteFaults.class,
            "noVariant",
            chosen,
            unit.constant(choice.union().javaClass().getSimpleName())));
  }

  /**
   * An unknown subclass of a struct would be written without its own fields, so only the very class
   * will do.
   */
  private static Expr isVariant(Unit unit, Union.Variant variant, Expr value) {
    Class<?> type = variant.javaClass();
    boolean open = (type.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT)) == 0;
    return open && variant.shape() instanceof Named named && named.body() instanceof Struct
        ? Conditions.same(
            unit.jdk(Object.class, "getClass", value), unit.builder.constant(type, Class.class))
        : unit.builder.isInstance(value, type);
  }

  private static void follow(Unit unit, Code code, String hint, Route route, Expr out, Expr value) {
    StaticMethod method =
        unit.builder.declare("write" + hint, void.class, unit.format.writerClass(), Object.class);
    Code body = unit.builder.define(method);
    write(unit, body, route, body.parameter(0), body.parameter(1));
    body.end();
    code.run(unit.builder.call(method, out, value));
    code.exit();
  }
}
