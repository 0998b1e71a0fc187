package dev.bytecodec.flink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.DecodeException;
import dev.bytecodec.Result;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichFlatMapFunction;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.serialization.RuntimeContextInitializationContextAdapters;
import org.apache.flink.api.common.serialization.SerializationSchema;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.Collector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class MiniClusterTest {
  private final Configuration config =
      Configuration.fromMap(
          Map.of(
              "parallelism.default", "2",
              "pipeline.generic-types", "false", // Any use of Kryo fails the job.
              "rest.bind-address", "127.0.0.1",
              "jobmanager.bind-host", "127.0.0.1",
              "taskmanager.bind-host", "127.0.0.1"));

  /** Uses a schema as a connector does. An empty message stands for a tombstone. */
  private static final class Decode<T> extends RichFlatMapFunction<byte[], T> {
    private final DeserializationSchema<T> schema;

    Decode(DeserializationSchema<T> schema) {
      this.schema = schema;
    }

    @Override
    public void open(OpenContext unused) throws Exception {
      schema.open(
          RuntimeContextInitializationContextAdapters.deserializationAdapter(getRuntimeContext()));
    }

    @Override
    public void flatMap(byte[] message, Collector<T> out) throws Exception {
      schema.deserialize(message.length == 0 ? null : message, out);
    }
  }

  private <T> DataStream<T> decoded(DeserializationSchema<T> schema, List<byte[]> messages) {
    return StreamExecutionEnvironment.createLocalEnvironment(config)
        .fromData(messages)
        .flatMap(new Decode<>(schema), schema.getProducedType())
        .rebalance();
  }

  @Test
  void resultsAndValuesPassShufflesAndState() throws Exception {
    List<byte[]> messages = new ArrayList<>();
    IntStream.range(0, 100).forEach(id -> messages.add(Shipment.of(id).json()));
    messages.addAll(List.of(Shipment.BAD, new byte[0]));
    DataStream<Result<Shipment>> results =
        decoded(CodecDeserializationSchema.of(Shipment.class).results(), messages);

    // The annotation on Shipment gives the map its type, and the reduction keeps one in state.
    DataStream<Result<Shipment>> latest =
        results
            .filter(Result::isOk)
            .map(result -> result.value())
            .keyBy(shipment -> shipment.id() % 10)
            .reduce((kept, next) -> kept.id() > next.id() ? kept : next)
            .map(Result::ok, results.getType());
    List<Result<Shipment>> collected =
        latest.union(results.filter(result -> !result.isOk())).executeAndCollect(200);

    assertThat(collected)
        .filteredOn(Result::isOk)
        .map(Result::value)
        .hasSize(100)
        .allSatisfy(shipment -> assertThat(shipment).isEqualTo(Shipment.of(shipment.id())))
        .containsAll(IntStream.range(90, 100).mapToObj(Shipment::of).toList());
    assertThat(collected)
        .filteredOn(result -> !result.isOk())
        .singleElement()
        .satisfies(
            failed -> {
              assertThat(failed.input()).isEqualTo(Shipment.BAD);
              assertThat(failed.problems()).hasSize(2);
            });
  }

  @Test
  void aBadMessageFailsTheJobByDefault() {
    DataStream<Shipment> shipments =
        decoded(CodecDeserializationSchema.of(Shipment.class), List.of(Shipment.BAD));
    assertThatThrownBy(() -> shipments.executeAndCollect(1))
        .hasStackTraceContaining(DecodeException.class.getName())
        .hasStackTraceContaining("$.stops");
  }

  @Test
  void skipsForATypeThatOnlyTheJobsClassLoaderHas(@TempDir Path classes) throws Exception {
    Path source = classes.resolve("Parcel.java");
    Files.writeString(source, "record Parcel(int id, java.util.Optional<String> note) {}");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classes.toString(), source.toString()))
        .isZero();
    URL url = classes.toUri().toURL();
    config.set(PipelineOptions.CLASSPATHS, List.of(url.toString()));
    try (URLClassLoader client = new URLClassLoader(new URL[] {url})) {
      assertThat(
              echo(client.loadClass("Parcel"), "{\"id\":1}", "{}", "", "{\"note\":\"a\",\"id\":2}"))
          .containsExactlyInAnyOrder("{\"id\":1,\"note\":null}", "{\"id\":2,\"note\":\"a\"}");
    }
  }

  private <T> List<String> echo(Class<T> type, String... messages) throws Exception {
    SerializationSchema<T> writer = CodecSerializationSchema.of(type);
    return decoded(
            CodecDeserializationSchema.of(type).skipping(),
            List.of(messages).stream().map(text -> text.getBytes(UTF_8)).toList())
        .map(value -> new String(writer.serialize(value), UTF_8), Types.STRING)
        .executeAndCollect(messages.length);
  }
}
