package dev.bytecodec.bench.result;

import java.util.Optional;
import java.util.stream.DoubleStream;

/** The median and the range of some values. */
public record Spread(double median, double least, double most, int count) {
  /** Returns the spread of the values, if there are any. */
  public static Optional<Spread> of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int count = sorted.length;
    if (count == 0) {
      return Optional.empty();
    }
    double median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    return Optional.of(new Spread(median, sorted[0], sorted[count - 1], count));
  }
}
