package dev.bytecodec.examples.flink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Result;
import dev.bytecodec.flink.CodecDeserializationSchema;
import dev.bytecodec.flink.CodecSerializationSchema;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.serialization.SerializationSchema;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Finds the largest order of each article on a local cluster, and reports bad messages. */
public final class Main {
  private static final String MESSAGES =
      """
      {"sku":"A-1","quantity":2,"payment":{"type":"Cash"}}
      {"sku":"B-7","quantity":1,"due":"2026-03-01","payment":{"type":"Cash"}}
      {"sku":"A-1","quantity":2.5,"payment":{"type":"Crad"}}
      {"sku":"A-1","quantity":5,"payment":{"last4":"4242","type":"Card"}}
      """;

  private static final Map<String, String> CONFIG =
      Map.of(
          "parallelism.default", "2",
          "execution.runtime-mode", "batch", // So that a reduction emits only its last value.
          "pipeline.generic-types", "false",
          "rest.bind-address", "127.0.0.1",
          "jobmanager.bind-host", "127.0.0.1",
          "taskmanager.bind-host", "127.0.0.1");

  private Main() {}

  /** Runs the example. */
  public static void main(String[] args) throws Exception {
    run().forEach(System.out::println);
  }

  static List<String> run() throws Exception {
    DeserializationSchema<Result<Order>> in = CodecDeserializationSchema.of(Order.class).results();
    SerializationSchema<Order> out = CodecSerializationSchema.of(Order.class);

    // With a connector, the two schemas go to its source and its sink.
    DataStream<Result<Order>> results =
        StreamExecutionEnvironment.createLocalEnvironment(Configuration.fromMap(CONFIG))
            .fromData(MESSAGES.lines().toList())
            .map(line -> in.deserialize(line.getBytes(UTF_8)), in.getProducedType())
            .rebalance();
    DataStream<String> largest =
        results
            .filter(Result::isOk)
            .map(result -> result.value())
            .keyBy(Order::sku)
            .reduce((a, b) -> a.quantity() >= b.quantity() ? a : b)
            .map(order -> "largest " + new String(out.serialize(order), UTF_8));
    DataStream<String> rejected = results.filter(result -> !result.isOk()).map(Main::describe);
    return largest.union(rejected).executeAndCollect(100).stream().sorted().toList();
  }

  private static String describe(Result<Order> failed) {
    StringBuilder text = new StringBuilder("rejected ").append(new String(failed.input(), UTF_8));
    failed.problems().forEach(problem -> text.append("\n  ").append(problem));
    return text.toString();
  }
}
