package dev.bytecodec.bench.contest;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Style;
import dev.bytecodec.bench.feature.Entrant;
import dev.bytecodec.bench.feature.Feature;
import dev.bytecodec.bench.feature.FeatureCheck;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Row;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The throughput of a feature's entrants. */
record FeatureContest(String suite, Feature feature, Settings settings) implements Contest {
  @Override
  public Row row() {
    return new Row(suite, feature.direction(), feature.name());
  }

  @Override
  public List<String> contenders() {
    return feature.entrants().stream().map(Entrant::name).toList();
  }

  @Override
  public Verdict judge(String contender) {
    return FeatureCheck.judge(feature, feature.entrant(contender));
  }

  @Override
  public Map<Figure, Double> measure(String contender, int round, Turn turn) throws IOException {
    return Jmh.time(row(), contender, Style.RECORDS, settings, turn);
  }

  @Override
  public String meaning() {
    return feature.meaning();
  }
}
