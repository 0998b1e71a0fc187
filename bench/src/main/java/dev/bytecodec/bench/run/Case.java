package dev.bytecodec.bench.run;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contender.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One cell of the tables: a contender on a workload in one direction, and what is known of it. */
final class Case {
  final Direction direction;
  final String workload;
  final String contender;
  final Style style;
  private final List<Sample> samples = new ArrayList<>();
  private Verdict verdict;

  Case(Direction direction, String workload, String contender, Style style, Verdict verdict) {
    this.direction = direction;
    this.workload = workload;
    this.contender = contender;
    this.style = style;
    this.verdict = verdict;
  }

  Verdict verdict() {
    return verdict;
  }

  boolean failed() {
    return verdict.kind() == Verdict.Kind.FAILED;
  }

  /** Tells whether it has figures to show. */
  boolean timed() {
    return !failed() && !samples.isEmpty();
  }

  int rounds() {
    return samples.size();
  }

  void add(Sample sample) {
    samples.add(sample);
  }

  void fail(Throwable thrown) {
    verdict = Verdict.failed(thrown);
  }

  /** Returns the median of a figure over the rounds. */
  double median(ToDoubleFunction<Sample> figure) {
    double[] sorted = samples.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Returns half the distance from the slowest round to the fastest, as a share of the median. */
  double spread() {
    var rates = samples.stream().mapToDouble(Sample::perSecond).summaryStatistics();
    return (rates.getMax() - rates.getMin()) / 2 / median(Sample::perSecond);
  }

  @Override
  public String toString() {
    return direction.label() + " " + workload + " " + contender;
  }
}
