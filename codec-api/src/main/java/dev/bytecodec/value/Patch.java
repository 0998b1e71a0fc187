package dev.bytecodec.value;

import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A field that is absent, null or present, as in a PATCH request: leave it, clear it, or set it.
 * Each is written back as it came. It is immutable. An absent patch can be written only as a field,
 * where it leaves the key out.
 *
 * @param <T> the type of the value
 */
@SuppressWarnings("ReferenceEquality") // The absent and the null patch are told apart by identity.
public final class Patch<T> {
  private static final Patch<?> ABSENT = new Patch<>(null);
  private static final Patch<?> NULL = new Patch<>(null);

  private final @Nullable T value;

  private Patch(@Nullable T value) {
    this.value = value;
  }

  /** Returns the patch of a key that is not there. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Patch<T> absent() {
    return (Patch<T>) ABSENT;
  }

  /** Returns the patch of a key whose value is null. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Patch<T> ofNull() {
    return (Patch<T>) NULL;
  }

  /** Returns the patch of a value, which is not null. */
  public static <T> Patch<T> of(T value) {
    return new Patch<>(Objects.requireNonNull(value, "value"));
  }

  /** Returns whether the key is not there. */
  public boolean isAbsent() {
    return this == ABSENT;
  }

  /** Returns whether the key is there with null. */
  public boolean isNull() {
    return this == NULL;
  }

  /** Returns whether the key is there with a value. */
  public boolean isPresent() {
    return value != null;
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if the patch is absent or null
   */
  public T get() {
    if (value == null) {
      throw new NoSuchElementException(
          "the patch is " + (isAbsent() ? "absent" : "null") + ", and has no value");
    }
    return value;
  }

  /**
   * Returns what a field holds after this patch: what it held if the patch is absent, else null or
   * the value.
   */
  public @Nullable T applyTo(@Nullable T current) {
    return isAbsent() ? current : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Patch<?> that && value != null && value.equals(that.value));
  }

  @Override
  public int hashCode() {
    return value != null ? value.hashCode() : Boolean.hashCode(isAbsent());
  }

  @Override
  public String toString() {
    return isAbsent() ? "Patch.absent" : isNull() ? "Patch.null" : "Patch[" + value + "]";
  }
}
