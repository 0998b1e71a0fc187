package dev.bytecodec.bench.streams;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.PushDecoder;
import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.contender.Contenders;
import dev.bytecodec.bench.feature.Entrant;
import dev.bytecodec.bench.feature.Feature;
import dev.bytecodec.bench.feature.Operation;
import dev.bytecodec.bench.feature.Suite;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.workload.OrderMessages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;

/** The ways to decode a stream. An operation takes the next order from one that never ends. */
public final class StreamFeatures {
  /** The size of a chunk that is pushed. */
  static final int CHUNK = 16 * 1024;

  private static final long ENDLESS = Long.MAX_VALUE;

  private StreamFeatures() {}

  /** Returns the features in table order. */
  public static List<Feature> all() {
    return List.of(
        feature("lines", "`decodeLines`", StreamFeatures::lines),
        feature("elements", "`decodeElements`", StreamFeatures::elements),
        feature("push", "`pushLines`, in chunks of 16 KiB", StreamFeatures::pushed));
  }

  private static Feature feature(String name, String method, Entrant.SetUp subject) {
    return new Feature(
        "stream-" + name,
        Suite.CORE,
        "the order messages read with " + method + ". The baseline is `decode(byte[])`.",
        OrderMessages::inOrder,
        () -> Reference.readAll(OrderMessages.inOrder(), Order.class),
        Feature.Conversion.NONE,
        List.of(
            new Entrant(Contenders.SUBJECT, subject),
            new Entrant(Entrant.BASELINE, StreamFeatures::arrays)));
  }

  private static Operation arrays(List<byte[]> messages) {
    Codec<Order> codec = Codecs.get(Order.class);
    byte[][] inputs = messages.toArray(byte[][]::new);
    return message -> codec.decode(inputs[message]);
  }

  private static Operation lines(List<byte[]> messages) {
    Iterator<Order> orders =
        Codecs.get(Order.class).decodeLines(RepeatedMessages.asLines(messages, ENDLESS)).iterator();
    return unused -> orders.next();
  }

  private static Operation elements(List<byte[]> messages) {
    InputStream source = RepeatedMessages.asArray(messages, ENDLESS);
    Iterator<Order> orders = Codecs.get(Order.class).decodeElements(source).iterator();
    return unused -> orders.next();
  }

  private static Operation pushed(List<byte[]> messages) throws IOException {
    ByteBuffer lines = ByteBuffer.wrap(RepeatedMessages.asLines(messages, 1).readAllBytes());
    Queue<Order> ready = new ArrayDeque<>();
    PushDecoder decoder = Codecs.get(Order.class).pushLines(ready::add);
    return unused -> {
      while (ready.isEmpty()) {
        int from = lines.position() % lines.capacity();
        decoder.feed(lines.limit(Math.min(from + CHUNK, lines.capacity())).position(from));
      }
      return ready.remove();
    };
  }
}
