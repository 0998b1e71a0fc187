package dev.bytecodec.value;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence of values. */
public final class ArrayValue implements Value {
  static final ArrayValue EMPTY = new ArrayValue(new Value[0]);

  final Value[] elements;

  ArrayValue(Value[] elements) {
    this.elements = elements;
  }

  /** Returns the number of elements. */
  public int size() {
    return elements.length;
  }

  @Override
  public Value get(int index) {
    return index >= 0 && index < elements.length ? elements[index] : MissingValue.INSTANCE;
  }

  @Override
  public List<Value> elements() {
    return Collections.unmodifiableList(Arrays.asList(elements));
  }

  /** Returns this array with one more element at its end, converted by {@link Value#of}. */
  public ArrayValue plus(@Nullable Object element) {
    Value[] longer = Arrays.copyOf(elements, elements.length + 1);
    longer[elements.length] = Value.of(element);
    return new ArrayValue(longer);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArrayValue that && Arrays.equals(elements, that.elements);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(elements);
  }

  @Override
  public String toString() {
    return ValueTrees.toJson(this);
  }
}
