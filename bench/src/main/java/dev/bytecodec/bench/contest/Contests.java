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
    for (Direction direction : Direction.values()) {
      for (Workload workload : Workload.all(settings.corpus())) {
        if (direction == Direction.DECODE || workload.encoded()) {
          all.add(new WorkloadContest(workload, direction, settings));
        }
      }
    }
    all.add(new StartupContest());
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
}
