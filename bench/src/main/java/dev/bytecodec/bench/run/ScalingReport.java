package dev.bytecodec.bench.run;

import dev.bytecodec.bench.contest.Jvm;
import dev.bytecodec.bench.contest.Settings;
import dev.bytecodec.bench.report.Cells;
import dev.bytecodec.bench.report.Table;
import dev.bytecodec.bench.scaling.Growth;
import dev.bytecodec.bench.scaling.Probe;
import dev.bytecodec.bench.scaling.Probes;
import java.util.ArrayList;
import java.util.List;

/** Measures every probe and lays the results out as Markdown. */
final class ScalingReport {
  private ScalingReport() {}

  static String measure(Settings settings) {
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
            "bytes ratio",
            "refused"));
    for (Probe probe : Probes.all()) {
      System.err.println("Measuring " + probe.name());
      Growth growth = Growth.measure(probe, settings.warmupMillis(), settings.timeMillis());
      Growth.Cost usual = growth.usual();
      Growth.Cost tenfold = growth.tenfold();
      rows.add(
          List.of(
              probe.name(),
              Cells.format("%,d", probe.size()),
              Cells.figure(usual.micros()),
              Cells.figure(tenfold.micros()),
              Cells.format("%.1f", tenfold.micros() / usual.micros()),
              Cells.format("%,.0f", usual.allocated()),
              Cells.format("%,.0f", tenfold.allocated()),
              Cells.format("%.1f", tenfold.allocated() / usual.allocated()),
              tenfold.read() ? "" : usual.read() ? "at 10n" : "both"));
    }
    return String.join(
            "\n\n",
            "# Scaling",
            Jvm.describe(),
            "Microseconds and bytes allocated per decode. A ratio of 10 is linear, and 100 quadratic.",
            Table.render(rows))
        + "\n";
  }
}
