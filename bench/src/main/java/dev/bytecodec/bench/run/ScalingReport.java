package dev.bytecodec.bench.run;

import dev.bytecodec.bench.scaling.Growth;
import dev.bytecodec.bench.scaling.Probe;
import dev.bytecodec.bench.scaling.Probes;
import java.util.ArrayList;
import java.util.List;

/** Measures every probe and lays the results out as Markdown. */
final class ScalingReport {
  private ScalingReport() {}

  static String measure(Options options) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "input",
            "n",
            "us at n",
            "us at 10n",
            "time ratio",
            "bytes at n",
            "bytes at 10n",
            "bytes ratio"));
    for (Probe probe : Probes.all()) {
      System.err.println("Measuring " + probe.name());
      Growth growth = Growth.measure(probe, options.warmupMillis(), options.timeMillis());
      Growth.Cost usual = growth.usual();
      Growth.Cost tenfold = growth.tenfold();
      rows.add(
          List.of(
              probe.name(),
              Report.format("%,d", probe.size()),
              Report.figure(usual.micros()),
              Report.figure(tenfold.micros()),
              Report.format("%.1f", tenfold.micros() / usual.micros()),
              Report.format("%,.0f", usual.allocated()),
              Report.format("%,.0f", tenfold.allocated()),
              Report.format("%.1f", tenfold.allocated() / usual.allocated())));
    }
    return String.join(
            "\n\n",
            "# Scaling",
            Report.machine(),
            "Microseconds and bytes allocated per decode. A ratio of 10 is linear, and 100 quadratic.",
            Table.render(rows))
        + "\n";
  }
}
