package dev.bytecodec.kafka;

import dev.bytecodec.Result;
import java.util.Map;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/** What {@link CodecSerde#results()} returns. It is its own serializer. */
final class ResultSerde<T> implements Serde<Result<T>>, Serializer<Result<T>> {
  private final CodecSource<T> source;
  private final CodecSerializer<T> values;

  ResultSerde(CodecSource<T> source) {
    this.source = source;
    this.values = new CodecSerializer<>(source);
  }

  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    source.configure(configs, isKey);
  }

  @Override
  public Serializer<Result<T>> serializer() {
    return this;
  }

  @Override
  public Deserializer<Result<T>> deserializer() {
    return new ResultDeserializer<>(source);
  }

  @Override
  public byte @Nullable [] serialize(String topic, @Nullable Result<T> result) {
    if (result == null) {
      return null;
    }
    return result.isOk() ? values.serialize(topic, result.value()) : result.input();
  }

  @Override
  public void close() {}
}
