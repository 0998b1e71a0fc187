package dev.bytecodec.tests.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Many threads may make and use one codec at once. */
class ConcurrencyTest {
  record Author(String name, List<Book> books) {}

  record Book(String title, @Nullable Author editor) {}

  record Flawed(Author author, Thread fault) {}

  private static final int THREADS = 16;

  @Test
  void mutuallyRecursiveTypesAreFirstUsedByManyThreadsBesideOneThatFails() throws Exception {
    for (int round = 0; round < 5; round++) {
      CodecRegistry registry = Codecs.builder().build();
      List<Codec<Author>> codecs =
          together(
              thread -> {
                Book book = new Book("t" + thread, new Author("é", List.of()));
                if (thread % 3 == 0) {
                  assertThrows(DefinitionException.class, () -> registry.get(Flawed.class));
                } else if (thread % 3 == 1) {
                  assertComesBack(registry.get(Book.class), book);
                }
                assertComesBack(registry.get(Author.class), new Author("a", List.of(book)));
                return registry.get(Author.class);
              });
      assertThat(codecs).containsOnly(registry.get(Author.class));
    }
  }

  @Test
  void threadsNeverSeeEachOthersText() throws Exception {
    together(
        thread -> {
          for (int i = 0; i < 500; i++) {
            assertComesBack(Codecs.get(Book.class), new Book(("é\n" + thread).repeat(i), null));
          }
          return thread;
        });
  }

  private static <T> void assertComesBack(Codec<T> codec, T value) {
    assertThat(codec.decode(codec.encode(value))).isEqualTo(value);
  }

  private static <T> List<T> together(IntFunction<T> work) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<FutureTask<T>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      int thread = i;
      tasks.add(
          new FutureTask<>(
              () -> {
                start.await();
                return work.apply(thread);
              }));
      new Thread(tasks.get(i)).start();
    }
    List<T> results = new ArrayList<>();
    for (FutureTask<T> task : tasks) {
      results.add(task.get());
    }
    return results;
  }
}
