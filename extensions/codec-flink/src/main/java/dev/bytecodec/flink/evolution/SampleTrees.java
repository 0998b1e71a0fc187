package dev.bytecodec.flink.evolution;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import dev.bytecodec.flink.evolution.StoredType.Field;
import dev.bytecodec.flink.evolution.StoredType.Variant;
import dev.bytecodec.schema.Tagging.Style;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.value.NullValue;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes up input for a type: one tree with as little as it allows, and full ones until each variant
 * has had its turn. JdkTypes differ from each other, so that swapped fields show.
 */
final class SampleTrees {
  private static final int MAX_TREES = 12;
  private static final int FULL_DEPTH = 6;
  private static final int MAX_DEPTH = 32;
  private static final int FULL_VALUES = 200;
  private static final int MAX_VALUES = 2_000;

  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          entry("Character", "c"),
          entry("UUID", "123e4567-e89b-12d3-a456-426614174000"),
          entry("Instant", "2024-02-29T17:45:00Z"),
          entry("OffsetDateTime", "2024-02-29T17:45:00+01:00"),
          entry("ZonedDateTime", "2024-02-29T17:45:00+01:00"),
          entry("LocalDateTime", "2024-02-29T17:45:00"),
          entry("LocalDate", "2024-02-29"),
          entry("LocalTime", "17:45:00"),
          entry("OffsetTime", "17:45:00+01:00"),
          entry("Duration", "PT1H"),
          entry("Period", "P1D"),
          entry("Year", "2024"),
          entry("YearMonth", "2024-02"),
          entry("MonthDay", "--02-29"),
          entry("ZoneId", "+01:00"),
          entry("ZoneOffset", "+01:00"));

  private final Map<String, StoredType> definitions;
  private final IdentityHashMap<StoredType, Integer> turns = new IdentityHashMap<>();
  private int values;

  private SampleTrees(Map<String, StoredType> definitions) {
    this.definitions = definitions;
  }

  static List<Value> of(StoredType root, Map<String, StoredType> definitions) {
    List<Value> trees = new ArrayList<>();
    trees.add(new SampleTrees(definitions).make(root, Map.of(), FULL_DEPTH));
    SampleTrees full = new SampleTrees(definitions);
    do {
      full.values = 0;
      trees.add(full.make(root, Map.of(), 0));
    } while (trees.size() < MAX_TREES && full.hasVariantsLeft());
    return trees.stream().distinct().toList();
  }

  private boolean hasVariantsLeft() {
    return turns.entrySet().stream().anyMatch(t -> t.getValue() < t.getKey().variants().size());
  }

  /** Makes a value. The tags are those that the unions around it have chosen, by their keys. */
  private Value make(StoredType type, Map<String, Value> tags, int depth) {
    boolean sparse = isSparse(depth);
    if ((sparse && type.nullable()) || depth > MAX_DEPTH || values > MAX_VALUES) {
      return NullValue.INSTANCE;
    }
    int number = 1 + values++ % 100;
    return switch (type.kind()) {
      case NULL -> NullValue.INSTANCE;
      case BOOLEAN -> Value.of(!sparse);
      case INTEGER, NUMBER -> Value.of(number);
      case STRING, ANY -> Value.of("a" + number);
      case TEXT -> Value.of(TEXTS.getOrDefault(type.simpleName(), "a"));
      case BYTES -> Value.of(new byte[] {(byte) number});
      case ENUM -> type.variants().isEmpty() ? NullValue.INSTANCE : next(type).tags().get(0);
      case SEQUENCE -> sparse ? Value.array() : Value.array(element(type, depth));
      case MAP -> sparse ? Value.object() : Value.object(key(type, depth), element(type, depth));
      case TUPLE, STRUCT -> fields(type, tags, depth);
      case UNION -> type.variants().isEmpty() ? NullValue.INSTANCE : variant(type, tags, depth);
      case REFERENCE -> make(requireNonNull(definitions.get(type.reference())), tags, depth);
    };
  }

  private boolean isSparse(int depth) {
    return depth >= FULL_DEPTH || values > FULL_VALUES;
  }

  private Value element(StoredType container, int depth) {
    return make(requireNonNull(container.element()), Map.of(), depth + 1);
  }

  private String key(StoredType map, int depth) {
    Value key = make(requireNonNull(map.key()), Map.of(), depth + 1);
    return key.asString().orElse(key.toString());
  }

  private Value fields(StoredType type, Map<String, Value> tags, int depth) {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (Field field : type.writtenFields()) {
      Value tag = tags.get(field.name());
      entries.put(field.name(), tag != null ? tag : make(field.type(), Map.of(), depth + 1));
    }
    return Value.of(type.kind() == Kind.TUPLE ? entries.values() : entries);
  }

  private Value variant(StoredType union, Map<String, Value> outer, int depth) {
    Variant variant = next(union);
    if (variant.tags().isEmpty()) {
      return make(variant.type(), outer, depth);
    }
    StoredType.Tags tagging = requireNonNull(union.tags());
    Value tag = variant.tags().get(0);
    if (tagging.style() == Style.EXTERNAL) {
      boolean alone = !tagging.flattened() && variant.type().writtenFields().isEmpty();
      return alone ? tag : make(variant.type(), outer, depth);
    }
    Map<String, Value> tags = new HashMap<>(outer);
    tags.put(tagging.tagKey(), tag);
    return make(variant.type(), tags, depth);
  }

  private Variant next(StoredType type) {
    int turn = turns.merge(type, 1, Integer::sum) - 1;
    return type.variants().get(turn % type.variants().size());
  }
}
