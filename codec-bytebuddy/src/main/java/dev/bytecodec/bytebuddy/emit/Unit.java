package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Linkage;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JoiningWriter;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The class that is being generated for one named type, or for one type that was asked for.
 * Collections, maps and enums are methods of the class that uses them, so that the JIT profiles
 * each use apart.
 */
public final class Unit {
  /** Finds the class of another named type, and lets this one call it. */
  public interface Neighbours {
    /** Returns the binary name of the type's class, which need not have been generated yet. */
    String classOf(Named named);

    /** Returns whether a type can be reached from inside itself. */
    boolean isRecursive(Named named);
  }

  /** What a class does. Each is made when it is first needed. */
  public enum Role {
    /** It reads, and stops at the first failure. */
    DECODER("Decoder"),
    /** It reads, and goes on after failures. */
    COLLECTOR("Collector"),
    /** It writes. */
    ENCODER("Encoder");

    private final String word;

    Role(String word) {
      this.word = word;
    }

    /** Returns the last word of a class's name. */
    public String word() {
      return word;
    }
  }

  final ClassBuilder builder;
  final Format format;
  final boolean collecting;
  final ValueReader reader = new ValueReader(this);

  final NameConstants prepared = new NameConstants(this);
  final Neighbours neighbours;
  private @Nullable ValueWriter writer;

  private Unit(ClassBuilder builder, Format format, Role role, Neighbours neighbours) {
    this.builder = builder;
    this.format = format;
    this.collecting = role == Role.COLLECTOR;
    this.neighbours = neighbours;
  }

  /**
   * Returns the class file for a shape:
   *
   * <pre>{@code
   * public final class Order$JsonDecoder1 extends Binding {
   *   public static Object decode(JsonReader in) { ... }
   *   public Object read(WireReader in) { return decode((JsonReader) in); }
   * }
   * public final class Order$JsonEncoder2 extends Binding {
   *   public static void encode(CompactJsonWriter out, Object value) { ... }
   *   public void write(WireWriter out, Object value) { encode((CompactJsonWriter) out, value); }
   * }
   * }</pre>
   */
  public static byte[] generate(
      Shape shape,
      String className,
      Format format,
      Role role,
      Linkage linkage,
      Neighbours neighbours) {
    Unit unit =
        new Unit(new ClassBuilder(className, Binding.class, linkage), format, role, neighbours);
    if (role == Role.ENCODER) {
      unit.defineWrite(shape);
    } else {
      unit.defineRead(shape);
    }
    return unit.builder.toBytes();
  }

  private void defineRead(Shape shape) {
    Class<?> readerClass = builder.visible(format.readerClass());
    if (shape instanceof Named named) {
      new NamedEmitter(this, named).defineDecode();
    }
    Code read = builder.override("read", Object.class, WireReader.class);
    read.returning(reader.read(shape, read.let(builder.convert(read.parameter(0), readerClass))));
    read.end();
  }

  private void defineWrite(Shape shape) {
    Class<?> writerClass = builder.visible(format.writerClass());
    if (shape instanceof Named named) {
      new NamedEmitter(this, named).defineEncode();
    }
    Code write = builder.override("write", void.class, WireWriter.class, Object.class);
    writer()
        .write(
            write,
            shape,
            write.let(builder.convert(write.parameter(0), writerClass)),
            write.parameter(1));
    write.end();
  }

  ValueWriter writer() {
    if (writer == null) {
      writer = new ValueWriter(this);
    }
    return writer;
  }

  /** Values cross between classes as objects, since each class may name different types. */
  StaticMethod decodeMethod(Named named) {
    return new StaticMethod(
        neighbours.classOf(named).replace('.', '/'),
        "decode",
        Object.class,
        List.of(format.readerClass()));
  }

  StaticMethod encodeMethod(Named named) {
    return new StaticMethod(
        neighbours.classOf(named).replace('.', '/'),
        "encode",
        void.class,
        List.of(format.writerClass(), Object.class));
  }

  /** Returns a call of a method of the reader, which is the first argument. */
  Expr in(String method, Expr... arguments) {
    return call(WireReader.class, method, arguments);
  }

  /** Returns a call of a method of the writer, which is the first argument. */
  Expr out(String method, Expr... arguments) {
    return call(WireWriter.class, method, arguments);
  }

  /** Returns a call of the one public method of that name in a class of this library. */
  Expr call(Class<?> owner, String method, Expr... arguments) {
    return builder.call(Methods.named(owner, method), arguments);
  }

  /** Returns a call of an instance method that has no parameters, or only {@code Object}s. */
  Expr jdk(Class<?> owner, String method, Expr receiver, Expr... arguments) {
    Class<?>[] parameters = new Class<?>[arguments.length];
    Arrays.fill(parameters, Object.class);
    Expr[] operands = new Expr[arguments.length + 1];
    operands[0] = receiver;
    System.arraycopy(arguments, 0, operands, 1, arguments.length);
    return builder.call(Methods.of(owner, method, parameters), operands);
  }

  /** Returns an object of a public class as a constant of that class. */
  Expr constant(Object value) {
    return builder.constant(value, value.getClass());
  }

  Expr list(List<String> strings) {
    return builder.constant(strings, List.class);
  }

  /** Returns whether the next value is of a kind. */
  Expr nextIs(ValueKind kind, Expr in) {
    return Conditions.same(in("peek", in), constant(kind));
  }

  /** Returns a new, empty collection or map. */
  Expr create(Factory factory) {
    return factory.enumClass() == null
        ? builder.call(factory.maker())
        : builder.call(factory.maker(), builder.constant(factory.enumClass(), Class.class));
  }

  /** Returns a call of a constructor or static method of the user's, which may not return null. */
  Expr callUser(Executable executable, Expr... arguments) {
    Expr value = builder.call(executable, arguments);
    if (executable instanceof Constructor || value.type().isPrimitive()) {
      return value;
    }
    return call(
        ReadFaults.class,
        "returned",
        value,
        constant(executable.getDeclaringClass().getSimpleName() + "." + executable.getName()));
  }

  /** Returns a new value, built from the arguments. */
  Expr construct(Construction construction, Expr... arguments) {
    return construction instanceof Construction.Call call
        ? callUser(call.executable(), arguments)
        : call(Construction.Impossible.class, "fail");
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
      boolean anyWillDo = shape.isNullable() || shape instanceof Shape.Unbindable;
      return anyWillDo ? builder.call(computed.method()) : callUser(computed.method());
    }
    LiteralDefault literal = (LiteralDefault) fallback;
    return call(
        LiteralDefault.class, literal.isImmutable() ? "sample" : "fresh", constant(literal));
  }

  /** Returns the type of a variable that holds a value of a shape. */
  static Class<?> variableType(Shape shape) {
    return shape.javaClass().isPrimitive() ? shape.javaClass() : Object.class;
  }

  /** Returns a part of a method's name that says which type it serves. */
  static String hint(Shape shape) {
    Shape present = shape.present();
    String name = present.javaClass().isArray() ? "Array" : present.javaClass().getSimpleName();
    boolean container =
        !(present instanceof Named)
            && !present.parts().isEmpty()
            && (present instanceof Shape.Sequence || !(present instanceof Shape.Wrapper));
    return container ? name + "Of" + hint(present.parts().get(present.parts().size() - 1)) : name;
  }

  /** Returns whether the format's writer is a {@link JoiningWriter}. */
  boolean joinsCalls() {
    return JoiningWriter.class.isAssignableFrom(format.writerClass());
  }
}
