package dev.bytecodec.tests.schema;

import dev.bytecodec.value.ArrayValue;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.StringValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Changes documents at random, with parts of good documents and with values near the types' edges.
 */
final class Mutator {
  private static final Value EDGES =
      Judge.json(
          """
      [null, true, false, 0, 1, 2, -1, 5.0, 5e0, 5.5, 127, 128, -128, -129, 32767, 32768, 2147483647, 2147483648,
       -2147483649, 9223372036854775807, 9223372036854775808, '', '?', 'n/a', '5', '5.0', '5.5', '05', 'true', [], {},
       [1], ['?'], [null], {'?':1}]
      """);

  private final Random random;
  private final List<Value> values = new ArrayList<>();
  private final List<Map.Entry<String, Value>> entries = new ArrayList<>();

  Mutator(long seed, List<Value> samples) {
    random = new Random(seed);
    samples.forEach(this::gather);
    entries.add(Map.entry("?", Value.of(1)));
  }

  private void gather(Value value) {
    values.add(value);
    value.elements().forEach(this::gather);
    entries.addAll(value.entries().entrySet());
    value.entries().values().forEach(this::gather);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns a document with one change, at any depth. */
  Value mutate(Value value) {
    if (random.nextInt(8) > 0 && value instanceof ObjectValue object) {
      return mutateObject(object);
    }
    if (random.nextInt(4) > 0 && value instanceof ArrayValue array) {
      return mutateArray(new ArrayList<>(array.elements()));
    }
    if (random.nextInt(3) == 0 && value instanceof StringValue string) {
      return Value.of(recase(string.value()));
    }
    return anyValue();
  }

  private Value anyValue() {
    return pick(random.nextBoolean() ? values : EDGES.elements());
  }

  private String recase(String text) {
    return random.nextBoolean() ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
  }

  private Value mutateObject(ObjectValue object) {
    int change = random.nextInt(8);
    if (change < 2 || object.size() == 0) {
      Map.Entry<String, Value> entry = pick(entries);
      return object.with(entry.getKey(), entry.getValue());
    }
    String key = pick(List.copyOf(object.entries().keySet()));
    return switch (change) {
      case 2, 3 -> object.without(key);
      case 4 ->
          object
              .without(key)
              .with(random.nextBoolean() ? recase(key) : pick(entries).getKey(), object.get(key));
      default -> object.with(key, mutate(object.get(key)));
    };
  }

  private Value mutateArray(List<Value> elements) {
    int change = random.nextInt(4);
    if (change == 0 || elements.isEmpty()) {
      elements.add(anyValue());
    } else if (change == 1) {
      elements.remove(elements.size() - 1);
    } else {
      int at = random.nextInt(elements.size());
      elements.set(at, mutate(elements.get(at)));
    }
    return Value.of(elements);
  }
}
