package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Coercion;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the values of one Java type are laid out on the wire. */
public sealed interface Shape
    permits Shape.Scalar,
        Shape.Text,
        Shape.Enumeration,
        Shape.Array,
        Shape.Sequence,
        Shape.Dictionary,
        Shape.Custom,
        Shape.Wrapper,
        Shape.Unbindable,
        Struct,
        Union,
        Named {

  /** Returns the erased Java type of the values. */
  Class<?> javaClass();

  /** Returns the shapes that this one holds directly. */
  default List<Shape> parts() {
    return List.of();
  }

  /** Returns this shape without its allowance for null or its coercion. */
  default Shape present() {
    return this;
  }

  /** Returns this shape without the constraints around it. */
  default Shape unchecked() {
    return this;
  }

  /** Returns whether the Java value may be null. */
  default boolean isNullable() {
    return false;
  }

  /**
   * Returns the violation with which a constraint on the value, or on the content of an optional,
   * refuses null.
   */
  default @Nullable Violation nullViolation() {
    return null;
  }

  /** Returns the handwritten code of a {@link Custom} shape. */
  default @Nullable Binding binding() {
    return null;
  }

  /** A value that every format reads and writes itself. */
  record Scalar(Class<?> javaClass, ScalarKind kind) implements Shape {}

  /** A value that is spelled as text. */
  record Text(Class<?> javaClass, TextForm<?> form) implements Shape {}

  /**
   * An enum.
   *
   * @param constants its constants, by ordinal
   * @param names their wire names, by ordinal
   * @param ordinals the ordinal of every name and alias
   * @param other the ordinal that unknown names get, or -1
   */
  record Enumeration(
      Class<?> javaClass,
      List<?> constants,
      List<String> names,
      Map<String, Integer> ordinals,
      int other,
      boolean ignoresCase)
      implements Shape {}

  /** An array of anything but bytes. */
  record Array(Class<?> javaClass, Shape element) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(element);
    }
  }

  /** A collection. */
  record Sequence(Class<?> javaClass, Factory factory, Shape element) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(element);
    }
  }

  /**
   * A map, whose key is a string, a {@link Text}, an {@link Enumeration}, or is made from one of
   * those, as {@link Converted} or {@link AdaptedKey}.
   */
  record Dictionary(Class<?> javaClass, Factory factory, Shape key, Shape value, boolean lastWins)
      implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(key, value);
    }
  }

  /**
   * A value that handwritten code reads and writes: the user's, or this library's.
   *
   * @param wireType the type whose wire form it has, if that is known
   */
  record Custom(Class<?> javaClass, Binding binding, @Nullable Class<?> wireType)
      implements Shape {}

  /** A shape around another. On the wire it looks like the inner one, or is null. */
  sealed interface Wrapper extends Shape
      permits OrNull, Maybe, Converted, Coded, AdaptedKey, Checked, Coerced {
    /** Returns the shape inside. */
    Shape inner();

    @Override
    default Class<?> javaClass() {
      return inner().javaClass();
    }

    @Override
    default List<Shape> parts() {
      return List.of(inner());
    }

    @Override
    default @Nullable Violation nullViolation() {
      return inner().nullViolation();
    }
  }

  /** A reference that may be null, or a primitive that takes null for zero. */
  record OrNull(Shape inner) implements Wrapper {
    @Override
    public Shape present() {
      return inner.present();
    }

    @Override
    public boolean isNullable() {
      return true;
    }
  }

  /** An optional or a patch, which has a value of its own for null. */
  record Maybe(OptionalKind kind, Shape inner) implements Wrapper {
    @Override
    public Class<?> javaClass() {
      return kind.type();
    }
  }

  /**
   * A value that is made from another.
   *
   * @param from what builds it from the other value
   * @param to the field or method that gives it back, or null if the value is written as it is
   */
  record Converted(Class<?> javaClass, Shape inner, Construction from, @Nullable Member to)
      implements Wrapper {}

  /**
   * An enum whose constants have codes of another type. Their names are read as well.
   *
   * @param inner the shape of a code
   * @param writesCodes false if codes are only read, and names are written
   */
  record Coded(Enumeration names, Shape inner, Conversion conversion, boolean writesCodes)
      implements Wrapper {
    @Override
    public Class<?> javaClass() {
      return names.javaClass();
    }

    @Override
    public List<Shape> parts() {
      return List.of(inner, names);
    }
  }

  /** A map key that handwritten code makes from a key of another type. */
  record AdaptedKey(Class<?> javaClass, Shape inner, Conversion conversion) implements Wrapper {}

  /** A value that must keep some rules once it is read. */
  record Checked(Shape inner, List<Constraint> constraints) implements Wrapper {
    @Override
    public Shape unchecked() {
      return inner;
    }

    @Override
    public @Nullable Violation nullViolation() {
      for (Constraint constraint : constraints) {
        Violation violation = constraint.checkNull();
        if (violation != null) {
          return violation;
        }
      }
      return inner.nullViolation();
    }
  }

  /** A scalar, container or nullable value that is also read from sloppy forms. */
  record Coerced(Shape inner, Coercion coercion) implements Wrapper {
    @Override
    public Shape present() {
      return inner.present();
    }

    @Override
    public boolean isNullable() {
      return inner.isNullable();
    }
  }

  /**
   * Stands for a type that was refused or needs no shape, so that inspection can go on. It is never
   * generated.
   */
  record Unbindable(Class<?> javaClass) implements Shape {}
}
