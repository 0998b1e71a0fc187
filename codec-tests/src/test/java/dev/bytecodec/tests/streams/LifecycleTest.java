package dev.bytecodec.tests.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.PushDecoder;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.tests.support.ChildJvm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When a stream is read, when it is closed, and what follows a failure. */
class LifecycleTest {
  record Point(int x) {}

  private static final Codec<Point> POINTS = Codecs.get(Point.class);

  /** Gives its text, and fails where a live source would block. */
  private static final class Live extends InputStream {
    private final ByteArrayInputStream text;
    boolean closed;

    Live(String text) {
      this.text = new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Override
    public int read() throws IOException {
      throw new IOException("would block");
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return text.available() > 0 ? text.read(target, offset, length) : read();
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  @Test
  void aValueIsDeliveredWithoutWaitingForMore() {
    assertThat(POINTS.decodeLines(new Live("{\"x\":1}")).findFirst()).contains(new Point(1));
    assertThat(POINTS.decodeElements(new Live("[{\"x\":1}")).findFirst()).contains(new Point(1));
    assertThat(POINTS.tryDecodeLines(new Live("{}\r")).findFirst()).isPresent();
    assertThat(Codecs.get(int.class).decodeLines(new Live("1\n")).findFirst()).contains(1);
  }

  @Test
  void aValueThatNeverClosesIsRefusedWithoutReadingToTheEnd() {
    Stream<Point> points = POINTS.decodeLines(new Live("{\"x\":1\n" + "{\"x\":2}\n".repeat(3)));
    assertThatThrownBy(points::toList)
        .hasMessageContaining("(line 2, column 1): expected ',' or '}'");
  }

  @Test
  void closingClosesTheSourceAndAFailureOfItIsUnchecked() {
    Live source = new Live("{\"x\":1}\n");
    try (Stream<Point> points = POINTS.decodeLines(source)) {
      assertThatThrownBy(points::toList).isInstanceOf(UncheckedIOException.class);
      assertThat(source.closed).isFalse();
    }
    assertThat(source.closed).isTrue();
  }

  @Test
  void aRefusalIsNeverTakenForTheEnd() {
    Iterator<Point> points = POINTS.decodeLines(new Live("{}\n{\"x\":1}\n")).iterator();
    assertThatThrownBy(points::hasNext).isInstanceOf(DecodeException.class);
    assertThatThrownBy(points::hasNext).isInstanceOf(DecodeException.class);
    PushDecoder decoder = POINTS.pushLines(point -> {});
    assertThatThrownBy(() -> decoder.feed(chunk("{}"))).isInstanceOf(DecodeException.class);
    assertThatThrownBy(decoder::finish).isInstanceOf(DecodeException.class);
  }

  /** Returns a source that gives some text, fails once, and gives the rest. */
  private static InputStream failingOnce(String before, IOException failure, String after) {
    InputStream gap =
        new InputStream() {
          private boolean failed;

          @Override
          public int read() throws IOException {
            if (failed) {
              return -1;
            }
            failed = true;
            throw failure;
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            return read();
          }
        };
    return new SequenceInputStream(
        new ByteArrayInputStream(before.getBytes(UTF_8)),
        new SequenceInputStream(gap, new ByteArrayInputStream(after.getBytes(UTF_8))));
  }

  @Test
  void aSourceThatEndsAfterItFailedIsNotTakenForWhole() {
    IOException reset = new IOException("reset");
    Iterator<Integer> numbers =
        Codecs.get(int.class).decodeLines(failingOnce("1\n23", reset, "")).iterator();
    assertThat(numbers.next()).isEqualTo(1);
    for (int i = 0; i < 3; i++) {
      assertThatThrownBy(numbers::hasNext).isInstanceOf(UncheckedIOException.class).hasCause(reset);
    }
  }

  @Test
  void aReadMayBeTriedAgain() {
    for (InputStream source :
        List.of(
            failingOnce("2", new IOException("busy"), "3"),
            failingOnce("23", new SocketTimeoutException(), ""))) {
      Iterator<Integer> numbers = Codecs.get(int.class).decodeLines(source).iterator();
      assertThatThrownBy(numbers::hasNext).isInstanceOf(UncheckedIOException.class);
      assertThat(numbers).toIterable().containsExactly(23);
    }
  }

  record Pair(int x, String name) {}

  @Test
  void aSourceThatSwallowsAFailureCannotWriteOnAfterHalfAValue() {
    Codec<Pair> codec = Codecs.get(Pair.class);
    List<RuntimeException> swallowed = new ArrayList<>();
    Supplier<Stream<Pair>> pairs =
        () ->
            Stream.of(new Pair(1, "a"), new Pair(2, null), new Pair(3, "c"))
                .mapMulti(
                    (pair, next) -> {
                      try {
                        next.accept(pair);
                      } catch (EncodeException e) {
                        swallowed.add(e);
                      }
                    });
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    ByteArrayOutputStream array = new ByteArrayOutputStream();
    assertThatThrownBy(() -> codec.encodeLines(pairs.get(), lines)).isSameAs(swallowed.get(0));
    assertThatThrownBy(() -> codec.encodeElements(pairs.get(), array))
        .hasMessageContaining("$[1].name");
    assertThat(lines.toString(UTF_8)).isEqualTo("{\"x\":1,\"name\":\"a\"}\n");
    assertThat(array.toString(UTF_8)).isEqualTo("[{\"x\":1,\"name\":\"a\"}");
  }

  @Test
  void aConsumerThatThrowsLosesNoLaterValue() {
    List<Integer> seen = new ArrayList<>();
    PushDecoder decoder = Codecs.get(int.class).pushLines(number -> seen.add(6 / number));
    ByteBuffer chunk = chunk("1 0 2 3");
    assertThatThrownBy(() -> decoder.feed(chunk)).isInstanceOf(ArithmeticException.class);
    decoder.feed(chunk);
    decoder.finish();
    assertThat(seen).containsExactly(6, 3, 2);
    assertThatThrownBy(() -> decoder.feed(chunk("4"))).isInstanceOf(IllegalStateException.class);
  }

  record Counted(int x) {
    static final AtomicInteger MADE = new AtomicInteger();

    Counted {
      MADE.incrementAndGet();
    }
  }

  @Test
  void goodLinesAreBuiltOnce() {
    byte[] input = "[{\"x\":1},{\"x\":2}]\n".repeat(5000).getBytes(UTF_8);
    assertThat(Codecs.get(Counted[].class).decodeLines(new ByteArrayInputStream(input)))
        .hasSize(5000);
    assertThat(Counted.MADE).hasValue(10_000);
  }

  @Test
  void otherFormatsSayThatTheyHaveNoLines() {
    Codec<Point> cbor = Codecs.builder().format(Cbor.format()).build().get(Point.class);
    assertThatThrownBy(() -> cbor.decodeLines(InputStream.nullInputStream()))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("not Cbor");
  }

  /** Pushes several times its heap through each kind of decoder. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) {
      Codec<String> codec = Codecs.get(String.class);
      String value = "\"" + "x".repeat(1000) + "\"";
      AtomicInteger count = new AtomicInteger();
      run(codec.pushLines(text -> count.incrementAndGet()), "", value + "\n", "");
      run(codec.tryPushLines(line -> count.incrementAndGet()), "", value + "\n", "");
      run(codec.pushElements(text -> count.incrementAndGet()), "[", value + ",", "\"\"]");
      run(codec.pushLines(text -> count.incrementAndGet()), "", " ".repeat(1000), "");
      System.out.println(count);
    }

    private static void run(PushDecoder decoder, String start, String middle, String end) {
      decoder.feed(ByteBuffer.wrap(start.getBytes(UTF_8)));
      ByteBuffer repeated = ByteBuffer.wrap(middle.repeat(100).getBytes(UTF_8));
      for (int i = 0; i < 400; i++) {
        decoder.feed(repeated.rewind());
      }
      decoder.feed(ByteBuffer.wrap(end.getBytes(UTF_8)));
      decoder.finish();
    }
  }

  @Test
  void memoryDoesNotGrowWithTheStream(@TempDir Path folder) throws Exception {
    assertThat(ChildJvm.runMain(folder, List.of("-Xmx16m"), SmallHeap.class))
        .containsExactly("120001");
  }

  private static ByteBuffer chunk(String text) {
    return ByteBuffer.wrap(text.getBytes(UTF_8));
  }
}
