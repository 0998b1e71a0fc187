package dev.bytecodec.bench.result;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every round so far. A file, if there is one, keeps them between runs as JSON Lines. */
public final class Results {
  private static final JsonMapper JSON = new JsonMapper();

  private final @Nullable Path file;
  private final List<Round> rounds = new ArrayList<>();

  /** Starts with the rounds in the file, if it exists. */
  public Results(@Nullable Path file) throws IOException {
    this.file = file;
    if (file != null && Files.exists(file)) {
      for (String line : Files.readAllLines(file)) {
        rounds.add(JSON.readValue(line, Round.class));
      }
    }
  }

  /** Adds a round, in place of any with the same JDK, row and number. */
  public void put(Round round) throws IOException {
    find(round.jdk(), round.row(), round.number()).ifPresent(rounds::remove);
    rounds.add(round);
    save();
  }

  /** Drops all rounds of these rows on a JDK. */
  public void forget(int jdk, List<Row> rows) throws IOException {
    rounds.removeIf(round -> round.jdk() == jdk && rows.contains(round.row()));
    save();
  }

  /** Returns a round, if it has been run. */
  public Optional<Round> find(int jdk, Row row, int number) {
    return series(jdk, row).rounds().stream().filter(round -> round.number() == number).findFirst();
  }

  /** Returns the series of these rows that have any round, by JDK and then in the given order. */
  public List<Series> series(List<Row> rows) {
    return rounds.stream()
        .map(Round::jdk)
        .distinct()
        .sorted(Comparator.naturalOrder())
        .flatMap(jdk -> rows.stream().map(row -> series(jdk, row)))
        .filter(series -> !series.rounds().isEmpty())
        .toList();
  }

  private Series series(int jdk, Row row) {
    return new Series(
        jdk, row, rounds.stream().filter(r -> r.jdk() == jdk && r.row().equals(row)).toList());
  }

  /** Replaces the file in one step, so that a run may be stopped at any moment. */
  private void save() throws IOException {
    if (file != null) {
      List<String> lines = new ArrayList<>();
      for (Round round : rounds) {
        lines.add(JSON.writeValueAsString(round));
      }
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.move(Files.write(Path.of(file + ".new"), lines), file, ATOMIC_MOVE);
    }
  }
}
