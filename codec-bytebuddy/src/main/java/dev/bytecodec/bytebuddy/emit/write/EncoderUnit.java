package dev.bytecodec.bytebuddy.emit.write;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.plan.Planner;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Subclasses;
import dev.bytecodec.internal.engine.JoiningWriter;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.WireWriter;
import java.util.List;
import java.util.Set;

/**
 * A class that is being generated to write one type:
 *
 * <pre>{@code
 * public final class Order$JsonEncoder2 extends Binding {
 *   public static void encode(CompactJsonWriter out, Object value) { ... } // for a named type
 *   public void write(WireWriter out, Object value) { encode((CompactJsonWriter) out, value); }
 * }
 * }</pre>
 */
public final class EncoderUnit extends Unit {
  final ValueWriter writer = new ValueWriter(this);

  private EncoderUnit(ClassBuilder builder, Format format, Neighbours neighbours) {
    super(builder, format, neighbours);
  }

  /** Adds the methods that write a shape to a class. */
  public static void define(
      Shape shape, ClassBuilder builder, Format format, Neighbours neighbours) {
    EncoderUnit unit = new EncoderUnit(builder, format, neighbours);
    Class<?> writerClass = builder.visible(format.writerClass());
    if (shape instanceof Named named) {
      unit.defineEncode(named);
    }
    Code write = builder.override("write", void.class, WireWriter.class, Object.class);
    Expr out = write.let(builder.convert(write.parameter(0), writerClass));
    unit.writer.write(write, shape, out, write.parameter(1));
    write.end();
  }

  private void defineEncode(Named named) {
    Code code = builder.define(encodeMethod(named));
    Expr out = code.parameter(0);
    Expr value = code.parameter(1);
    Subclasses subclasses = named.subclasses();
    if (subclasses != null) {
      Code.Branch other =
          code.when(Conditions.not(RouteWriter.isExactly(this, value, named.javaClass())));
      Expr handler = builder.constant(subclasses, Subclasses.class);
      Code.Branch written = code.when(call(Subclasses.class, "write", handler, out, value));
      code.exit();
      written.end();
      other.end();
    }
    if (Planner.hasRoute(named)) {
      RouteWriter.write(this, code, Planner.plan(named), Set.of(), out, value);
    } else {
      writer.writePresent(code, named.body(), out, value);
    }
    code.end();
  }

  /** Returns the method that writes a named type, which is in that type's own class. */
  StaticMethod encodeMethod(Named named) {
    return new StaticMethod(
        neighbours.classOf(named).replace('.', '/'),
        "encode",
        void.class,
        List.of(format.writerClass(), Object.class));
  }

  /** Returns a call of a method of the writer, which is the first argument. */
  Expr out(String method, Expr... arguments) {
    return call(WireWriter.class, method, arguments);
  }

  /** Returns whether the format's writer is a {@link JoiningWriter}. */
  boolean joinsCalls() {
    return JoiningWriter.class.isAssignableFrom(format.writerClass());
  }
}
