package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Linkage;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Literal;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.engine.Binding;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The class that is being generated for one struct, or for one type that was asked for.
 * Collections, maps and enums are methods of the class that uses them, so that the JIT profiles
 * each use apart.
 */
public final class Unit {
  /** Finds the class of another struct, and lets this one call it. */
  public interface Neighbours {
    /** Returns the binary name of the struct's class, which need not have been generated yet. */
    String classOf(Struct struct);
  }

  final ClassBuilder builder;
  final Format format;
  final ValueReader reader = new ValueReader(this);
  final ValueWriter writer = new ValueWriter(this);

  private final Neighbours neighbours;
  private final Map<String, Name> names = new HashMap<>();

  private Unit(ClassBuilder builder, Format format, Neighbours neighbours) {
    this.builder = builder;
    this.format = format;
    this.neighbours = neighbours;
  }

  /**
   * Returns the class file for a shape:
   *
   * <pre>{@code
   * public final class Order$JsonCodec1 extends Binding {
   *   public static Object decode(JsonReader in) { ... }
   *   public static void encode(CompactJsonWriter out, Object value) { ... }
   *   public Object read(WireReader in) { return decode((JsonReader) in); }
   *   public void write(WireWriter out, Object value) { encode((CompactJsonWriter) out, value); }
   * }
   * }</pre>
   */
  public static byte[] generate(
      Shape shape, String className, Format format, Linkage linkage, Neighbours neighbours) {
    Unit unit = new Unit(new ClassBuilder(className, Binding.class, linkage), format, neighbours);
    unit.builder.visible(format.readerClass());
    unit.builder.visible(format.writerClass());
    if (shape instanceof Struct struct) {
      StructReader.define(unit, struct, unit.decodeMethod(className));
      StructWriter.define(unit, struct, unit.encodeMethod(className));
    }
    unit.defineBinding(shape);
    return unit.builder.toBytes();
  }

  private void defineBinding(Shape shape) {
    Code read = builder.override(Methods.named(Binding.class, "read"));
    read.returning(
        reader.read(shape, read.let(builder.convert(read.parameter(0), format.readerClass()))));
    read.end();

    Code write = builder.override(Methods.named(Binding.class, "write"));
    Expr out = write.let(builder.convert(write.parameter(0), format.writerClass()));
    writer.write(write, shape, out, write.parameter(1));
    write.end();
  }

  StaticMethod decodeMethod(Struct struct) {
    return decodeMethod(neighbours.classOf(struct));
  }

  StaticMethod encodeMethod(Struct struct) {
    return encodeMethod(neighbours.classOf(struct));
  }

  /** Values cross between classes as objects, since each class may name different types. */
  private StaticMethod decodeMethod(String className) {
    return new StaticMethod(
        className.replace('.', '/'), "decode", Object.class, List.of(format.readerClass()));
  }

  private StaticMethod encodeMethod(String className) {
    return new StaticMethod(
        className.replace('.', '/'),
        "encode",
        void.class,
        List.of(format.writerClass(), Object.class));
  }

  /** Returns a call of a method of the reader, which is the first argument. */
  Expr in(String method, Expr... arguments) {
    return builder.call(Methods.named(WireReader.class, method), arguments);
  }

  /** Returns a call of a method of the writer, which is the first argument. */
  Expr out(String method, Expr... arguments) {
    return builder.call(Methods.named(WireWriter.class, method), arguments);
  }

  /** Returns a call of the one public method of that name in a class of this library. */
  Expr call(Class<?> owner, String method, Expr... arguments) {
    return builder.call(Methods.named(owner, method), arguments);
  }

  /** Returns a call of a JDK method that has no parameters, or only {@code Object}s. */
  Expr jdk(Class<?> owner, String method, Expr receiver, Expr... arguments) {
    Class<?>[] parameters = new Class<?>[arguments.length];
    Arrays.fill(parameters, Object.class);
    Expr[] operands = new Expr[arguments.length + 1];
    operands[0] = receiver;
    System.arraycopy(arguments, 0, operands, 1, arguments.length);
    return builder.call(Methods.of(owner, method, parameters), operands);
  }

  Name prepare(String name) {
    Name prepared = names.get(name);
    if (prepared == null) {
      prepared = format.prepareName(name);
      names.put(name, prepared);
    }
    return prepared;
  }

  Expr name(String name) {
    return builder.constant(prepare(name), Name.class);
  }

  Expr form(Shape.Text text) {
    return builder.constant(text.form(), TextForm.class);
  }

  Expr list(List<String> strings) {
    return builder.constant(strings, List.class);
  }

  /** Returns a new, empty collection or map. */
  Expr create(Factory factory) {
    return factory.enumClass() == null
        ? builder.call(factory.maker())
        : builder.call(factory.maker(), builder.constant(factory.enumClass(), Class.class));
  }

  /** Returns the value for an absent field of the given shape. */
  Expr fallback(Fallback fallback, Shape shape) {
    if (fallback instanceof Fallback.Shared shared) {
      return builder.constant(shared.value(), Object.class);
    }
    if (fallback instanceof Fallback.Empty empty) {
      return create(empty.factory());
    }
    if (fallback instanceof Fallback.Computed computed) {
      Expr value = builder.call(computed.method());
      boolean anyWillDo =
          value.type().isPrimitive()
              || shape instanceof Shape.OrNull
              || shape instanceof Shape.Unbindable;
      return anyWillDo ? value : call(ReadFaults.class, "defaulted", value);
    }
    Literal literal = (Literal) fallback;
    return call(
        Literal.class,
        literal.isImmutable() ? "sample" : "fresh",
        builder.constant(literal, Literal.class));
  }

  /** Returns a part of a method's name that says which type it serves. */
  static String hint(Shape shape) {
    Shape present = Shapes.present(shape);
    String name = present.javaClass().isArray() ? "Array" : present.javaClass().getSimpleName();
    boolean container =
        present instanceof Shape.Array
            || present instanceof Shape.Sequence
            || present instanceof Shape.Dictionary;
    return container ? name + "Of" + hint(present.parts().get(present.parts().size() - 1)) : name;
  }
}
