package dev.bytecodec.bench.scaling;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The list of probes: input on which a binder can easily take more than linear time. */
public final class Probes {
  private static final int CHARACTERS = 100_000;
  private static final int KEYS = 2_000;
  private static final int PROBLEMS = 1_000;

  /** Ten times this is within the default limit on nesting. */
  private static final int LEVELS = 45;

  /** Gives 65,536 colliding keys. */
  private static final int KEY_BLOCKS = 16;

  @Tagged(tag = "type")
  sealed interface Chain {}

  record Link(String label, Chain next) implements Chain {}

  record End() implements Chain {}

  /** The first two variants have the same keys, and differ only after the nested value. */
  @Untagged({Counted.class, Named.class, Leaf.class})
  sealed interface Nest {}

  record Counted(Nest inner, int mark) implements Nest {}

  record Named(Nest inner, String mark) implements Nest {}

  record Leaf(boolean leaf) implements Nest {}

  private Probes() {}

  /** Returns the probes in table order. */
  public static List<Probe> all() {
    List<Probe> probes =
        new ArrayList<>(
            List.of(
                string("long string, ASCII", "abcde"),
                string("long string, escapes and non-ASCII", "a\\né\\u20ac語"),
                map("many keys, Map", i -> "key" + i),
                tree("many keys, Value", i -> "key" + i),
                map("colliding keys, Map", Probes::collidingKey),
                tree("colliding keys, Value", Probes::collidingKey),
                lateTags(),
                nestedUntagged(),
                problems()));
    probes.addAll(BudgetProbes.all());
    probes.addAll(FormatProbes.all());
    return probes;
  }

  private static Probe string(String name, String fiveCharacters) {
    Codec<String> codec = Codecs.get(String.class);
    return new Probe(
        name,
        CHARACTERS,
        n -> '"' + fiveCharacters.repeat(n / 5) + '"',
        json -> codec.decode(json).length());
  }

  private static Probe map(String name, IntFunction<String> key) {
    Codec<Map<String, Integer>> codec = Codecs.get(new TypeRef<Map<String, Integer>>() {});
    return new Probe(
        name + " with look-ups",
        KEYS,
        n -> object(n, key),
        json -> {
          Map<String, Integer> map = codec.decode(json);
          return (int) map.keySet().stream().filter(map::containsKey).count();
        });
  }

  private static Probe tree(String name, IntFunction<String> key) {
    Codec<Value> codec = Codecs.get(Value.class);
    return new Probe(
        name + " with look-ups",
        KEYS,
        n -> object(n, key),
        json -> {
          Value tree = codec.decode(json);
          return (int)
              tree.entries().keySet().stream().filter(k -> !tree.get(k).isMissing()).count();
        });
  }

  static String array(int size, IntFunction<String> element) {
    return IntStream.range(0, size).mapToObj(element).collect(Collectors.joining(",", "[", "]"));
  }

  static String object(int keys, IntFunction<String> key) {
    return IntStream.range(0, keys)
        .mapToObj(i -> '"' + key.apply(i) + "\":1")
        .collect(Collectors.joining(",", "{", "}"));
  }

  /** "Aa" and "BB" have one hash code, so all strings of as many such blocks have one too. */
  static String collidingKey(int index) {
    return IntStream.range(0, KEY_BLOCKS)
        .mapToObj(bit -> ((index >> bit) & 1) == 0 ? "Aa" : "BB")
        .collect(Collectors.joining());
  }

  private static Probe lateTags() {
    Codec<Chain> codec = Codecs.get(Chain.class);
    return new Probe(
        "nested levels, each tag last",
        LEVELS,
        n ->
            "{\"label\":\"one level down\",\"next\":".repeat(n)
                + "{\"type\":\"End\"}"
                + ",\"type\":\"Link\"}".repeat(n),
        json -> {
          int levels = 0;
          for (Chain at = codec.decode(json); at instanceof Link link; at = link.next()) {
            levels++;
          }
          return levels;
        });
  }

  private static Probe nestedUntagged() {
    Codec<Nest> codec = Codecs.get(Nest.class);
    return new Probe(
        "nested untagged levels, first trial fails",
        LEVELS,
        n -> "{\"inner\":".repeat(n) + "{\"leaf\":true}" + ",\"mark\":\"a\"}".repeat(n),
        json -> {
          int levels = 0;
          for (Nest at = codec.decode(json); at instanceof Named named; at = named.inner()) {
            levels++;
          }
          return levels;
        });
  }

  private static Probe problems() {
    Codec<int[]> codec =
        Codecs.builder()
            .limits(Limits.defaults().withMaxProblems(10 * PROBLEMS))
            .build()
            .get(int[].class);
    return new Probe(
        "problems, cap raised",
        PROBLEMS,
        n -> array(n, i -> "\"x\""),
        json -> codec.tryDecode(json).problems().size());
  }
}
