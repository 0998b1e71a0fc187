package dev.bytecodec.kafka;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecException;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Encodes keys or values. It is thread-safe, and writes null as a tombstone. A value that cannot be
 * written is a {@link SerializationException}.
 *
 * <p>If the properties name neither a type nor a registry, each value is written as its own class.
 * A generic class and a variant of a sealed type are then refused, since the class alone does not
 * tell their form.
 *
 * @param <T> the type of the keys or values
 */
public final class CodecSerializer<T> implements Serializer<T> {
  private final CodecSource<T> source;

  /**
   * Makes one that {@link #configure} completes from {@linkplain dev.bytecodec.kafka properties}.
   */
  public CodecSerializer() {
    this(new CodecSource<>());
  }

  /** Makes one that uses a codec, and ignores properties. */
  public CodecSerializer(Codec<T> codec) {
    this(new CodecSource<>(codec));
  }

  CodecSerializer(CodecSource<T> source) {
    this.source = source;
  }

  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    source.configureForWriting(configs, isKey);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T data) {
    if (data == null) {
      return null;
    }
    try {
      return source.codecFor(data).encode(data);
    } catch (CodecException e) {
      throw new SerializationException("Cannot write to " + topic + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return "CodecSerializer[" + source + "]";
  }
}
