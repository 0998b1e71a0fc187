package dev.bytecodec.bench.run;

import dev.bytecodec.bench.contest.Turn;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Lets the contenders of a round work one at a time, each until it passes its turn or ends. A
 * shared machine changes its speed from one second to the next, and short turns give everyone the
 * same mix.
 */
final class Rotation {
  /** The first of these has the turn. */
  private final Deque<String> waiting;

  /** What a contender does in a round. */
  interface Work<T> {
    T run(String contender, Turn turn) throws IOException;
  }

  private Rotation(List<String> contenders) {
    waiting = new ArrayDeque<>(contenders);
  }

  /** Returns each contender's result, in order. A failure is thrown once all have ended. */
  static <T> List<T> run(List<String> contenders, Work<T> work) throws IOException {
    Rotation rotation = new Rotation(contenders);
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> result :
          threads.invokeAll(
              contenders.stream()
                  .<Callable<T>>map(name -> () -> rotation.play(name, work))
                  .toList())) {
        results.add(result.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted in a round of " + contenders);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw new IOException("A round of " + contenders + " failed", e.getCause());
    } finally {
      threads.shutdown();
    }
  }

  private <T> T play(String contender, Work<T> work) throws IOException, InterruptedException {
    try {
      await(contender);
      return work.run(contender, () -> pass(contender));
    } finally {
      leave(contender);
    }
  }

  private synchronized void pass(String contender) throws InterruptedException {
    leave(contender);
    waiting.addLast(contender);
    await(contender);
  }

  private synchronized void await(String contender) throws InterruptedException {
    while (!contender.equals(waiting.peekFirst())) {
      wait();
    }
  }

  private synchronized void leave(String contender) {
    waiting.remove(contender);
    notifyAll();
  }
}
