package dev.bytecodec.value;

/** True or false. */
public enum BooleanValue implements Value {
  /** False. */
  FALSE,
  /** True. */
  TRUE;

  /** Returns the boolean. */
  public boolean value() {
    return this == TRUE;
  }

  @Override
  public String toString() {
    return String.valueOf(value());
  }
}
