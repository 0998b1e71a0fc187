package dev.bytecodec.flink;

import dev.bytecodec.Result;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.jspecify.annotations.Nullable;

/** What {@link CodecDeserializationSchema#results()} returns. */
final class ResultSchema<T> implements DeserializationSchema<Result<T>> {
  private static final long serialVersionUID = 1L;

  private final CountingDecoder<T> decoder;
  private final ResultTypeInfo<T> produced;

  ResultSchema(CodecTypeInfo<T> type, TypeInformation<T> values) {
    this.decoder = new CountingDecoder<>(type);
    this.produced = ResultTypeInfo.of(values);
  }

  @Override
  public void open(InitializationContext context) {
    decoder.open(context.getMetricGroup());
  }

  @Override
  public @Nullable Result<T> deserialize(byte @Nullable [] message) {
    Result<T> result = decoder.decode(message);
    return message == null || result == null || result.isOk() ? result : result.withInput(message);
  }

  @Override
  public boolean isEndOfStream(Result<T> next) {
    return false;
  }

  @Override
  public TypeInformation<Result<T>> getProducedType() {
    return produced;
  }
}
