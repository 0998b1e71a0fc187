package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Factory;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.spi.Format;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.List;

/**
 * The class that is being generated for one named type, or for one type that was asked for.
 * Collections, maps and enums are methods of the class that uses them, so that the JIT profiles
 * each use apart.
 */
public abstract class Unit {
  /** Finds the class of another named type, and lets this one call it. */
  public interface Neighbours {
    /** Returns the binary name of the type's class, which need not have been generated yet. */
    String classOf(Named named);

    /** Returns whether a type can be reached from inside itself. */
    boolean isRecursive(Named named);
  }

  /**
   * The code for a table with this many nodes, besides its root, stays well under the 8,000 bytes
   * that the JIT compiles, and under the arguments that C2 can pass to a creator.
   */
  public static final int MAX_NODES_IN_METHOD = 48;

  /** The class file that is being written. */
  public final ClassBuilder builder;

  /** The format that the class reads or writes. */
  public final Format format;

  /** The keys, names and tags that the class holds as constants. */
  public final NameConstants names = new NameConstants(this);

  /** The classes of the other named types. */
  protected final Neighbours neighbours;

  /** Starts a class, which is to extend {@code Binding}. */
  protected Unit(ClassBuilder builder, Format format, Neighbours neighbours) {
    this.builder = builder;
    this.format = format;
    this.neighbours = neighbours;
  }

  /** Returns a call of the one public method of that name in a class of this library. */
  public Expr call(Class<?> owner, String method, Expr... arguments) {
    return builder.call(Methods.named(owner, method), arguments);
  }

  /** Returns a call of an instance method that has no parameters, or only {@code Object}s. */
  public Expr jdk(Class<?> owner, String method, Expr receiver, Expr... arguments) {
    Class<?>[] parameters = new Class<?>[arguments.length];
    Arrays.fill(parameters, Object.class);
    Expr[] operands = new Expr[arguments.length + 1];
    operands[0] = receiver;
    System.arraycopy(arguments, 0, operands, 1, arguments.length);
    return builder.call(Methods.of(owner, method, parameters), operands);
  }

  /** Returns an object of a public class as a constant of that class. */
  public Expr constant(Object value) {
    return builder.constant(value, value.getClass());
  }

  /** Returns a list as a constant. */
  public Expr list(List<String> strings) {
    return builder.constant(strings, List.class);
  }

  /** Returns a new, empty collection or map. */
  public Expr create(Factory factory) {
    return factory.enumClass() == null
        ? builder.call(factory.maker())
        : builder.call(factory.maker(), builder.constant(factory.enumClass(), Class.class));
  }

  /** Returns a call of a constructor or static method of the user's, which may not return null. */
  public Expr callUser(Executable executable, Expr... arguments) {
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

  /** Returns the value for an absent field of the given shape. */
  public Expr fallback(Fallback fallback, Shape shape) {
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

  /** Returns a part of a method's name that says which type it serves. */
  public static String hint(Shape shape) {
    Shape present = shape.present();
    String name = present.javaClass().isArray() ? "Array" : present.javaClass().getSimpleName();
    boolean container =
        !(present instanceof Named)
            && !present.parts().isEmpty()
            && (present instanceof Shape.Sequence || !(present instanceof Shape.Wrapper));
    return container ? name + "Of" + hint(present.parts().get(present.parts().size() - 1)) : name;
  }
}
