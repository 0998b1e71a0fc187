package dev.bytecodec.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text. {@link Value#of} makes one. */
public final class StringValue implements Value {
  private final String value;

  StringValue(String value) {
    this.value = Objects.requireNonNull(value, "value");
  }

  /** Returns the text. */
  public String value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StringValue that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return ValueTrees.toJson(this);
  }
}
