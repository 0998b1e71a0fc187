package dev.bytecodec.tests.limits;

import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.tests.golden.Catalog;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Nothing passes from one call to another: not after a failure, not on re-entry, and not between
 * threads.
 */
class SharedStateTest {
  /** Written as a string that holds its own document, so each level enters the codec again. */
  @With(Embedding.class)
  record Embedded(Letter letter) {}

  record Letter(String before, Optional<Embedded> inside, String after) {}

  static final class Embedding implements Adapter<Embedded> {
    @Override
    public Embedded decode(Decoder in) {
      // A virtual thread may change carriers here, while the outer call holds its buffers.
      LockSupport.parkNanos(1);
      Result<Letter> result = LETTERS.tryDecode(in.readString());
      if (!result.isOk()) {
        throw in.invalidValue(result.problems().size() + " problems inside");
      }
      return new Embedded(result.value());
    }

    @Override
    public void encode(Encoder out, Embedded value) {
      LockSupport.parkNanos(1);
      out.writeString(LETTERS.encodeToString(value.letter()));
    }
  }

  private static final Codec<Letter> LETTERS = Codecs.get(Letter.class);

  @Test
  void aFailureAtAnyPlaceOfTheInputLeavesNothingBehind() {
    Codec<Catalog> codec = Codecs.get(Catalog.class);
    Catalog sample = Catalog.sample();
    byte[] good = codec.encode(sample);
    for (int at = 0; at < good.length; at += 7) {
      byte[] bad = good.clone();
      bad[at] = (byte) 0xFF;
      assertThat(codec.tryDecode(bad).isOk()).isFalse();
      assertThat(codec.decode(good)).isEqualTo(sample);
    }
  }

  @Test
  void failuresUseUpNeitherDepthNorPooledBuffers() {
    Codec<List<List<String>>> codec =
        Codecs.builder().limits(Limits.defaults().withMaxDepth(2)).build().get(new TypeRef<>() {});
    List<List<String>> good = List.of(List.of("é\n"));
    Runnable roundTrip = () -> codec.decode(codec.encode(good));
    long before = Allocations.bytesOf(roundTrip);
    for (int i = 0; i < 200; i++) {
      assertThrows(DecodeException.class, () -> codec.decode(json("[['é\\n',1]]")));
      assertThat(codec.tryDecode(json("[['é\\n',1]]")).problems()).hasSize(1);
      assertThrows(
          EncodeException.class, () -> codec.encode(List.of(Arrays.asList("left over", null))));
      assertThrows(EncodeException.class, () -> codec.encode(good, ByteBuffer.allocate(1)));
    }
    assertThat(Allocations.bytesOf(roundTrip)).isLessThan(before + 512);
    assertRoundTrip(codec, json("[['é\\n']]"), good);
  }

  @Test
  void aBufferOfAnyTooSmallSizeIsLeftAsItWas() {
    Letter letter = letter("é", 1);
    int size = LETTERS.encode(letter).length;
    for (int room = 0; room < size; room++) {
      for (ByteBuffer buffer :
          List.of(ByteBuffer.allocate(3 + room), ByteBuffer.allocateDirect(3 + room))) {
        buffer.position(3);
        assertThat(assertThrows(EncodeException.class, () -> LETTERS.encode(letter, buffer)))
            .hasCauseInstanceOf(BufferOverflowException.class);
        assertThat(buffer.position()).isEqualTo(3);
        assertThat(buffer.clear()).isEqualTo(ByteBuffer.allocate(3 + room));
      }
    }
  }

  @Test
  void reEntryGoesDeeperThanThereAreBuffers() {
    Letter letter = letter("é\n", 8);
    assertThat(LETTERS.decode(LETTERS.encode(letter))).isEqualTo(letter);
  }

  @Test
  void theProblemsOfAnInnerCallStayItsOwn() {
    List<Problem> problems =
        assertProblems(
            LETTERS,
            json("{'before':1,'inside':'{}','after':2}"),
            "INVALID_TYPE $.before",
            "INVALID_VALUE $.inside",
            "INVALID_TYPE $.after");
    assertThat(problems.get(1).message()).isEqualTo("2 problems inside");
  }

  @Test
  void virtualThreadsNeverSeeEachOthersText() throws Exception {
    assumeTrue(Runtime.version().feature() >= 21, "needs virtual threads");
    ExecutorService threads =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    try {
      List<Letter> letters =
          IntStream.range(0, 2_000)
              .mapToObj(i -> letter(("é\n" + i).repeat(1 + i % 50), 2))
              .toList();
      List<Future<Letter>> copies =
          letters.stream()
              .map(letter -> threads.submit(() -> LETTERS.decode(LETTERS.encode(letter))))
              .toList();
      for (int i = 0; i < letters.size(); i++) {
        assertThat(copies.get(i).get()).isEqualTo(letters.get(i));
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static Letter letter(String text, int levels) {
    return new Letter(
        text + levels,
        levels == 0 ? Optional.empty() : Optional.of(new Embedded(letter(text, levels - 1))),
        levels + text);
  }
}
