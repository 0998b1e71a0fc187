package dev.bytecodec.tests.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Line;
import dev.bytecodec.Problem;
import dev.bytecodec.PushDecoder;
import dev.bytecodec.tck.internal.DribblingStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one input pulled and pushed, in chunks of many sizes, and checks that all ways agree. */
final class Chunks {
  private static final int[] SIZES = {1, 2, 3, 7, 61, 4096, Integer.MAX_VALUE};

  /** The items before the end or the failure, and the problems of that failure. */
  record Outcome<T>(List<T> items, List<Problem> problems) {
    Problem problem() {
      assertThat(problems).hasSize(1);
      return problems.get(0);
    }

    List<T> whole() {
      assertThat(problems).isEmpty();
      return items;
    }

    /** A hint may speak of input that had not arrived yet, so messages are left out. */
    private String gist() {
      return items
          + " "
          + problems.stream()
              .map(p -> List.of(p.kind(), p.path(), p.offset(), p.line(), p.column()))
              .toList();
    }
  }

  private Chunks() {}

  static <T> Outcome<T> lines(Codec<T> codec, byte[] input) {
    return all(input, codec::decodeLines, codec::pushLines);
  }

  static <T> Outcome<T> elements(Codec<T> codec, byte[] input) {
    return all(input, codec::decodeElements, codec::pushElements);
  }

  static <T> List<Line<T>> tryLines(Codec<T> codec, byte[] input) {
    return all(input, codec::tryDecodeLines, codec::tryPushLines).whole();
  }

  private static <T> Outcome<T> all(
      byte[] input,
      Function<InputStream, Stream<T>> pull,
      Function<Consumer<T>, PushDecoder> push) {
    List<Outcome<T>> outcomes = new ArrayList<>();
    for (int size : SIZES) {
      outcomes.add(collect(sink -> pull.apply(new DribblingStream(input, size)).forEach(sink)));
      outcomes.add(collect(sink -> feed(push.apply(sink), input, size)));
    }
    Outcome<T> last = outcomes.get(outcomes.size() - 1);
    String gist = last.gist();
    assertThat(outcomes).allSatisfy(outcome -> assertThat(outcome.gist()).isEqualTo(gist));
    return last;
  }

  /** One direct buffer serves every chunk, as in a server. */
  private static void feed(PushDecoder decoder, byte[] input, int size) {
    ByteBuffer chunk = ByteBuffer.allocateDirect(Math.min(size, input.length));
    for (int at = 0; at < input.length; at += chunk.capacity()) {
      decoder.feed(chunk.clear().put(input, at, Math.min(size, input.length - at)).flip());
      assertThat(chunk.hasRemaining()).isFalse();
    }
    decoder.finish();
  }

  private static <T> Outcome<T> collect(Consumer<Consumer<T>> run) {
    List<T> items = new ArrayList<>();
    try {
      run.accept(items::add);
      return new Outcome<>(items, List.of());
    } catch (DecodeException e) {
      return new Outcome<>(items, e.problems());
    }
  }
}
