package dev.bytecodec.bench.contender;

import static java.util.Objects.requireNonNull;

import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonReader.DoublePrecision;
import com.dslplatform.json.JsonWriter;
import com.dslplatform.json.runtime.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * DSL-JSON with the converters that its annotation processor compiled, and one reader and one
 * writer for each thread. Its settings leave out reflection, so a type that was not compiled fails
 * instead of running slowly.
 *
 * @param exact whether doubles are read in the exact mode rather than the faster default
 */
record DslJsonContender(String name, boolean exact) implements Contender {
  private static final Map<DslJsonContender, DslJson<Object>> SHARED = new ConcurrentHashMap<>();
  private static final ThreadLocal<Map<DslJsonContender, Buffers>> BUFFERS =
      ThreadLocal.withInitial(HashMap::new);

  private record Buffers(JsonReader<Object> reader, JsonWriter writer) {}

  @Override
  public boolean supports(Class<?> type, Direction direction) {
    // The mode has no bearing on output.
    return !exact || direction == Direction.DECODE;
  }

  /**
   * Its code expects the keys of a record in declared order, but those of a class in hash order.
   */
  @Override
  public Style style(Direction direction) {
    return Style.RECORDS;
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    DslJson<Object> json = SHARED.computeIfAbsent(this, DslJsonContender::configure);
    JsonReader.ReadObject<T> read = requireNonNull(json.tryFindReader(type), "no compiled reader");
    JsonWriter.WriteObject<T> write =
        requireNonNull(json.tryFindWriter(type), "no compiled writer");
    Buffers buffers =
        BUFFERS
            .get()
            .computeIfAbsent(this, unused -> new Buffers(json.newReader(), json.newWriter()));
    JsonReader<Object> reader = buffers.reader();
    JsonWriter writer = buffers.writer();
    return new Binding<>(
        message -> requireNonNull(reader.process(message, message.length).next(read)),
        value -> {
          writer.reset();
          write.write(writer, value);
          return writer.toByteArray();
        });
  }

  private DslJson<Object> configure() {
    return new DslJson<>(
        Settings.basicSetup()
            .doublePrecision(exact ? DoublePrecision.EXACT : DoublePrecision.DEFAULT));
  }
}
