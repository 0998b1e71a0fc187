package dev.bytecodec.bench.contest;

import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.feature.Feature;
import dev.bytecodec.bench.feature.Features;
import dev.bytecodec.bench.result.Row;
import dev.bytecodec.bench.streams.StreamFeatures;
import dev.bytecodec.bench.workload.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The list of contests. */
public final class Contests {
  private Contests() {}

  /** Returns the contests in table order. Nothing is read or bound before one is used. */
  public static List<Contest> all(Settings settings) {
    List<Contest> all = new ArrayList<>();
    all.addAll(of(Row.CORE, Workload.core(settings.corpus()), settings));
    all.add(new StartupContest());
    all.addAll(of(Row.VALUES, Workload.values(), settings));
    for (Direction direction : Direction.values()) {
      all.add(new ThreadsContest(direction, settings));
    }
    for (Feature feature : StreamFeatures.all()) {
      all.add(new FeatureContest("streams", feature, settings));
    }
    for (Feature feature : Features.all(settings.corpus())) {
      all.add(new FeatureContest(feature.suite().label(), feature, settings));
    }
    return all;
  }

  /** Returns every row that samples can be about, those that need a corpus too. */
  public static List<Row> rows() {
    Settings unused = new Settings(Path.of(""), null, 0, 0, List.of(), false);
    return all(unused).stream().map(Contest::row).toList();
  }

  private static List<Contest> of(String suite, List<Workload> workloads, Settings settings) {
    List<Contest> contests = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      for (Workload workload : workloads) {
        if (direction == Direction.DECODE || workload.encoded()) {
          contests.add(new WorkloadContest(suite, workload, direction, settings));
        }
      }
    }
    return contests;
  }
}
