package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.plan.Planner;
import dev.bytecodec.bytebuddy.plan.Route;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.runtime.TrialMemo;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class that is being generated to read one type:
 *
 * <pre>{@code
 * public final class Order$JsonDecoder1 extends Binding {
 *   public static Object decode(JsonReader in) { ... } // for a named type
 *   public Object read(WireReader in) { return decode((JsonReader) in); }
 * }
 * }</pre>
 */
public final class DecoderUnit extends Unit {
  /** Whether the code notes each failure and goes on, as {@code tryDecode} needs. */
  final boolean collecting;

  final ValueReader reader = new ValueReader(this);

  private DecoderUnit(
      ClassBuilder builder, Format format, Neighbours neighbours, boolean collecting) {
    super(builder, format, neighbours);
    this.collecting = collecting;
  }

  /** Adds the methods that read a shape to a class. */
  public static void define(
      Shape shape, ClassBuilder builder, Format format, Neighbours neighbours, boolean collecting) {
    DecoderUnit unit = new DecoderUnit(builder, format, neighbours, collecting);
    Class<?> readerClass = builder.visible(format.readerClass());
    if (shape instanceof Named named) {
      unit.defineDecode(named);
    }
    Code read = builder.override("read", Object.class, WireReader.class);
    read.returning(
        unit.reader.read(shape, read.let(builder.convert(read.parameter(0), readerClass))));
    read.end();
  }

  private void defineDecode(Named named) {
    Route route = Planner.hasRoute(named) ? Planner.plan(named) : null;
    Code code = builder.define(decodeMethod(named));
    boolean triesVariants =
        route != null
            && !(route instanceof Table)
            && !ChoiceReader.tried((Route.Choice) route).isEmpty();
    if (neighbours.isRecursive(named) || triesVariants) {
      decodeRemembering(code, named, route);
    } else {
      decodeBody(code, named, route);
    }
    code.end();
  }

  private void decodeBody(Code code, Named named, @Nullable Route route) {
    Expr in = code.parameter(0);
    if (!named.shorthands().isEmpty()) {
      for (Map.Entry<ValueKind, Shape> each : named.shorthands().entrySet()) {
        code.returnIf(nextIs(each.getKey(), in), reader.read(each.getValue(), in));
      }
    }
    if (route == null) {
      reader.define(code, named.body());
    } else if (route instanceof Table table) {
      new TableReader(this, table).define(code, code.let(in("mark", in)), null);
    } else if (Shapes.withTagApart(named) != null) {
      new TagApartReader(this, named).define(code);
    } else {
      new ChoiceReader(this, (Route.Choice) route).define(code);
    }
  }

  /**
   * Emits a body whose outcome is remembered while a trial runs, so that the next variant does not
   * read the same value again. The body stands in place, since a method of its own would cost a
   * stack frame at each level of nesting:
   *
   * <pre>{@code
   * long start = TrialMemo.start(in); // outside a trial, the calls of the memo do nothing
   * Object value = TrialMemo.recall(in, TYPE, start);
   * if (TrialMemo.isRecalled(value)) return value;
   * try { value = ...; } catch (ReadFailure f) { throw TrialMemo.failed(f, in, TYPE, start); }
   * return TrialMemo.succeeded(value, in, TYPE, start);
   * }</pre>
   */
  private void decodeRemembering(Code code, Named named, @Nullable Route route) {
    Expr in = code.parameter(0);
    Expr type = builder.constant(named, Object.class);
    Expr start = code.let(call(TrialMemo.class, "start", in));
    Variable value = code.let(call(TrialMemo.class, "recall", in, type, start));
    code.returnIf(call(TrialMemo.class, "isRecalled", value), value);
    Code.Attempt attempt = code.attempt();
    Code.Inlined body = code.inlined(value);
    decodeBody(code, named, route);
    body.end();
    attempt.endByThrowing(
        call(TrialMemo.class, "failed", attempt.recover(ReadFailure.class), in, type, start));
    code.returning(call(TrialMemo.class, "succeeded", value, in, type, start));
  }

  /**
   * Returns the method that reads a named type, which is in that type's own class. It returns an
   * {@code Object}, since its caller may not be allowed to name the type.
   */
  StaticMethod decodeMethod(Named named) {
    return new StaticMethod(
        neighbours.classOf(named).replace('.', '/'),
        "decode",
        Object.class,
        List.of(format.readerClass()));
  }

  /** Returns a call of a method of the reader, which is the first argument. */
  Expr in(String method, Expr... arguments) {
    return call(WireReader.class, method, arguments);
  }

  /** Returns whether the next value is of a kind. */
  Expr nextIs(ValueKind kind, Expr in) {
    return Conditions.same(in("peek", in), constant(kind));
  }

  /** Returns a new value, built from the arguments. */
  Expr construct(Construction construction, Expr... arguments) {
    return construction instanceof Construction.Call call
        ? callUser(call.executable(), arguments)
        : call(Construction.Impossible.class, "fail");
  }

  /** Returns the type of a variable that holds a value of a shape. */
  static Class<?> variableType(Shape shape) {
    return shape.javaClass().isPrimitive() ? shape.javaClass() : Object.class;
  }
}
