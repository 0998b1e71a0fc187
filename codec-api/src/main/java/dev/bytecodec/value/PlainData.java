package dev.bytecodec.value;

import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.internal.number.FloatPrinter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds values from plain Java data. */
final class PlainData {
  /** Data that is nested deeper than this almost surely holds itself. */
  private static final int MAX_DEPTH = 1000;

  private PlainData() {}

  static Value toValue(@Nullable Object plain, int depth) {
    if (plain == MissingValue.INSTANCE || depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          depth > MAX_DEPTH
              ? "the data is nested too deeply, or holds itself"
              : "a tree cannot hold the missing value");
    }
    if (plain == null || plain instanceof Value) {
      return plain == null ? NullValue.INSTANCE : (Value) plain;
    }
    if (plain instanceof CharSequence || plain instanceof Character) {
      return new StringValue(plain.toString());
    }
    if (plain instanceof Boolean bool) {
      return bool ? BooleanValue.TRUE : BooleanValue.FALSE;
    }
    if (plain instanceof byte[] bytes) {
      return new BytesValue(bytes.clone());
    }
    if (plain instanceof RawValue raw) {
      return raw.toValue();
    }
    if (plain instanceof Map<?, ?> map) {
      Map<String, Value> entries = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        put(entries, entry.getKey(), toValue(entry.getValue(), depth + 1));
      }
      return ObjectValue.copyOf(entries);
    }
    if (plain instanceof Object[] || plain instanceof Iterable) {
      List<Value> elements = new ArrayList<>();
      for (Object element :
          plain instanceof Object[] array ? Arrays.asList(array) : (Iterable<?>) plain) {
        elements.add(toValue(element, depth + 1));
      }
      return new ArrayValue(elements.toArray(new Value[0]));
    }
    return new NumberValue(toNumber(plain));
  }

  private static Number toNumber(Object plain) {
    if (plain instanceof Long
        || plain instanceof Integer
        || plain instanceof Short
        || plain instanceof Byte) {
      return ((Number) plain).longValue();
    }
    if (plain instanceof Float single) {
      // Through its own shortest digits, so that 0.1f is 0.1.
      return Float.isFinite(single)
          ? Double.parseDouble(FloatPrinter.toString(single))
          : single.doubleValue();
    }
    if (plain instanceof Double || plain instanceof BigDecimal || plain instanceof BigInteger) {
      return (Number) plain;
    }
    throw new IllegalArgumentException(
        plain.getClass().getName() + " is not plain data; convert it with Codec.toValue");
  }

  static ObjectValue toObject(@Nullable Object[] keysAndValues) {
    if (keysAndValues.length % 2 != 0) {
      throw new IllegalArgumentException("the last key has no value");
    }
    Map<String, Value> entries = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      put(entries, keysAndValues[i], Value.of(keysAndValues[i + 1]));
    }
    return ObjectValue.copyOf(entries);
  }

  private static void put(Map<String, Value> entries, @Nullable Object key, Value value) {
    if (!(key instanceof CharSequence)) {
      throw new IllegalArgumentException("a key must be text, but one is " + key);
    }
    if (entries.put(key.toString(), value) != null) {
      throw new IllegalArgumentException(
          "the key " + Excerpts.quote(key.toString()) + " is given twice");
    }
  }
}
