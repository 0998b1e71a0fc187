package dev.bytecodec.bytebuddy.shape;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The values that readers and writers have methods for. */
public enum ScalarKind {
  BOOLEAN(boolean.class, Boolean.class, "readBoolean", "writeBoolean"),
  BYTE(byte.class, Byte.class, "readByte", "writeInt"),
  SHORT(short.class, Short.class, "readShort", "writeInt"),
  INT(int.class, Integer.class, "readInt", "writeInt"),
  LONG(long.class, Long.class, "readLong", "writeLong"),
  FLOAT(float.class, Float.class, "readFloat", "writeFloat"),
  DOUBLE(double.class, Double.class, "readDouble", "writeDouble"),
  STRING(String.class, String.class, "readString", "writeString"),
  BYTES(byte[].class, byte[].class, "readBytes", "writeBytes"),
  BIG_INTEGER(BigInteger.class, BigInteger.class, "readBigInteger", "writeBigInteger"),
  BIG_DECIMAL(BigDecimal.class, BigDecimal.class, "readBigDecimal", "writeBigDecimal");

  private final Class<?> type;
  private final Class<?> box;
  private final String readMethod;
  private final String writeMethod;

  ScalarKind(Class<?> type, Class<?> box, String readMethod, String writeMethod) {
    this.type = type;
    this.box = box;
    this.readMethod = readMethod;
    this.writeMethod = writeMethod;
  }

  /** Returns the kind of a class, boxed or not, or null. */
  public static @Nullable ScalarKind of(Class<?> type) {
    for (ScalarKind kind : values()) {
      if (kind.type == type || kind.box == type) {
        return kind;
      }
    }
    return null;
  }

  /** Returns the class of the values, unboxed. */
  public Class<?> type() {
    return type;
  }

  /** Returns the name of the reader's method. */
  public String readMethod() {
    return readMethod;
  }

  /** Returns the name of the writer's method. */
  public String writeMethod() {
    return writeMethod;
  }

  /** Returns whether the values are whole numbers. */
  public boolean isInteger() {
    return this == BYTE || this == SHORT || this == INT || this == LONG || this == BIG_INTEGER;
  }
}
