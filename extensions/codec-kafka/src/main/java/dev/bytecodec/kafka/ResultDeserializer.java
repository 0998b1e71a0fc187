package dev.bytecodec.kafka;

import dev.bytecodec.Codec;
import dev.bytecodec.Result;
import java.nio.ByteBuffer;
import java.util.Map;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes keys or values into results, so that no record stops a poll loop. It is thread-safe.
 *
 * <p>A failed result has all problems, and a copy of the bytes as its {@link Result#input()}. A
 * tombstone is null and not a result, since a consumer calls no deserializer for it. Good input is
 * read in place, as by {@link CodecDeserializer}.
 *
 * @param <T> the type of the keys or values
 */
public final class ResultDeserializer<T> implements Deserializer<Result<T>> {
  private final CodecSource<T> source;

  /**
   * Makes one that {@link #configure} completes from {@linkplain dev.bytecodec.kafka properties}.
   */
  public ResultDeserializer() {
    this(new CodecSource<>());
  }

  /** Makes one that uses a codec, and ignores properties. */
  public ResultDeserializer(Codec<T> codec) {
    this(new CodecSource<>(codec));
  }

  ResultDeserializer(CodecSource<T> source) {
    this.source = source;
  }

  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    source.configure(configs, isKey);
  }

  @Override
  public @Nullable Result<T> deserialize(String topic, byte @Nullable [] data) {
    if (data == null) {
      return null;
    }
    Result<T> result = source.codec().tryDecode(data);
    return result.isOk() ? result : result.withInput(data);
  }

  /** Decodes from the buffer's position to its limit, and moves neither. */
  @Override
  public @Nullable Result<T> deserialize(String topic, Headers headers, @Nullable ByteBuffer data) {
    if (data == null) {
      return null;
    }
    Result<T> result = source.codec().tryDecode(data);
    if (result.isOk()) {
      return result;
    }
    byte[] input = new byte[data.remaining()];
    data.get(data.position(), input);
    return result.withInput(input);
  }

  @Override
  public String toString() {
    return "ResultDeserializer[" + source + "]";
  }
}
