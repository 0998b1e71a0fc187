package dev.bytecodec.value;

import java.util.Objects;

/**
 * Text.
 *
 * @param value the text
 */
public record StringValue(String value) implements Value {
  /** Makes the value of text that is not null. */
  public StringValue {
    Objects.requireNonNull(value, "value");
  }

  @Override
  public String toString() {
    return TreeBinding.toJson(this);
  }
}
