package dev.bytecodec.bench.feature;

import dev.bytecodec.bench.check.Differences;
import dev.bytecodec.bench.check.Verdict;
import java.util.List;

/** Holds an entrant to the expected result of every message. */
public final class FeatureCheck {
  private FeatureCheck() {}

  /** Judges one entrant of a feature. */
  public static Verdict judge(Feature feature, Entrant entrant) {
    try {
      List<?> expected = feature.expected().results();
      Operation operation = entrant.setUp().prepare(feature.messages().get());
      Differences differences = new Differences();
      for (int i = 0; i < expected.size(); i++) {
        differences.compare(
            "in message " + i + " at $",
            expected.get(i),
            feature.comparable().apply(operation.on(i)));
      }
      return differences.verdict();
    } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
      return Verdict.failed(e);
    }
  }
}
