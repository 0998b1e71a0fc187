package dev.bytecodec.bench.contest;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Row;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** One row of the tables. To add one, list it in {@link Contests}. */
public interface Contest {
  /** Returns what it is about. */
  Row row();

  /** Returns who can take part. */
  List<String> contenders();

  /** Checks a contender's results. */
  Verdict judge(String contender) throws IOException;

  /**
   * Measures a contender once, in a new JVM. The round's other contenders wait until this passes
   * its turn or returns.
   *
   * @throws ForkFailure if the contender failed there
   */
  Map<Figure, Double> measure(String contender, int round, Turn turn) throws IOException;

  /** Returns the figure by which peers go on after the first round. */
  default Figure decidedBy() {
    return Figure.RATE;
  }

  /** Returns how many samples it takes for each round that is asked for. */
  default int repeats() {
    return 1;
  }

  /** Returns a sentence on what is compared, or nothing if the name says it. */
  default String meaning() {
    return "";
  }
}
