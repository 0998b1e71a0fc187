package dev.bytecodec.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Direction;
import dev.bytecodec.bench.contest.Contest;
import dev.bytecodec.bench.contest.Turn;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Results;
import dev.bytecodec.bench.result.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TournamentTest {
  private static final Map<String, Double> RATES =
      Map.of("bytecodec", 12.0, "fastjson2", 10.0, "wast", 20.0, "dsljson", 8.0, "gson", 2.0);

  @TempDir Path folder;

  /** Notes each fork. Its wast is the fastest, but wrong. */
  private record Scripted(List<String> forks) implements Contest {
    @Override
    public Row row() {
      return new Row(Row.CORE, Direction.DECODE, "order");
    }

    @Override
    public List<String> contenders() {
      return List.of("bytecodec", "fastjson2", "wast", "dsljson", "gson");
    }

    @Override
    public Verdict judge(String contender) {
      return contender.equals("wast") ? Verdict.wrong("off by one") : Verdict.RIGHT;
    }

    @Override
    public Map<Figure, Double> measure(String contender, int round, Turn turn) {
      forks.add(round + " " + contender);
      return Map.of(Figure.RATE, RATES.get(contender));
    }
  }

  private List<String> forks(String... args) throws IOException {
    Scripted contest = new Scripted(new ArrayList<>());
    new Tournament(
            Options.parse(args),
            new Results(folder.resolve("samples.jsonl")),
            new PrintStream(OutputStream.nullOutputStream()))
        .run(List.of(contest));
    return contest.forks();
  }

  @Test
  void screensEveryoneThenGoesOnWithRightPeersNearTheBest() throws IOException {
    assertThat(forks("rounds=1"))
        .containsExactly("1 bytecodec", "1 fastjson2", "1 wast", "1 dsljson", "1 gson");
    assertThat(forks("rounds=2")).containsExactly("2 dsljson", "2 fastjson2", "2 bytecodec");
    assertThat(forks("rounds=2")).isEmpty();
  }

  @Test
  void aRoundThatLacksSomeoneIsRunAgainWhole() throws IOException {
    assertThat(forks("contender=bytecodec,gson")).hasSize(2);
    assertThat(forks("contender=dsljson")).containsExactly("1 bytecodec", "1 dsljson", "1 gson");
  }

  @Test
  void nobodyDropsOutOnRequest() throws IOException {
    assertThat(forks("rounds=2", "near=0")).hasSize(10);
  }
}
