package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.plan.Planner;
import dev.bytecodec.bytebuddy.plan.Route;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.runtime.TrialMemo;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.Subclasses;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Defines {@code decode} and {@code encode} for a named type. One that can be reached again from
 * inside itself, or that tries variants, remembers its outcomes while any trial is running:
 *
 * <pre>{@code
 * long start = TrialMemo.start(in);                  // NONE outside a trial, and the rest then does nothing
 * Object value = TrialMemo.recall(in, TYPE, start);
 * if (TrialMemo.isRecalled(value)) return value;
 * try { value = ...; } catch (ReadFailure f) { throw TrialMemo.failed(f, in, TYPE, start); }
 * return TrialMemo.succeeded(value, in, TYPE, start);
 * }</pre>
 */
final class NamedEmitter {
  private final Unit unit;
  private final Named named;
  private final @Nullable Route route;

  NamedEmitter(Unit unit, Named named) {
    this.unit = unit;
    this.named = named;
    Shape body = named.body().unchecked();
    this.route = body instanceof Struct || body instanceof Union ? Planner.plan(named) : null;
  }

  void defineDecode() {
    Code decode = unit.builder.define(unit.decodeMethod(named));
    if (needsMemo()) {
      defineRemembering(decode);
    } else {
      decodeBody(decode);
    }
    decode.end();
  }

  void defineEncode() {
    Code code = unit.builder.define(unit.encodeMethod(named));
    Subclasses subclasses = named.subclasses();
    if (subclasses != null) {
      Expr value = code.parameter(1);
      Code.Branch other =
          code.when(Conditions.not(RouteWriter.isExactly(unit, value, named.javaClass())));
      Expr handler = unit.builder.constant(subclasses, Subclasses.class);
      Code.Branch written =
          code.when(unit.call(Subclasses.class, "write", handler, code.parameter(0), value));
      code.exit();
      written.end();
      other.end();
    }
    if (route == null) {
      unit.writer().writePresent(code, named.body(), code.parameter(0), code.parameter(1));
    } else {
      RouteWriter.write(unit, code, route, Set.of(), code.parameter(0), code.parameter(1));
    }
    code.end();
  }

  private boolean needsMemo() {
    boolean chooses = route != null && !(route instanceof Table);
    return unit.neighbours.isRecursive(named)
        || (chooses && !ChoiceReader.tried((Route.Choice) Objects.requireNonNull(route)).isEmpty());
  }

  private void decodeBody(Code code) {
    Expr in = code.parameter(0);
    if (!named.shorthands().isEmpty()) {
      for (Map.Entry<ValueKind, Shape> each : named.shorthands().entrySet()) {
        code.returnIf(unit.nextIs(each.getKey(), in), unit.reader.read(each.getValue(), in));
      }
    }
    if (route == null) {
      unit.reader.define(code, named.body());
    } else if (route instanceof Table table) {
      new TableReader(unit, table).define(code, code.let(unit.in("mark", in)), null);
    } else if (Shapes.withTagApart(named) != null) {
      new TagApartReader(unit, named).define(code);
    } else {
      new ChoiceReader(unit, (Route.Choice) route).define(code);
    }
  }

  /**
   * It wraps the body in place, since a method around it would cost a stack frame at each level.
   */
  private void defineRemembering(Code code) {
    Expr in = code.parameter(0);
    Expr type = unit.builder.constant(named, Object.class);
    Expr start = code.let(unit.call(TrialMemo.class, "start", in));
    Variable value = code.let(unit.call(TrialMemo.class, "recall", in, type, start));
    code.returnIf(unit.call(TrialMemo.class, "isRecalled", value), value);
    Code.Attempt attempt = code.attempt();
    Code.Inlined body = code.inlined(value);
    decodeBody(code);
    body.end();
    code.throwing(
        unit.call(TrialMemo.class, "failed", attempt.recover(ReadFailure.class), in, type, start));
    attempt.end();
    code.returning(unit.call(TrialMemo.class, "succeeded", value, in, type, start));
  }
}
