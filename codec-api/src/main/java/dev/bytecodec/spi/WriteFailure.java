package dev.bytecodec.spi;

import dev.bytecodec.internal.message.Excerpts;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Signals a value that cannot be written, from a writer or generated code to the codec, which
 * reports it as an {@code EncodeException}. It gathers its path on the way out, so writing keeps
 * none.
 */
public final class WriteFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  static final String HOW_TO_ALLOW_NULL =
      "to allow null, mark it @Nullable (an int as Integer, an array as T @Nullable []), make it an Optional,"
          + " or build the registry with nullableByDefault()";

  /** A key, or an index where there is none. */
  private record Step(@Nullable String key, int index) {}

  private final Deque<Step> steps = new ArrayDeque<>();

  /** Makes a failure whose message says what cannot be written, and why. */
  public WriteFailure(String message) {
    this(message, null);
  }

  private WriteFailure(String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
  }

  /** Returns the failure for a null where the type allows none, with the ways to allow it. */
  public static WriteFailure nullNotAllowed() {
    return new WriteFailure("null is not allowed here; " + HOW_TO_ALLOW_NULL);
  }

  /** Returns the failure for a sequence or map beyond the limit of depth. */
  public static WriteFailure tooDeep(int maxDepth) {
    return new WriteFailure(
        "nesting is deeper than "
            + maxDepth
            + " levels; if the value has no cycle, raise Limits.withMaxDepth");
  }

  /** Returns the exception itself if it is a failure, and else a failure with it as the cause. */
  public static WriteFailure of(Exception exception) {
    return exception instanceof WriteFailure failure
        ? failure
        : new WriteFailure("cannot write the value; " + Excerpts.describe(exception), exception);
  }

  /** Notes that the failure so far lies under this key of a map, and returns it. */
  public WriteFailure underKey(String key) {
    steps.addFirst(new Step(key, 0));
    return this;
  }

  /** Notes that the failure so far lies in this element of a sequence, and returns it. */
  public WriteFailure underIndex(int index) {
    steps.addFirst(new Step(null, index));
    return this;
  }

  /** Returns the path gathered so far. */
  public DocumentPath path() {
    DocumentPath path = DocumentPath.ROOT;
    for (Step step : steps) {
      String key = step.key();
      path = key == null ? path.index(step.index()) : path.key(key);
    }
    return path;
  }
}
