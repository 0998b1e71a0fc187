package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type of the user's, which gets a class of its own. It is made before its body is known, so that
 * the body of a recursive type can refer to it, and does not change once inspection is over.
 */
public final class Named implements Shape {
  private final JavaType type;
  private final boolean shared;
  private @Nullable Shape body;
  private Map<ValueKind, Shape> shorthands = Map.of();
  private @Nullable Subclasses subclasses;

  /**
   * Makes the shape of a type, as yet without a body.
   *
   * @param shared false for a class as one variant of a union, where it stands for its own fields
   *     alone. Elsewhere the same type may stand for the whole union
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

  /** Sets the shapes that a dialect's class is read from besides its body. */
  public void alsoFrom(Map<ValueKind, Shape> shorthands) {
    this.shorthands = shorthands;
  }

  /** Sets what is asked about each instance of a subclass before it is written. */
  public void onSubclass(@Nullable Subclasses subclasses) {
    this.subclasses = subclasses;
  }

  /** Returns the shapes that are read in place of the body, by the kind of the input. */
  public Map<ValueKind, Shape> shorthands() {
    return shorthands;
  }

  /** Returns what is asked about an instance of a subclass, or null if it is just written. */
  public @Nullable Subclasses subclasses() {
    return subclasses;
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
    List<Shape> parts = new ArrayList<>(List.of(body()));
    if (!shorthands.isEmpty()) {
      parts.addAll(shorthands.values());
    }
    return parts;
  }
}
