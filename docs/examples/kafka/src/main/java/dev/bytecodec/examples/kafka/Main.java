package dev.bytecodec.examples.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Problem;
import dev.bytecodec.examples.kafka.broker.LocalBroker;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Starts a broker, sends it good and bad orders, and prints what becomes of them. */
public final class Main implements OrderConsumer.Handler {
  private static final List<String> SENT =
      List.of(
          "{\"id\":1,\"sku\":\"A-1\",\"quantity\":2,\"placed\":\"2026-03-01T09:30:00Z\"}",
          "{\"id\":2,\"quantity\":2.5,\"placed\":\"2026-03-01T09:31:00Z\"}",
          "{\"id\":3,\"sku\":\"B-",
          "{\"id\":4,\"sku\":\"C-9\",\"quantity\":1,\"placed\":\"2026-03-01T09:33:00Z\"}");

  private Main() {}

  /** Runs the example. */
  public static void main(String[] args) throws Exception {
    try (LocalBroker broker = new LocalBroker()) {
      broker.createTopics(1, OrderConsumer.ORDERS, OrderConsumer.DEAD_LETTERS);
      send(broker.address());
      try (OrderConsumer consumer = new OrderConsumer(broker.address(), new Main())) {
        int handled = 0;
        while (handled < SENT.size() + 1) {
          handled += consumer.poll();
        }
      }
      for (ConsumerRecord<String, String> letter : DeadLetters.readAll(broker.address())) {
        System.out.println("dead letter " + letter.value());
        for (Problem problem :
            OrderConsumer.PROBLEMS.decode(letter.headers().lastHeader("problems").value())) {
          System.out.println("  " + problem);
        }
      }
    }
  }

  private static void send(String servers) throws Exception {
    try (KafkaProducer<byte[], byte[]> producer = OrderConsumer.rawProducer(servers)) {
      for (int i = 0; i < SENT.size(); i++) {
        byte[] value = SENT.get(i).getBytes(UTF_8);
        producer.send(new ProducerRecord<>(OrderConsumer.ORDERS, key(i + 1), value)).get();
      }
      producer.send(new ProducerRecord<>(OrderConsumer.ORDERS, key(1), null)).get();
    }
  }

  static byte[] key(int id) {
    return Integer.toString(id).getBytes(UTF_8);
  }

  @Override
  public void placed(Order order) {
    System.out.println("placed " + order);
  }

  @Override
  public void deleted(byte[] key) {
    System.out.println("deleted " + new String(key, UTF_8));
  }
}
