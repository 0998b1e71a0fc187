package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.engine.JavaType;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record or class, written as a map from names to fields. It is made before its layout is known,
 * so that its fields can refer to it, and does not change once inspection is over.
 */
public final class Struct implements Shape {
  /**
   * What a struct is made of.
   *
   * @param creator the constructor or static method that takes the fields with a parameter
   * @param fields the fields, in the order in which they are written
   * @param deniesUnknown whether an unknown key is a problem
   */
  public record Layout(Executable creator, List<StructField> fields, boolean deniesUnknown) {}

  private final JavaType type;
  private @Nullable Layout layout;

  /** Makes the struct of a type, as yet without a layout. */
  public Struct(JavaType type) {
    this.type = type;
  }

  /** Returns the type, with its arguments. */
  public JavaType type() {
    return type;
  }

  /** Sets the layout of a type that can be bound. */
  public void define(Layout layout) {
    this.layout = layout;
  }

  /** Returns whether there is a layout. A type that was refused has none. */
  public boolean isDefined() {
    return layout != null;
  }

  /** Returns the layout. */
  public Layout layout() {
    return Objects.requireNonNull(layout);
  }

  @Override
  public Class<?> javaClass() {
    return type.raw();
  }

  @Override
  public List<Shape> parts() {
    List<Shape> parts = new ArrayList<>();
    for (StructField field : layout().fields()) {
      if (field.decoded() || field.encoded()) {
        parts.add(field.shape());
      }
    }
    return parts;
  }
}
