package dev.bytecodec.kafka;

import dev.bytecodec.Codec;
import dev.bytecodec.Result;
import java.util.Map;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;

/**
 * A {@link CodecSerializer} and a {@link CodecDeserializer} of one type, for Kafka Streams.
 *
 * @param <T> the type of the keys or values
 */
public final class CodecSerde<T> implements Serde<T> {
  private final CodecSource<T> source;

  /**
   * Makes one that {@link #configure} completes from {@linkplain dev.bytecodec.kafka properties}.
   */
  public CodecSerde() {
    source = new CodecSource<>();
  }

  /** Makes one that uses a codec, and ignores properties. */
  public CodecSerde(Codec<T> codec) {
    source = new CodecSource<>(codec);
  }

  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    source.configure(configs, isKey);
  }

  @Override
  public Serializer<T> serializer() {
    return new CodecSerializer<>(source);
  }

  @Override
  public Deserializer<T> deserializer() {
    return new CodecDeserializer<>(source);
  }

  /**
   * Returns a serde of results, which shares this one's configuration. It reads as a {@link
   * ResultDeserializer}. It writes a good result as its value, and a failed one as the bytes that
   * it came from, so a stream of failures can go straight to a dead-letter topic.
   */
  public Serde<Result<T>> results() {
    return new ResultSerde<>(source);
  }
}
