package dev.bytecodec.tests.problems;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.NO_VARIANT_MATCHED;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;

import dev.bytecodec.Problem;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.tests.golden.Scalars;
import dev.bytecodec.tests.golden.Structs;
import dev.bytecodec.tests.golden.Variants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A good list of orders, in a random spelling, with some of its values spoiled in ways that do not
 * touch each other.
 */
final class PlantedFaults {
  @DenyUnknown
  record Order(
      byte rank,
      UUID id,
      Scalars.State state,
      List<Variants.Internal> fills,
      Variants.Adjacent stroke,
      Map<Integer, Structs.Range> ranges,
      Structs.Email buyer,
      Structs.Topics topics,
      Variants.Loose loose,
      @Flatten Structs.Geo geo) {}

  /** The text of a value, and the kind and path of each problem in it, in order. */
  record Piece(String text, List<String> places) {}

  private final Random random;
  private final double rate;

  private PlantedFaults(Random random, double rate) {
    this.random = random;
    this.rate = rate;
  }

  static Piece orders(Random random) {
    PlantedFaults faults = new PlantedFaults(random, random.nextInt(4) * 0.05);
    return faults.array("$", 1 + random.nextInt(3), faults::order);
  }

  private Piece order(String path) {
    Map<String, Function<String, Piece>> fields = new LinkedHashMap<>();
    fields.put("rank", at -> leaf(at, "7", "128", INVALID_VALUE));
    fields.put("id", at -> leaf(at, "'" + new UUID(1, 2) + "'", "'1-2'", INVALID_VALUE));
    fields.put("state", at -> leaf(at, "'ON'", "'IDLE'", UNKNOWN_VARIANT));
    fields.put("fills", at -> array(at, random.nextInt(3), element -> fill(element, 2)));
    fields.put(
        "stroke",
        at ->
            object(
                at, "'t':'Hsv'", false, Map.of("c", content -> array(content, 3, this::number))));
    fields.put(
        "ranges",
        at ->
            keyed(
                at,
                "12",
                range -> leaf(range, "{'from':1,'to':2}", "{'from':2,'to':1}", INVALID_VALUE)));
    fields.put("buyer", at -> leaf(at, "'a@b'", "'ab'", INVALID_VALUE));
    fields.put(
        "topics",
        at ->
            keyed(
                at,
                "sink",
                names -> array(names, 2, name -> leaf(name, "'é'", "null", INVALID_TYPE))));
    fields.put("loose", at -> leaf(at, "{'all':[1.5,[1,2,3]]}", "[1,2]", NO_VARIANT_MATCHED));
    fields.put("lat", this::number);
    fields.put("lon", this::number);
    return object(path, "", true, fields);
  }

  private Piece fill(String path, int levels) {
    Map<String, Function<String, Piece>> fields = new LinkedHashMap<>();
    if (levels > 0 && random.nextBoolean()) {
      List.of("left", "right").forEach(name -> fields.put(name, at -> fill(at, levels - 1)));
      return object(path, "'type':'mix_of'", false, fields);
    }
    List.of("r", "g", "b").forEach(name -> fields.put(name, this::number));
    return object(path, "'type':'rgb'", false, fields);
  }

  private Piece number(String path) {
    return leaf(
        path,
        "1",
        List.of("'1'", "null", "[[]]", "{'r':''}", "true").get(random.nextInt(5)),
        INVALID_TYPE);
  }

  private Piece leaf(String path, String good, String bad, Problem.Kind kind) {
    return spoils() ? fault(bad, kind, path) : new Piece(good, List.of());
  }

  private Piece keyed(String path, String key, Function<String, Piece> value) {
    return join("{", List.of(entry(key, value.apply(path + "." + key))), "}");
  }

  private Piece array(String path, int size, Function<String, Piece> element) {
    return join(
        "[",
        IntStream.range(0, size).mapToObj(i -> element.apply(path + "[" + i + "]")).toList(),
        "]");
  }

  /**
   * The fields come in any order, and the tag among them. Those that are left out are reported
   * last, as declared.
   */
  private Piece object(
      String path, String tag, boolean denies, Map<String, Function<String, Piece>> fields) {
    List<Piece> entries = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    fields.forEach(
        (name, value) -> {
          String at = path + "." + name;
          if (spoils()) {
            missing.add(MISSING_FIELD + " " + at);
          } else if (spoils()) {
            entries.add(
                join(
                    "",
                    List.of(
                        entry(name, value.apply(at)),
                        concat(fault("", DUPLICATE_FIELD, at), entry(name, value.apply(at)))),
                    ""));
          } else {
            entries.add(entry(name, value.apply(at)));
          }
        });
    if (!tag.isEmpty()) {
      entries.add(new Piece(tag, List.of()));
    }
    if (denies && spoils()) {
      entries.add(fault("'extra':[{}]", UNKNOWN_FIELD, path + ".extra"));
    }
    Collections.shuffle(entries, random);
    return concat(join("{", entries, "}"), new Piece("", missing));
  }

  private boolean spoils() {
    return random.nextDouble() < rate;
  }

  private Piece entry(String key, Piece value) {
    return new Piece("'" + key + "':" + space() + value.text(), value.places());
  }

  private static Piece fault(String text, Problem.Kind kind, String path) {
    return new Piece(text, List.of(kind + " " + path));
  }

  private static Piece concat(Piece first, Piece second) {
    return new Piece(
        first.text() + second.text(),
        Stream.concat(first.places().stream(), second.places().stream()).toList());
  }

  private Piece join(String open, List<Piece> pieces, String close) {
    return new Piece(
        pieces.stream()
            .map(Piece::text)
            .collect(Collectors.joining("," + space(), open + space(), space() + close)),
        pieces.stream().flatMap(piece -> piece.places().stream()).toList());
  }

  private String space() {
    return List.of("", "", " ", "\r\n    ").get(random.nextInt(4));
  }
}
