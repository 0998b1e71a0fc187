package dev.bytecodec.tests.model;

import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that need no declaration. */
final class Builtins {
  static final Model LONG = literal("Long", Random::nextLong);
  static final Model DOUBLE = literal("Double", random -> random.nextInt(100) / 4.0);
  static final Model BOOLEAN = literal("Boolean", Random::nextBoolean);
  static final Model STRING =
      new Model(
          "String",
          draw -> {
            String text = "é\n".repeat(draw.random().nextInt(3));
            return new Sample(text, Wire.quoted(text.replace("\n", "\\n")));
          });
  static final Model TREE =
      new Model("Value", draw -> new Sample(Value.array(1, Map.of()), new Wire.Literal("[1,{}]")));

  private Builtins() {}

  static Model scalar(Random random) {
    List<Model> all = List.of(LONG, DOUBLE, BOOLEAN, STRING, TREE);
    return all.get(random.nextInt(all.size()));
  }

  static Model literal(String source, Function<Random, Object> values) {
    return new Model(
        source,
        draw -> {
          Object value = values.apply(draw.random());
          return new Sample(value, new Wire.Literal(value.toString()));
        });
  }

  static Model list(Model element) {
    return new Model(
        "List<" + element.source() + ">",
        draw -> {
          List<Sample> items =
              Stream.generate(() -> element.sample(draw)).limit(draw.random().nextInt(3)).toList();
          return new Sample(
              items.stream().map(Sample::value).toList(),
              new Wire.Array(items.stream().map(Sample::wire).toList()));
        });
  }

  static Model map(Model value) {
    return new Model(
        "Map<String, " + value.source() + ">",
        draw -> {
          Map<String, @Nullable Object> map = new LinkedHashMap<>();
          List<Wire.Entry> entries = new ArrayList<>();
          for (int left = draw.random().nextInt(3); left > 0; left--) {
            Sample item = value.sample(draw);
            map.put("key" + left, item.value());
            entries.add(new Wire.Entry("key" + left, item.wire()));
          }
          return Sample.part(map, entries);
        });
  }

  static Model optional(Model content, Predicate<Draw> present) {
    return new Model(
        "Optional<" + content.source() + ">",
        draw -> {
          if (!present.test(draw)) {
            return new Sample(Optional.empty(), Wire.NULL);
          }
          Sample sample = content.sample(draw);
          return new Sample(Optional.of(sample.value()), sample.wire());
        });
  }

  static Model optional(Model content) {
    return optional(content, draw -> draw.random().nextBoolean());
  }

  static Model nullable(Model content) {
    return new Model(
        "@Nullable " + content.source(),
        draw -> draw.random().nextBoolean() ? content.sample(draw) : new Sample(null, Wire.NULL));
  }
}
