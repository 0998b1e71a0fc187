package dev.bytecodec.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keys with values, in order.
 *
 * <p>A tree holds any valid document, so it keeps a key that the input repeats, and writes it
 * again. Look-up and equality see the last value, and conversion to a typed object reports the
 * repeat. Decoding hashes no key; an index is built at the first look-up in a large object, and
 * stays fast when keys collide.
 */
public final class ObjectValue implements Value {
  static final ObjectValue EMPTY = new ObjectValue(new Object[0]);

  private static final int MAX_SEARCHED_IN_LINE = 8;

  /** Each key, then its value. */
  private final Object[] pairs;

  private volatile @Nullable Map<String, Value> index;

  ObjectValue(Object[] pairs) {
    this.pairs = pairs;
  }

  static ObjectValue copyOf(Map<String, Value> entries) {
    Object[] pairs = new Object[2 * entries.size()];
    int at = 0;
    for (Map.Entry<String, Value> entry : entries.entrySet()) {
      pairs[at++] = entry.getKey();
      pairs[at++] = entry.getValue();
    }
    return new ObjectValue(pairs);
  }

  int pairCount() {
    return pairs.length / 2;
  }

  String keyAt(int pair) {
    return (String) pairs[2 * pair];
  }

  Value valueAt(int pair) {
    return (Value) pairs[2 * pair + 1];
  }

  /** Returns the number of distinct keys. */
  public int size() {
    return entries().size();
  }

  @Override
  public Value get(String key) {
    if (pairCount() > MAX_SEARCHED_IN_LINE) {
      return entries().getOrDefault(key, MissingValue.INSTANCE);
    }
    for (int pair = pairCount() - 1; pair >= 0; pair--) {
      if (key.equals(keyAt(pair))) {
        return valueAt(pair);
      }
    }
    return MissingValue.INSTANCE;
  }

  @Override
  public Map<String, Value> entries() {
    Map<String, Value> known = index;
    if (known == null) {
      Map<String, Value> built = new LinkedHashMap<>();
      for (int pair = 0; pair < pairCount(); pair++) {
        built.put(keyAt(pair), valueAt(pair));
      }
      known = Collections.unmodifiableMap(built);
      index = known;
    }
    return known;
  }

  /**
   * Returns this object with a key set to a value, converted by {@link Value#of}. A new key comes
   * last.
   */
  public ObjectValue with(String key, @Nullable Object value) {
    Map<String, Value> changed = new LinkedHashMap<>(entries());
    changed.put(Objects.requireNonNull(key, "key"), Value.of(value));
    return copyOf(changed);
  }

  /** Returns this object without a key. */
  public ObjectValue without(String key) {
    Map<String, Value> changed = new LinkedHashMap<>(entries());
    changed.remove(key);
    return copyOf(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectValue that && entries().equals(that.entries());
  }

  @Override
  public int hashCode() {
    return entries().hashCode();
  }

  @Override
  public String toString() {
    return ValueTrees.toJson(this);
  }
}
