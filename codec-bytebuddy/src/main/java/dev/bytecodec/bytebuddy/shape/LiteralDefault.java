package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.internal.engine.JavaType;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A default that is spelled as text. Reading it takes the generated code of its own shape, which
 * may include the struct that it belongs to, so it is given its decoder after generation.
 */
public final class LiteralDefault implements Fallback {
  private final String text;
  private final JavaType type;
  private final Shape shape;
  private @Nullable Supplier<@Nullable Object> decoder;
  private volatile @Nullable Object sample;

  /** Makes a default of the given shape. */
  public LiteralDefault(String text, JavaType type, Shape shape) {
    this.text = text;
    this.type = type;
    this.shape = shape;
  }

  /** Returns the text as the user gave it. */
  public String text() {
    return text;
  }

  /** Returns the type of the value. */
  public JavaType type() {
    return type;
  }

  /** Returns the shape of the value. */
  public Shape shape() {
    return shape;
  }

  /**
   * Returns the absence of a field that has this default. Its shape has the field's mapping and
   * constraints in it already.
   */
  public Absence asAbsence() {
    return new Absence(false, this, null, List.of(), shape.nullViolation());
  }

  /** Returns whether the text is the content of a string, rather than a document. */
  public boolean isString() {
    if (isNameOfCodedConstant()) {
      return true;
    }
    Shape core = Shapes.core(shape);
    if (core instanceof Shape.Custom custom) {
      return custom.wireType() == String.class;
    }
    return core instanceof Shape.Scalar scalar
        ? scalar.kind() == ScalarKind.STRING || scalar.kind() == ScalarKind.BYTES
        : core instanceof Shape.Text || core instanceof Shape.Enumeration;
  }

  private boolean isNameOfCodedConstant() {
    for (Shape each : Shapes.layers(shape)) {
      if (each instanceof Shape.Coded coded) {
        for (String name : coded.names().ordinals().keySet()) {
          if (name.equalsIgnoreCase(text)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns whether one value can serve every decode. */
  public boolean isImmutable() {
    Shape core = shape;
    while (core instanceof Shape.Wrapper wrapper && !(core instanceof Shape.Converted)) {
      core = wrapper.inner();
    }
    return core instanceof Shape.Scalar scalar
        ? scalar.kind() != ScalarKind.BYTES
        : core instanceof Shape.Text || core instanceof Shape.Enumeration;
  }

  /** Sets what decodes the text. */
  public void decodeWith(Supplier<@Nullable Object> decoder) {
    this.decoder = decoder;
  }

  /** Decodes the text, and returns a new value. */
  public @Nullable Object fresh() {
    return Objects.requireNonNull(decoder).get();
  }

  /** Returns a value that is shared, and must not be changed. */
  public @Nullable Object sample() {
    Object value = sample;
    if (value == null) {
      value = fresh();
      sample = value;
    }
    return value;
  }
}
