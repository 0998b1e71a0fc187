package dev.bytecodec.value;

import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tree of any document. It keeps the order of keys and the exact value of numbers.
 *
 * <p>Navigation never fails: a step that leads nowhere gives {@link MissingValue}, and so does
 * every step after it.
 *
 * <pre>{@code
 * Value order = Codecs.get(Value.class).decode(bytes);
 * String sku = order.get("items").get(0).get("sku").asString().orElse("none");
 * Value reply = Value.object("ok", true, "ids", Value.array(1, 2));
 * }</pre>
 *
 * <p>Values are equal if they mean the same: numbers by value, objects whatever their order. {@code
 * toString} gives compact JSON. A codec converts between values and its type with {@code toValue}
 * and {@code fromValue}.
 */
public sealed interface Value
    permits ObjectValue,
        ArrayValue,
        StringValue,
        NumberValue,
        BooleanValue,
        BytesValue,
        NullValue,
        MissingValue {

  /**
   * Returns the value of plain Java data: null, a value, boolean, number, text, {@code byte[]}, or
   * an iterable, array of objects or map with text keys that holds such data.
   *
   * @throws IllegalArgumentException for anything else
   */
  static Value of(@Nullable Object plain) {
    return PlainData.toValue(plain, 0);
  }

  /** For code that drives a format itself: reads the next value, or throws {@code ReadFailure}. */
  static Value readFrom(WireReader in) {
    return ValueTrees.readValue(in);
  }

  /** For code that drives a format itself: writes this value, or throws {@code WriteFailure}. */
  default void writeTo(WireWriter out) {
    ValueTrees.writeValue(out, this);
  }

  /** Returns an array of the elements, each converted by {@link #of}. */
  static ArrayValue array(@Nullable Object... elements) {
    return (ArrayValue) of(elements);
  }

  /**
   * Returns an object of keys and values in turn, each value converted by {@link #of}.
   *
   * @throws IllegalArgumentException if a key is not a string, is repeated, or has no value
   */
  static ObjectValue object(@Nullable Object... keysAndValues) {
    return PlainData.toObject(keysAndValues);
  }

  /** Returns the value under a key of an object, or the missing value. */
  default Value get(String key) {
    return MissingValue.INSTANCE;
  }

  /** Returns an element of an array, or the missing value. */
  default Value get(int index) {
    return MissingValue.INSTANCE;
  }

  /**
   * Returns the value at a JSON Pointer (RFC 6901) such as {@code /items/0/sku}, or the missing
   * value.
   *
   * @throws IllegalArgumentException if the pointer is malformed
   */
  default Value at(String pointer) {
    return Pointers.follow(this, pointer);
  }

  /** Returns whether navigation led nowhere. */
  default boolean isMissing() {
    return this == MissingValue.INSTANCE;
  }

  /** Returns whether this is the null of the document. */
  default boolean isNull() {
    return this == NullValue.INSTANCE;
  }

  /** Returns the text of a string, and nothing for any other value. */
  default Optional<String> asString() {
    return this instanceof StringValue string ? Optional.of(string.value()) : Optional.empty();
  }

  /** Returns the value of a boolean, and nothing for any other value. */
  default Optional<Boolean> asBoolean() {
    return this instanceof BooleanValue bool ? Optional.of(bool.value()) : Optional.empty();
  }

  /** Returns a number that is exactly an {@code int}, and nothing for any other value. */
  default OptionalInt asInt() {
    OptionalLong whole = asLong();
    return whole.isPresent() && whole.getAsLong() == (int) whole.getAsLong()
        ? OptionalInt.of((int) whole.getAsLong())
        : OptionalInt.empty();
  }

  /** Returns a number that is exactly a {@code long}, and nothing for any other value. */
  default OptionalLong asLong() {
    return OptionalLong.empty();
  }

  /**
   * Returns the {@code double} nearest to a number, and nothing if that is too large or this is no
   * number.
   */
  default OptionalDouble asDouble() {
    return OptionalDouble.empty();
  }

  /** Returns a finite number exactly, and nothing for any other value. */
  default Optional<BigDecimal> asBigDecimal() {
    return Optional.empty();
  }

  /** Returns the elements of an array, and none for any other value. The list cannot be changed. */
  default List<Value> elements() {
    return List.of();
  }

  /**
   * Returns the entries of an object in order, and none for any other value. The map cannot be
   * changed.
   */
  default Map<String, Value> entries() {
    return Map.of();
  }
}
