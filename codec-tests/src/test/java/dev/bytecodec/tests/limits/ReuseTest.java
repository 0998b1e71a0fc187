package dev.bytecodec.tests.limits;

import static dev.bytecodec.tests.support.Garbage.assertCollected;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.support.Allocations;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** A busy thread keeps its reader and writer, and nothing of a document stays in them. */
class ReuseTest {
  /** More documents than it takes a thread to win a slot, or to use up what it keeps there. */
  private static final int MANY = 10_000;

  private static final TypeRef<List<List<String>>> ROWS = new TypeRef<>() {};

  @Test
  void aBusyThreadAllocatesNothingButTheResult() {
    Codec<Boolean> codec = Codecs.get(Boolean.class);
    byte[] input = "true".getBytes(UTF_8);
    Runnable work =
        () -> {
          for (int i = 0; i < MANY; i++) {
            codec.decode(input);
          }
        };
    assertThat(Allocations.bytesOf(work)).isLessThan(MANY);
  }

  @Test
  void eachDocumentHasItsOwnLimitsAndRange() {
    Codec<List<List<String>>> deep = Codecs.get(ROWS);
    Codec<List<List<String>>> shallow =
        Codecs.builder().limits(Limits.defaults().withMaxDepth(1)).build().get(ROWS);
    byte[] input = "[[\"a\"]] [[]]".getBytes(UTF_8);
    for (int i = 0; i < MANY / 5; i++) {
      assertThat(deep.decode(input, 0, 7)).containsExactly(List.of("a"));
      assertThat(shallow.tryDecode(input, 8, 4).problems().get(0).offset()).isEqualTo(1);
    }
  }

  @Test
  void longListsShareTheirChunksWhetherOrNotTheCallerGaveState() {
    Codec<List<List<Boolean>>> plain = Codecs.get(new TypeRef<>() {});
    Codec<List<List<Boolean>>> withState = plain.withState("state");
    int rows = 200;
    int columns = 1000;
    byte[] input = plain.encode(Collections.nCopies(rows, Collections.nCopies(columns, true)));

    long usual = Allocations.bytesOf(() -> plain.decode(input));

    // Chunks of its own would cost each row more than a byte for each element.
    assertThat(Allocations.bytesOf(() -> withState.decode(input)))
        .isLessThan(usual + (long) rows * columns);
  }

  @Test
  void neitherInputNorStateNorElementsOutliveTheCall() {
    assertCollected(leftBehind());
  }

  private static List<WeakReference<Object>> leftBehind() {
    Object state = new Object();
    Codec<List<List<String>>> codec = Codecs.get(ROWS).withState(state);
    byte[] input = codec.encode(List.of(Collections.nCopies(30, "a")));
    Object last = state;
    for (int i = 0; i < MANY; i++) {
      codec.encode(codec.decode(input));
      last = Codecs.get(ROWS).decode(input).get(0).get(29);
    }
    return List.of(
        new WeakReference<>(state), new WeakReference<>(input), new WeakReference<>(last));
  }

  /** Their ids are all the same, so they fight for one slot and cannot be told apart by that. */
  @Test
  void threadsThatShareASlotNeverSeeEachOthersText() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4, Twin::new);
    try {
      List<Callable<Integer>> tasks = new ArrayList<>();
      for (String text : List.of("a", "é\n", "日本語", "plain and longer")) {
        tasks.add(() -> rightRoundTrips(List.of(Collections.nCopies(5, text))));
      }
      for (Future<Integer> right : threads.invokeAll(tasks)) {
        assertThat(right.get()).isEqualTo(MANY);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static int rightRoundTrips(List<List<String>> rows) {
    Codec<List<List<String>>> codec = Codecs.get(ROWS);
    int right = 0;
    for (int i = 0; i < MANY; i++) {
      right += codec.decode(codec.encode(rows)).equals(rows) ? 1 : 0;
    }
    return right;
  }

  private static final class Twin extends Thread {
    Twin(Runnable task) {
      super(task);
    }

    @Override
    @SuppressWarnings("deprecation") // It is deprecated because it can be overridden.
    public long getId() {
      return 7;
    }
  }
}
