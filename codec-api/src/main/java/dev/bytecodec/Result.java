package dev.bytecodec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decoded value, or everything that was wrong with the input. It is immutable, as far as the
 * value is.
 *
 * @param <T> the type of the value
 */
public final class Result<T extends @Nullable Object> {
  private final @Nullable T value;
  private final List<Problem> problems;
  private final boolean truncated;
  private final byte @Nullable [] input;

  private Result(
      @Nullable T value, List<Problem> problems, boolean truncated, byte @Nullable [] input) {
    this.value = value;
    this.problems = problems;
    this.truncated = truncated;
    this.input = input;
  }

  /** Returns the result of good input. */
  public static <T extends @Nullable Object> Result<T> ok(T value) {
    return new Result<>(value, List.of(), false, null);
  }

  /**
   * Returns the result of bad input.
   *
   * @param truncated whether it had more problems than these
   * @throws IllegalArgumentException if there are none
   */
  public static <T extends @Nullable Object> Result<T> failed(
      List<Problem> problems, boolean truncated) {
    if (problems.isEmpty()) {
      throw new IllegalArgumentException("a failed result needs at least one problem");
    }
    return new Result<>(null, List.copyOf(problems), truncated, null);
  }

  /** Returns this result with a copy of the bytes that it came from, for {@link #input}. */
  public Result<T> withInput(byte[] bytes) {
    return new Result<>(value, problems, truncated, bytes.clone());
  }

  /**
   * Returns a copy of the bytes that were attached, or none. {@code tryDecode} attaches none, since
   * its caller has them. What decodes on the caller's behalf, such as a deserializer, attaches
   * those that it refuses.
   */
  public byte[] input() {
    return input == null ? new byte[0] : input.clone();
  }

  /** Returns whether there is a value, and no problem. */
  public boolean isOk() {
    return problems.isEmpty();
  }

  /**
   * Returns the value.
   *
   * @throws DecodeException with all the problems, if there are any
   */
  @SuppressWarnings("NullAway") // It is null only where T allows it.
  public T value() {
    if (!isOk()) {
      throw new DecodeException(problems);
    }
    return value;
  }

  /** Returns the problems in the order of the document: none if the input was good. */
  public List<Problem> problems() {
    return problems;
  }

  /**
   * Returns whether the input may have more problems than are listed: it has more than {@link
   * Limits#maxProblems()}, or the thread's stack ran short while they were collected.
   */
  public boolean isTruncated() {
    return truncated;
  }

  @Override
  public String toString() {
    return isOk() ? "Result[" + value + "]" : "Result" + problems + (truncated ? " and more" : "");
  }
}
