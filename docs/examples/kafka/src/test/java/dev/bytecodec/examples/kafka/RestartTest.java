package dev.bytecodec.examples.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.examples.kafka.broker.LocalBroker;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RestartTest implements OrderConsumer.Handler {
  private static final int RECORDS = 100_000;

  private record Fault(String value, List<Problem.Kind> kinds) {}

  private static final List<Fault> FAULTS =
      List.of(
          new Fault("{\"id\":1,\"sku\":\"cut", List.of(Problem.Kind.END_OF_INPUT)),
          new Fault("", List.of(Problem.Kind.END_OF_INPUT)),
          new Fault("<order/>", List.of(Problem.Kind.SYNTAX)),
          new Fault(
              "{\"id\":\"1\",\"quantity\":3000000000,\"placed\":0}",
              List.of(
                  Problem.Kind.INVALID_TYPE,
                  Problem.Kind.INVALID_VALUE,
                  Problem.Kind.MISSING_FIELD)));

  /** How often each record has turned up, anywhere. */
  private final int[] seen = new int[RECORDS];

  @Test
  @Timeout(300)
  void accountsForEveryRecordOnceAcrossARestart() throws Exception {
    try (LocalBroker broker = new LocalBroker()) {
      broker.createTopics(3, OrderConsumer.ORDERS);
      broker.createTopics(1, OrderConsumer.DEAD_LETTERS);
      send(broker.address());

      int first = consume(broker.address(), RECORDS / 2);
      assertThat(first).isBetween(RECORDS / 2, RECORDS / 2 + 500);
      assertThat(consume(broker.address(), RECORDS - first)).isEqualTo(RECORDS - first);

      List<ConsumerRecord<String, String>> letters = DeadLetters.readAll(broker.address());
      assertThat(letters).hasSize(RECORDS / 100);
      for (ConsumerRecord<String, String> letter : letters) {
        int id = Integer.parseInt(letter.key());
        seen[id]++;
        assertThat(isBad(id)).isTrue();
        assertThat(letter.value()).isEqualTo(fault(id).value());
        assertThat(OrderConsumer.PROBLEMS.decode(letter.headers().lastHeader("problems").value()))
            .map(Problem::kind)
            .isEqualTo(fault(id).kinds());
      }
      assertThat(Arrays.stream(seen).distinct().toArray()).containsExactly(1);

      passesABadRecordThatLeavesNoRoomForItsProblems(broker.address());
    }
  }

  private void passesABadRecordThatLeavesNoRoomForItsProblems(String servers) throws Exception {
    byte[] nearlyTheLimit = new byte[(1 << 20) - 150];
    String origin;
    try (KafkaProducer<byte[], byte[]> producer = OrderConsumer.rawProducer(servers)) {
      origin =
          producer
              .send(new ProducerRecord<>(OrderConsumer.ORDERS, nearlyTheLimit))
              .get()
              .toString();
    }
    assertThat(consume(servers, 1)).isOne();
    ConsumerRecord<String, String> notice = DeadLetters.readAll(servers).get(RECORDS / 100);
    assertThat(notice.value()).isEmpty();
    assertThat(notice.headers().lastHeader("origin").value()).asString(UTF_8).isEqualTo(origin);
  }

  private static void send(String servers) throws Exception {
    try (KafkaProducer<byte[], byte[]> producer = OrderConsumer.rawProducer(servers)) {
      List<? extends Future<?>> sent =
          IntStream.range(0, RECORDS)
              .mapToObj(id -> new ProducerRecord<>(OrderConsumer.ORDERS, Main.key(id), value(id)))
              .map(producer::send)
              .toList();
      for (Future<?> record : sent) {
        record.get();
      }
    }
  }

  private int consume(String servers, int atLeast) throws Exception {
    try (OrderConsumer consumer = new OrderConsumer(servers, this)) {
      int handled = 0;
      while (handled < atLeast) {
        handled += consumer.poll();
      }
      return handled;
    }
  }

  private static byte[] value(int id) {
    if (isBad(id)) {
      return fault(id).value().getBytes(UTF_8);
    }
    return isTombstone(id) ? null : Codecs.get(Order.class).encode(order(id));
  }

  private static boolean isBad(int id) {
    return id % 100 == 7;
  }

  private static boolean isTombstone(int id) {
    return id % 1_000 == 500;
  }

  private static Fault fault(int id) {
    return FAULTS.get(id / 100 % FAULTS.size());
  }

  private static Order order(int id) {
    return new Order(id, "é-" + id, id % 9, Instant.ofEpochSecond(id), Optional.empty());
  }

  @Override
  public void placed(Order order) {
    int id = Math.toIntExact(order.id());
    assertThat(order).isEqualTo(order(id));
    seen[id]++;
  }

  @Override
  public void deleted(byte[] key) {
    int id = Integer.parseInt(new String(key, UTF_8));
    assertThat(isTombstone(id)).isTrue();
    seen[id]++;
  }
}
