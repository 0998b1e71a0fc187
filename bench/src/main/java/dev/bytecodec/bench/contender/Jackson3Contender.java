package dev.bytecodec.bench.contender;

import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.JsonRecyclerPools;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/**
 * Jackson 3, set up as Jackson 2 is, with the thread-local buffers that are the default there. Its
 * Blackbird refuses to run before Java 25, so older runtimes go without.
 */
final class Jackson3Contender implements Contender {
  private static final boolean BLACKBIRD = Runtime.version().feature() >= 25;

  @Override
  public String name() {
    return "jackson3";
  }

  @Override
  public Style style(Direction direction) {
    return BLACKBIRD ? Style.RECORDS : Contender.super.style(direction);
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    ObjectReader reader = Shared.MAPPER.readerFor(type);
    return new Binding<T>(reader::readValue, Shared.MAPPER.writerFor(type)::writeValueAsBytes);
  }

  /** Made at the first binding. */
  private static final class Shared {
    static final JsonMapper MAPPER = mapper();
  }

  private static JsonMapper mapper() {
    JsonFactory factory =
        JsonFactory.builder().recyclerPool(JsonRecyclerPools.threadLocalPool()).build();
    JsonMapper.Builder builder =
        JsonMapper.builder(factory)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER);
    if (BLACKBIRD) {
      builder.addModule(new BlackbirdModule());
    }
    return builder.build();
  }
}
