package dev.bytecodec.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.examples.kafka.broker.LocalBroker;
import dev.bytecodec.value.Text;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordDeserializationException;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(180)
class BrokerTest {
  private static LocalBroker broker;

  @BeforeAll
  static void start() throws Exception {
    broker = new LocalBroker();
    broker.createTopics(1, "mixed", "typed", "none", "gzip", "items", "totals", "dead");
  }

  @AfterAll
  static void stop() throws Exception {
    broker.close();
  }

  @Test
  void ignoresTypeHeadersAndLetsAPoisonRecordBeSkipped() throws Exception {
    ProducerRecord<String, String> foreign = new ProducerRecord<>("mixed", "foreign", Item.JSON);
    foreign.headers().add("__TypeId__", "java.util.HashMap".getBytes(UTF_8));
    send(
        Map.of(),
        List.of(
            foreign,
            new ProducerRecord<>("mixed", "cut", "{\"sku\":7,\"quan"),
            new ProducerRecord<>("mixed", "gone", null),
            new ProducerRecord<>("mixed", "good", Item.JSON)));

    List<Item> values = new ArrayList<>();
    List<RecordDeserializationException> failures = new ArrayList<>();
    try (KafkaConsumer<String, Item> consumer =
        consumer(
            "mixed",
            Map.of(
                "value.deserializer", "dev.bytecodec.kafka.CodecDeserializer",
                "bytecodec.value.type", "dev.bytecodec.kafka.Item"))) {
      while (values.size() < 3) {
        try {
          consumer.poll(Duration.ofSeconds(1)).forEach(record -> values.add(record.value()));
        } catch (RecordDeserializationException e) {
          failures.add(e);
          consumer.seek(e.topicPartition(), e.offset() + 1);
        }
      }
    }

    assertThat(values).containsExactly(Item.ONE, null, Item.ONE);
    assertThat(failures).hasSize(1);
    RecordDeserializationException failure = failures.get(0);
    assertThat(failure.offset()).isEqualTo(1);
    assertThat(UTF_8.decode(failure.valueBuffer()).toString()).isEqualTo("{\"sku\":7,\"quan");
    assertThat(CodecDeserializer.problemsOf(failure))
        .map(Problem::kind)
        .containsExactly(Problem.Kind.INVALID_TYPE, Problem.Kind.END_OF_INPUT);
  }

  @Test
  void configuresKeysAndValuesApartFromPropertiesAlone() throws Exception {
    Map<String, Object> config =
        Map.of(
            "key.serializer", CodecSerializer.class.getName(),
            "value.serializer", CodecSerializer.class.getName(),
            "key.deserializer", CodecDeserializer.class.getName(),
            "value.deserializer", CodecDeserializer.class.getName(),
            "bytecodec.key.type", "dev.bytecodec.kafka.Item",
            "bytecodec.value.type", "java.util.List<dev.bytecodec.kafka.Item>",
            "bytecodec.value.format", "cbor");
    send(
        config,
        List.of(
            new ProducerRecord<>("typed", Item.ONE, List.of(Item.ONE)),
            new ProducerRecord<Item, List<Item>>("typed", Item.ONE, null)));

    List<ConsumerRecord<Item, List<Item>>> records = read("typed", config, 2);
    assertThat(records).map(ConsumerRecord::key).containsExactly(Item.ONE, Item.ONE);
    assertThat(records.get(0).serializedKeySize()).isEqualTo(Item.JSON.length());
    assertThat(records.get(0).value()).containsExactly(Item.ONE);
    assertThat(records.get(0).headers()).isEmpty();
    assertThat(records.get(1).serializedValueSize()).isEqualTo(ConsumerRecord.NULL_SIZE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "gzip"})
  void borrowedTextOutlivesLaterFetches(String compression) throws Exception {
    List<ProducerRecord<String, String>> sent = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      sent.add(new ProducerRecord<>(compression, "text " + i, "\"text " + i + "\""));
    }
    send(Map.of("compression.type", compression, "batch.size", 512), sent);

    List<ConsumerRecord<String, Text>> records =
        read(
            compression,
            Map.of(
                "value.deserializer", CodecDeserializer.class,
                "bytecodec.value.type", Text.class,
                "max.partition.fetch.bytes", 512),
            sent.size());
    assertThat(records)
        .allSatisfy(record -> assertThat(record.value().toString()).isEqualTo(record.key()));
  }

  @Test
  void runsAStreamsTopologyWithAStoreAndADeadLetterTopic(@TempDir Path state) throws Exception {
    send(
        Map.of(),
        List.of(
            new ProducerRecord<>("items", "a", Item.JSON),
            new ProducerRecord<>("items", "b", Item.TWO_PROBLEMS),
            new ProducerRecord<>("items", "c", null),
            new ProducerRecord<>("items", "d", Item.JSON)));
    var results = new CodecSerde<>(Codecs.get(Item.class)).results();
    StreamsBuilder topology = new StreamsBuilder();
    var items =
        topology.stream("items", Consumed.with(Serdes.String(), results))
            .filter((key, result) -> result != null);
    items.filter((key, result) -> !result.isOk()).to("dead", Produced.valueSerde(results));
    // The repartition topic, the store and the output all use the default serde.
    items
        .filter((key, result) -> result.isOk())
        .mapValues(result -> result.value())
        .groupBy((key, item) -> item.sku())
        .reduce((sum, item) -> new Item(sum.sku(), sum.quantity() + item.quantity()))
        .toStream()
        .to("totals");
    Map<String, Object> config =
        Map.of(
            "bootstrap.servers",
            broker.address(),
            "application.id",
            "totals",
            "state.dir",
            state.toString(),
            "statestore.cache.max.bytes",
            0,
            "dsl.store.suppliers.class",
            "org.apache.kafka.streams.state.BuiltInDslStoreSuppliers$InMemoryDslStoreSuppliers",
            "default.key.serde",
            Serdes.StringSerde.class,
            "default.value.serde",
            "dev.bytecodec.kafka.CodecSerde",
            "bytecodec.value.type",
            "dev.bytecodec.kafka.Item");

    try (KafkaStreams streams = new KafkaStreams(topology.build(), new StreamsConfig(config))) {
      streams.start();
      assertThat(read("totals", Map.of(), 2))
          .map(ConsumerRecord::value)
          .containsExactly(Item.JSON, "{\"sku\":\"A-1\",\"quantity\":4}");
      assertThat(read("dead", Map.of(), 1))
          .map(ConsumerRecord::value)
          .containsExactly(Item.TWO_PROBLEMS);
    }
  }

  private static <K, V> void send(Map<String, Object> more, List<ProducerRecord<K, V>> records)
      throws Exception {
    Map<String, Object> config = new HashMap<>(more);
    config.put("bootstrap.servers", broker.address());
    config.putIfAbsent("key.serializer", StringSerializer.class);
    config.putIfAbsent("value.serializer", StringSerializer.class);
    try (KafkaProducer<K, V> producer = new KafkaProducer<>(config)) {
      for (Future<?> sent : records.stream().map(producer::send).toList()) {
        sent.get();
      }
    }
  }

  private static <K, V> KafkaConsumer<K, V> consumer(String topic, Map<String, Object> more) {
    Map<String, Object> config = new HashMap<>(more);
    config.put("bootstrap.servers", broker.address());
    config.put("auto.offset.reset", "earliest");
    config.put("fetch.max.wait.ms", 50);
    config.putIfAbsent("key.deserializer", StringDeserializer.class);
    config.putIfAbsent("value.deserializer", StringDeserializer.class);
    KafkaConsumer<K, V> consumer = new KafkaConsumer<>(config);
    consumer.assign(List.of(new TopicPartition(topic, 0)));
    return consumer;
  }

  private static <K, V> List<ConsumerRecord<K, V>> read(
      String topic, Map<String, Object> more, int count) {
    List<ConsumerRecord<K, V>> records = new ArrayList<>();
    try (KafkaConsumer<K, V> consumer = consumer(topic, more)) {
      while (records.size() < count) {
        consumer.poll(Duration.ofSeconds(1)).forEach(records::add);
      }
    }
    return records;
  }
}
