package dev.bytecodec.kafka;

import dev.bytecodec.Codec;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes keys or values, and fails on a bad one. It is thread-safe, and a tombstone is null.
 *
 * <p>A bad record is a {@link SerializationException}. A consumer's {@code poll} wraps that in a
 * {@code RecordDeserializationException}, which has the record's bytes and the offset to seek past;
 * {@link #problemsOf} finds the problems in either. To get them without an exception, use a {@link
 * ResultDeserializer}.
 *
 * <p>Input is read in place. A {@code Text} or {@code RawValue} stays valid after later polls, as
 * the consumer reuses no buffer, but keeps the whole fetched response in memory until detached.
 *
 * @param <T> the type of the keys or values
 */
public final class CodecDeserializer<T> implements Deserializer<T> {
  private final CodecSource<T> source;

  /**
   * Makes one that {@link #configure} completes from {@linkplain dev.bytecodec.kafka properties}.
   */
  public CodecDeserializer() {
    this(new CodecSource<>());
  }

  /** Makes one that uses a codec, and ignores properties. */
  public CodecDeserializer(Codec<T> codec) {
    this(new CodecSource<>(codec));
  }

  CodecDeserializer(CodecSource<T> source) {
    this.source = source;
  }

  /**
   * Returns all problems of the record that an exception, or one of its causes, was thrown for. The
   * list is empty if it was thrown for another reason.
   */
  public static List<Problem> problemsOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof DecodeException refusal) {
        return refusal.problems();
      }
    }
    return List.of();
  }

  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    source.configure(configs, isKey);
  }

  @Override
  public @Nullable T deserialize(String topic, byte @Nullable [] data) {
    return data == null ? null : valueOf(source.codec().tryDecode(data), topic);
  }

  /** Decodes from the buffer's position to its limit, and moves neither. */
  @Override
  public @Nullable T deserialize(String topic, Headers headers, @Nullable ByteBuffer data) {
    return data == null ? null : valueOf(source.codec().tryDecode(data), topic);
  }

  private T valueOf(Result<T> result, String topic) {
    if (result.isOk()) {
      return result.value();
    }
    DecodeException cause = new DecodeException(result.problems());
    throw new SerializationException("Bad record in " + topic + ": " + cause.getMessage(), cause);
  }

  @Override
  public String toString() {
    return "CodecDeserializer[" + source + "]";
  }
}
