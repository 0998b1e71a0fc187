package dev.bytecodec.bench.streams;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.PushDecoder;
import dev.bytecodec.bench.check.Reference;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.workload.OrderMessages;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Decodes streams that are far longer than the heap, and checks the count of orders and a sum over
 * them. Run it with {@code -Xmx64m}.
 */
public final class HugeStream {
  /** Past 2^31, where an offset in an {@code int} would overflow. */
  private static final long BYTES = 2_200_000_000L;

  private static final Codec<Order> CODEC = Codecs.get(Order.class);

  private HugeStream() {}

  private interface Reading {
    void into(Consumer<Order> consumer) throws IOException;
  }

  private static final class Tally implements Consumer<Order> {
    long count;
    long sum;

    @Override
    public void accept(Order order) {
      count++;
      sum += order.id() + order.customer().name().length() + Math.round(100 * order.total());
    }
  }

  /** Prints a line for each way of reading, and exits with 1 unless all were right. */
  public static void main(String[] args) throws IOException {
    System.out.println("The heap is " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB.");
    System.exit(check(BYTES, System.out) ? 0 : 1);
  }

  /** Reads at least so many bytes in each way, and tells whether all were right. */
  static boolean check(long bytes, PrintStream out) throws IOException {
    List<byte[]> messages = OrderMessages.inOrder();
    long passBytes = messages.stream().mapToLong(message -> message.length + 1).sum();
    long passes = bytes / passBytes + 1;
    Tally pass = new Tally();
    Reference.readAll(messages, Order.class).forEach(pass);

    Map<String, Reading> ways = new LinkedHashMap<>();
    ways.put(
        "decodeLines",
        to -> CODEC.decodeLines(RepeatedMessages.asLines(messages, passes)).forEach(to));
    ways.put(
        "decodeElements",
        to -> CODEC.decodeElements(RepeatedMessages.asArray(messages, passes)).forEach(to));
    ways.put(
        "pushLines", to -> push(RepeatedMessages.asLines(messages, passes), CODEC.pushLines(to)));
    ways.put(
        "pushElements",
        to -> push(RepeatedMessages.asArray(messages, passes), CODEC.pushElements(to)));

    boolean allRight = true;
    for (Map.Entry<String, Reading> way : ways.entrySet()) {
      Tally found = new Tally();
      long start = System.nanoTime();
      way.getValue().into(found);
      boolean right = found.count == passes * pass.count && found.sum == passes * pass.sum;
      out.printf(
          Locale.ROOT,
          "%s: %,d bytes, %,d orders, sum %d, %.1f s: %s%n",
          way.getKey(),
          passes * passBytes,
          found.count,
          found.sum,
          (double) (System.nanoTime() - start) / 1e9,
          right ? "right" : "WRONG");
      allRight &= right;
    }
    return allRight;
  }

  private static void push(InputStream source, PushDecoder decoder) throws IOException {
    byte[] chunk = new byte[StreamFeatures.CHUNK];
    for (int size = source.read(chunk); size >= 0; size = source.read(chunk)) {
      decoder.feed(ByteBuffer.wrap(chunk, 0, size));
    }
    decoder.finish();
  }
}
