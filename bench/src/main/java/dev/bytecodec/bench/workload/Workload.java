package dev.bytecodec.bench.workload;

import dev.bytecodec.bench.model.Canada;
import dev.bytecodec.bench.model.Citm;
import dev.bytecodec.bench.model.Order;
import dev.bytecodec.bench.model.Twitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * JSON messages, which a benchmark takes in turn. To add a workload, list it in {@link #core} or
 * {@link #values}.
 *
 * @param name what the options and the tables call it
 * @param models the types that the messages bind to in turn; most workloads have one
 * @param encoded false if it only lays out another workload's values differently, so that encoding
 *     would measure the same thing twice
 * @param messages makes or reads the messages, as UTF-8, afresh on each call
 * @param plain likewise, the same values without any key that the models lack
 */
public record Workload(
    String name,
    List<Class<?>> models,
    boolean encoded,
    Supplier<List<byte[]>> messages,
    Supplier<List<byte[]>> plain) {

  /** Makes a workload of one type that knows every key. */
  public Workload(String name, Class<?> model, boolean encoded, Supplier<List<byte[]>> messages) {
    this(name, List.of(model), encoded, messages, messages);
  }

  /** Returns the type of the first message. */
  public Class<?> model() {
    return model(0);
  }

  /** Returns the type of the message of this index. */
  public Class<?> model(int message) {
    return models.get(message % models.size());
  }

  /**
   * Returns the workloads in table order.
   *
   * @param corpus the directory that holds {@code json-benchmark}, or null to leave out the
   *     documents
   */
  public static List<Workload> all(@Nullable Path corpus) {
    return Stream.concat(core(corpus).stream(), values().stream()).toList();
  }

  /** Returns those of {@link #all} that each hold one kind of value. */
  public static List<Workload> values() {
    return ValueMessages.workloads();
  }

  /** Returns those of {@link #all} that are whole messages and documents. */
  public static List<Workload> core(@Nullable Path corpus) {
    List<Workload> all = new ArrayList<>();
    all.add(new Workload("order", Order.class, true, OrderMessages::inOrder));
    all.add(orders("shuffled", () -> OrderMessages.arranged(Arrangement.SHUFFLED)));
    all.add(orders("sorted", () -> OrderMessages.arranged(Arrangement.SORTED)));
    all.add(orders("indented", OrderMessages::indented));
    all.add(orders("unknown", () -> OrderMessages.arranged(Arrangement.HALF_UNKNOWN)));
    all.add(
        new Workload(
            "fifty-types",
            ServiceMessages.TYPES,
            true,
            ServiceMessages::inTurn,
            ServiceMessages::inTurn));
    if (corpus != null) {
      Path documents = corpus.resolve("json-benchmark");
      all.addAll(document("twitter", Twitter.class, documents.resolve("twitter.json")));
      all.addAll(document("citm", Citm.class, documents.resolve("citm_catalog.json")));
      all.addAll(document("canada", Canada.class, documents.resolve("canada.json")));
    }
    return all;
  }

  /** Returns the one of {@link #all} that has this name. */
  public static Workload named(String name, @Nullable Path corpus) {
    return all(corpus).stream()
        .filter(workload -> workload.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No workload is named " + name));
  }

  /** Returns the directory that the system property {@code corpus} names, or null if none. */
  public static @Nullable Path corpusFromProperty() {
    String directory = System.getProperty("corpus", "");
    return directory.isEmpty() ? null : Path.of(directory);
  }

  private static Workload orders(String layout, Supplier<List<byte[]>> messages) {
    return new Workload(
        "order-" + layout, List.of(Order.class), false, messages, OrderMessages::inOrder);
  }

  private static List<Workload> document(String name, Class<?> model, Path file) {
    return List.of(
        new Workload(name, model, true, () -> List.of(read(file))),
        new Workload(name + "-min", model, false, () -> List.of(Whitespace.minify(read(file)))));
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }
}
