package dev.bytecodec.flink;

import java.util.Objects;
import org.apache.flink.api.common.serialization.SerializationSchema;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the values of a sink. Null is written as null, which is a tombstone to Kafka. A value
 * that cannot be written fails the job with an {@code EncodeException}.
 *
 * @param <T> the type of the values
 */
public final class CodecSerializationSchema<T> implements SerializationSchema<T> {
  private static final long serialVersionUID = 1L;

  private final CodecTypeInfo<T> type;

  private CodecSerializationSchema(CodecTypeInfo<T> type) {
    this.type = Objects.requireNonNull(type, "type");
  }

  /** Returns the schema of a class, as JSON. */
  public static <T> CodecSerializationSchema<T> of(Class<T> type) {
    return of(CodecTypeInfo.of(type));
  }

  /** Returns the schema of any type and registry. */
  public static <T> CodecSerializationSchema<T> of(CodecTypeInfo<T> type) {
    return new CodecSerializationSchema<>(type);
  }

  @Override
  public byte @Nullable [] serialize(@Nullable T value) {
    return value == null ? null : type.codec().encode(value);
  }
}
