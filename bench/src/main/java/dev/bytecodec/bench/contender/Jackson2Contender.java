package dev.bytecodec.bench.contender;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;

/** Jackson 2 with Blackbird, fast doubles in both directions, and a reader and writer per type. */
final class Jackson2Contender implements Contender {
  @Override
  public String name() {
    return "jackson2";
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    ObjectReader reader = Shared.MAPPER.readerFor(type);
    return new Binding<T>(reader::readValue, Shared.MAPPER.writerFor(type)::writeValueAsBytes);
  }

  /** Made at the first binding. */
  private static final class Shared {
    static final JsonMapper MAPPER =
        JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addModule(new BlackbirdModule())
            .build();
  }
}
