package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.engine.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type of the user's, which gets a class of its own. It is made before its body is known, so that
 * the body can refer to it, and does not change once inspection is over.
 */
public final class Named implements Shape {
  private final JavaType type;
  private final boolean shared;
  private @Nullable Shape body;

  /**
   * Makes the shape of a type, as yet without a body.
   *
   * @param shared false for a concrete class as a variant of itself, which is not what its type
   *     stands for elsewhere
   */
  public Named(JavaType type, boolean shared) {
    this.type = type;
    this.shared = shared;
  }

  /** Returns the type, with its arguments. */
  public JavaType type() {
    return type;
  }

  /** Returns whether this is the shape of its type wherever that is used. */
  public boolean isShared() {
    return shared;
  }

  /** Sets the body, or takes it away from a type that turns out not to be bindable. */
  public void define(@Nullable Shape body) {
    this.body = body;
  }

  /** Returns the body, which is unbindable for a type that was refused. */
  public Shape body() {
    return body != null ? body : new Unbindable(type.rawType());
  }

  @Override
  public Class<?> javaClass() {
    return type.rawType();
  }

  @Override
  public List<Shape> parts() {
    return List.of(body());
  }
}
