package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.spi.TextForm;
import java.util.List;
import java.util.Map;

/** How the values of one Java type are laid out on the wire. */
public sealed interface Shape
    permits Shape.Scalar,
        Shape.Text,
        Shape.Enumeration,
        Shape.OrNull,
        Shape.Maybe,
        Shape.Array,
        Shape.Sequence,
        Shape.Dictionary,
        Shape.Unbindable,
        Struct {

  /** Returns the erased Java type of the values. */
  Class<?> javaClass();

  /** Returns the shapes that this one holds directly. */
  default List<Shape> parts() {
    return List.of();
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
      int other)
      implements Shape {}

  /** A reference that may be null. */
  record OrNull(Shape present) implements Shape {
    @Override
    public Class<?> javaClass() {
      return present.javaClass();
    }

    @Override
    public List<Shape> parts() {
      return List.of(present);
    }
  }

  /** {@code Optional} or one of its primitive kin. The empty one is null on the wire. */
  record Maybe(OptionalKind kind, Shape present) implements Shape {
    @Override
    public Class<?> javaClass() {
      return kind.type();
    }

    @Override
    public List<Shape> parts() {
      return List.of(present);
    }
  }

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

  /** A map, whose key is a string scalar, a {@link Text} or an {@link Enumeration}. */
  record Dictionary(Class<?> javaClass, Factory factory, Shape key, Shape value) implements Shape {
    @Override
    public List<Shape> parts() {
      return List.of(key, value);
    }
  }

  /** Stands for a type that was refused, so that inspection can go on. It is never generated. */
  record Unbindable(Class<?> javaClass) implements Shape {}
}
