package dev.bytecodec.examples.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Hands good orders to a handler, and sends bad ones, unchanged, to a dead-letter topic. Offsets
 * are committed only after both, so a crash may repeat records but loses none.
 */
public final class OrderConsumer implements AutoCloseable {
  static final String ORDERS = "orders";
  static final String DEAD_LETTERS = "orders.dead";
  static final Codec<List<Problem>> PROBLEMS = Codecs.get(new TypeRef<List<Problem>>() {});

  /** What a service does with its orders. */
  public interface Handler {
    /** Takes a good order. */
    void placed(Order order);

    /** Takes the key of a tombstone. */
    void deleted(byte[] key);
  }

  private final KafkaConsumer<byte[], Result<Order>> consumer;
  private final KafkaProducer<byte[], byte[]> producer;
  private final Handler handler;

  /** Joins the group, which resumes at its committed offsets. */
  public OrderConsumer(String servers, Handler handler) {
    Properties config = new Properties();
    config.put("bootstrap.servers", servers);
    config.put("group.id", "shipping");
    config.put("auto.offset.reset", "earliest");
    config.put("enable.auto.commit", "false");
    config.put("key.deserializer", "org.apache.kafka.common.serialization.ByteArrayDeserializer");
    config.put("value.deserializer", "dev.bytecodec.kafka.ResultDeserializer");
    config.put("bytecodec.value.type", "dev.bytecodec.examples.kafka.Order");
    this.handler = handler;
    consumer = new KafkaConsumer<>(config);
    consumer.subscribe(List.of(ORDERS));
    producer = rawProducer(servers);
  }

  static KafkaProducer<byte[], byte[]> rawProducer(String servers) {
    return new KafkaProducer<>(
        Map.of("bootstrap.servers", servers), new ByteArraySerializer(), new ByteArraySerializer());
  }

  /** Handles one batch, and returns its size. After an exception, close this consumer. */
  public int poll() throws ExecutionException, InterruptedException {
    ConsumerRecords<byte[], Result<Order>> records = consumer.poll(Duration.ofSeconds(1));
    Map<String, Future<?>> letters = new LinkedHashMap<>();
    for (ConsumerRecord<byte[], Result<Order>> record : records) {
      Result<Order> result = record.value();
      if (result == null) {
        handler.deleted(record.key());
      } else if (result.isOk()) {
        handler.placed(result.value());
      } else {
        letters.put(origin(record), producer.send(deadLetter(record)));
      }
    }
    producer.flush();
    for (Map.Entry<String, Future<?>> letter : letters.entrySet()) {
      confirm(letter.getKey(), letter.getValue());
    }
    consumer.commitSync(records.nextOffsets());
    return records.count();
  }

  /**
   * A letter that was not stored must keep its offset from being committed. But one that is too
   * large would fail again after each restart, so a letter with only its origin takes its place.
   */
  private void confirm(String origin, Future<?> letter)
      throws ExecutionException, InterruptedException {
    try {
      letter.get();
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof RecordTooLargeException)) {
        throw e;
      }
      ProducerRecord<byte[], byte[]> notice = new ProducerRecord<>(DEAD_LETTERS, new byte[0]);
      notice.headers().add("origin", origin.getBytes(UTF_8));
      producer.send(notice).get();
    }
  }

  private static String origin(ConsumerRecord<?, ?> record) {
    return record.topic() + "-" + record.partition() + "@" + record.offset();
  }

  private static ProducerRecord<byte[], byte[]> deadLetter(
      ConsumerRecord<byte[], Result<Order>> record) {
    Result<Order> failed = record.value();
    ProducerRecord<byte[], byte[]> letter =
        new ProducerRecord<>(DEAD_LETTERS, null, record.key(), failed.input(), record.headers());
    letter.headers().add("origin", origin(record).getBytes(UTF_8));
    letter.headers().add("problems", PROBLEMS.encode(failed.problems()));
    return letter;
  }

  @Override
  public void close() {
    try (producer) {
      consumer.close();
    }
  }
}
