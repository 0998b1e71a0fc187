package dev.bytecodec.bench.scaling;

import static dev.bytecodec.bench.scaling.Probes.array;
import static dev.bytecodec.bench.scaling.Probes.object;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.value.Value;
import dev.bytecodec.yaml.Yaml;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Input that spends a document's budgets: huge exponents, and colliding hash codes. */
final class BudgetProbes {
  private static final int NUMBERS = 7_000;
  private static final int KEYS = 4_000;

  record Point(int x, int y) {}

  @Transparent
  record Id(String text) {}

  private BudgetProbes() {}

  static List<Probe> all() {
    TypeRef<List<BigInteger>> integers = new TypeRef<>() {};
    Codec<Set<Point>> points = Codecs.get(new TypeRef<>() {});
    Codec<List<BigInteger>> yaml = Codecs.builder().format(Yaml.format()).build().get(integers);
    return List.of(
        elements("huge exponents", NUMBERS, Codecs.get(integers), i -> "1e9999").orRefused(),
        elements("huge exponents, YAML aliases", NUMBERS, yaml, i -> i == 0 ? "&a 1e9999" : "*a")
            .orRefused(),
        elements("set of grid points", 10_000, points, i -> point(i / 1_000, i % 1_000)),
        elements("set of colliding points", KEYS, points, i -> point(i, -31 * i)).orRefused(),
        elements(
                "set of colliding Values",
                KEYS,
                Codecs.get(new TypeRef<Set<Value>>() {}),
                i -> "[" + i + "," + -31 * i + "]")
            .orRefused(),
        keys(
            "colliding @Transparent keys",
            Codecs.get(new TypeRef<Map<Id, Integer>>() {}),
            Probes::collidingKey),
        keys(
            "colliding LocalDateTime keys",
            Codecs.get(new TypeRef<Map<LocalDateTime, Integer>>() {}),
            BudgetProbes::collidingTime));
  }

  private static Probe elements(
      String name, int size, Codec<? extends Collection<?>> codec, IntFunction<String> element) {
    return new Probe(name, size, n -> array(n, element), input -> codec.decode(input).size());
  }

  private static Probe keys(
      String name, Codec<? extends Map<?, ?>> codec, IntFunction<String> key) {
    return new Probe(name, KEYS, n -> object(n, key), input -> codec.decode(input).size())
        .orRefused();
  }

  private static String point(int x, int y) {
    return "{\"x\":" + x + ",\"y\":" + y + "}";
  }

  /** The hash code of the time cancels that of the date. */
  private static String collidingTime(int index) {
    LocalDate date = LocalDate.ofEpochDay(index);
    return date.atTime(LocalTime.ofNanoOfDay(date.hashCode())).toString();
  }
}
