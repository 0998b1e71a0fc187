package dev.bytecodec.tests.fuzz;

import dev.bytecodec.Codec;
import dev.bytecodec.Result;
import dev.bytecodec.tck.support.Allocations;
import java.util.ArrayList;
import java.util.List;

/** The law that reading allocates in proportion to its input. */
final class Proportion {
  /**
   * Any input may take this much: for its problems, and for what the limits allow each document.
   */
  static final long BYTES_PER_INPUT = 2 << 20;

  /** An empty object of two bytes may become a struct, a map or a problem with a message. */
  static final long BYTES_PER_BYTE = 1_000;

  /** Each problem spells out its whole path. The limits on problems and on depth bound that. */
  private static final long BYTES_PER_PATH_CHARACTER = 40;

  private Proportion() {}

  /** Returns what {@code tryDecode} does, unless it allocates too much. */
  static <T> Result<T> tryDecode(Codec<T> codec, byte[] input) {
    List<Result<T>> results = new ArrayList<>();
    Runnable reading = () -> results.add(codec.tryDecode(input));
    long taken = Allocations.bytesOfOneRun(reading);
    long pathLength =
        results.get(0).problems().stream().mapToLong(problem -> problem.path().length()).sum();
    require(taken, input, BYTES_PER_PATH_CHARACTER * pathLength, reading);
    return results.get(0);
  }

  /**
   * Runs a reading of the input, and fails if it allocates too much.
   *
   * @param extra what the limits let the input stand for beyond that, as when it is compressed
   */
  static void check(byte[] input, long extra, Runnable reading) {
    require(Allocations.bytesOfOneRun(reading), input, extra, reading);
  }

  private static void require(long taken, byte[] input, long extra, Runnable reading) {
    long allowed = BYTES_PER_INPUT + extra + BYTES_PER_BYTE * input.length;
    if (taken > allowed) {
      long steady = Allocations.bytesOf(reading); // The first run may have generated classes.
      Laws.require(
          steady <= allowed, "allocation is in proportion to the input", input.length, steady);
    }
  }
}
