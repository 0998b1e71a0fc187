package dev.bytecodec.tests.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.internal.GenericType;
import dev.bytecodec.tests.support.ChildJvm;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Use leaves neither classes nor memory behind. A JVM of its own keeps the counts clean. */
class FootprintTest {
  @TempDir Path folder;

  static final class FreshTokens {
    record Item(int x) {}

    public static void main(String[] arguments) {
      getMany(1_000);
      long before = ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
      getMany(100_000);
      System.out.println(
          ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount() - before);
    }

    private static void getMany(int calls) {
      for (int i = 0; i < calls; i++) {
        Codecs.get(new TypeRef<Map<String, List<Item>>>() {});
        Codecs.get(new GenericType(List.class, Item.class));
      }
    }
  }

  static final class HugeStrings {
    private static final int THREADS = 16;

    public static void main(String[] arguments) throws Exception {
      Codec<String> codec = Codecs.get(String.class);
      long before = usedHeap();
      ExecutorService pool = Executors.newFixedThreadPool(THREADS);
      try {
        onEachThread(pool, codec, "\n" + "x".repeat(20 << 20));
        onEachThread(pool, codec, "small");
        // The threads are still alive, with whatever they hold.
        System.out.println(usedHeap() - before);
      } finally {
        pool.shutdown();
      }
    }

    private static void onEachThread(ExecutorService pool, Codec<String> codec, String text)
        throws Exception {
      CyclicBarrier everyThread = new CyclicBarrier(THREADS);
      Semaphore room = new Semaphore(2);
      Callable<Integer> task =
          () -> {
            everyThread.await();
            // Taking turns keeps the heap that the test needs small.
            room.acquire();
            try {
              return codec.decode(codec.encode(text)).length();
            } finally {
              room.release();
            }
          };
      for (Future<Integer> length : pool.invokeAll(Collections.nCopies(THREADS, task))) {
        if (length.get() != text.length()) {
          throw new AssertionError("the text came back changed");
        }
      }
    }

    private static long usedHeap() {
      System.gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
  }

  @Test
  void freshEqualTypeTokensLoadNoClasses() throws Exception {
    // The JDK itself spins a few classes once reflection gets hot.
    assertThat(measure(FreshTokens.class)).isLessThan(10);
  }

  @Test
  void memoryFallsBackAfterHugeDocuments() throws Exception {
    assertThat(measure(HugeStrings.class)).isLessThan(8 << 20);
  }

  private long measure(Class<?> program) throws Exception {
    return Long.parseLong(ChildJvm.runMain(folder, List.of("-Xmx768m"), program).get(0));
  }
}
