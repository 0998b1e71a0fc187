package dev.bytecodec.bench.result;

import static java.util.Comparator.comparingDouble;

import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.contender.Contenders;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The rounds of one row on one JDK. */
public record Series(int jdk, Row row, List<Round> rounds) {
  /** Returns everyone who took part. */
  public List<String> contenders() {
    return samples().map(Sample::contender).distinct().toList();
  }

  /** Returns the first verdict against a contender, or right if there is none. */
  public Verdict verdict(String contender) {
    return samples()
        .filter(sample -> sample.contender().equals(contender))
        .map(Sample::verdict)
        .filter(verdict -> verdict.kind() != Verdict.Kind.RIGHT)
        .findFirst()
        .orElse(Verdict.RIGHT);
  }

  /** Returns a contender's figure over the rounds, if it was measured. */
  public Optional<Spread> spread(String contender, Figure figure) {
    return Spread.of(rounds.stream().flatMapToDouble(round -> value(round, contender, figure)));
  }

  /** Returns how many times as good one contender was as another, over the rounds that had both. */
  public Optional<Spread> ratio(String subject, String other, Figure figure) {
    return Spread.of(
        rounds.stream()
            .flatMapToDouble(
                round ->
                    value(round, subject, figure)
                        .flatMap(
                            ours ->
                                value(round, other, figure)
                                    .map(theirs -> figure.advantage(ours, theirs)))));
  }

  /** Returns the peers that were right and have this figure, the best first. */
  public List<String> ranking(Figure figure) {
    return contenders().stream()
        .filter(name -> Contenders.isPeer(name) && verdict(name).equals(Verdict.RIGHT))
        .filter(name -> spread(name, figure).isPresent())
        .sorted(
            comparingDouble(
                name -> figure.advantage(1, spread(name, figure).orElseThrow().median())))
        .toList();
  }

  /** Returns the right peer, of those that are eligible, against which the subject does worst. */
  public Optional<String> rival(String subject, Figure figure, Predicate<String> eligible) {
    List<String> peers =
        ranking(figure).stream()
            .filter(eligible)
            .filter(name -> ratio(subject, name, figure).isPresent())
            .toList();
    // One that dropped out was slower in its round, whatever the subject did in later ones.
    int most =
        peers.stream()
            .mapToInt(name -> ratio(subject, name, figure).orElseThrow().count())
            .max()
            .orElse(0);
    return peers.stream()
        .filter(name -> ratio(subject, name, figure).orElseThrow().count() == most)
        .min(comparingDouble(name -> ratio(subject, name, figure).orElseThrow().median()));
  }

  private Stream<Sample> samples() {
    return rounds.stream().flatMap(round -> round.samples().stream());
  }

  private static DoubleStream value(Round round, String contender, Figure figure) {
    return round.samples().stream()
        .filter(sample -> sample.contender().equals(contender))
        .flatMap(sample -> Stream.ofNullable(sample.figures().get(figure)))
        .mapToDouble(Double::doubleValue);
  }
}
