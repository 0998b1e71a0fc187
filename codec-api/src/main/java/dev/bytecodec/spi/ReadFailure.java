package dev.bytecodec.spi;

import dev.bytecodec.internal.message.Excerpts;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Signals bad input, from a reader or generated code to the codec, which reports it as a {@code
 * Problem}. It is cheap: it has no stack trace, and its place is a mark that is worked out later.
 *
 * <p>The message is put together as "summary: expected …, found …; hint" from the parts that are
 * set. Text from the input belongs in {@link #found(String)} alone.
 */
public final class ReadFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why the input was refused. Each stands for the {@code Problem.Kind} of the same name. */
  public enum Reason {
    /** The input is malformed. */
    SYNTAX,
    /** The input ends too early. */
    END_OF_INPUT,
    /** A required field is absent. */
    MISSING_FIELD,
    /** A key names no field. */
    UNKNOWN_FIELD,
    /** A field or key is repeated. */
    DUPLICATE_FIELD,
    /** A value is of the wrong kind. */
    INVALID_TYPE,
    /** A value is of the right kind, but not acceptable. */
    INVALID_VALUE,
    /** A name stands for no constant or variant. */
    UNKNOWN_VARIANT,
    /** No variant of an untagged type fits. */
    NO_VARIANT_MATCHED,
    /** A limit was passed. */
    LIMIT_EXCEEDED
  }

  private final Reason reason;
  private final long mark;
  private String summary = "";
  private List<String> expected = List.of();
  private String found = "";
  private String hint = "";
  private @Nullable String ownMessage;
  private String code = "";
  private Map<String, ReadFailure> variants = Map.of();
  private @Nullable String field;
  private int element = -1;
  private @Nullable Throwable cause;

  /** Makes a failure at a place that the reader's {@link WireReader#locate} understands. */
  public ReadFailure(Reason reason, long mark) {
    super(null, null, false, false);
    this.reason = reason;
    this.mark = mark;
  }

  /** Returns the failure for a null where the type allows none, with the ways to allow it. */
  public static ReadFailure nullNotAllowed(long mark, String expected) {
    return new ReadFailure(Reason.INVALID_TYPE, mark)
        .expected(expected)
        .found("null")
        .hint(WriteFailure.HOW_TO_ALLOW_NULL);
  }

  /** Returns why the input was refused. */
  public Reason reason() {
    return reason;
  }

  /** Returns the place of the failure. */
  public long mark() {
    return mark;
  }

  /** Sets the words that open the message, and returns this failure. */
  public ReadFailure summary(String summary) {
    this.summary = summary;
    return this;
  }

  /** Returns the words that open the message, or the empty string. */
  public String summary() {
    return summary;
  }

  /** Sets the one thing that was expected, and returns this failure. */
  public ReadFailure expected(String expected) {
    return expected(List.of(expected));
  }

  /** Sets the names of which one was expected, and returns this failure. */
  public ReadFailure expected(List<String> names) {
    this.expected = List.copyOf(names);
    return this;
  }

  /** Returns what was expected, if anything in particular. */
  public List<String> expected() {
    return expected;
  }

  /** Sets what was found, already cut short and escaped, and returns this failure. */
  public ReadFailure found(String found) {
    this.found = found;
    return this;
  }

  /** Returns what was found, or the empty string. */
  public String found() {
    return found;
  }

  /** Sets what was found to this text, quoted, cut short and escaped, and returns this failure. */
  public ReadFailure foundText(String text) {
    return found(Excerpts.quote(text));
  }

  /** Sets the reason or remedy that closes the message, and returns this failure. */
  public ReadFailure hint(String hint) {
    this.hint = hint;
    return this;
  }

  /** Makes the path end in this key, below the path of the mark, and returns this failure. */
  public ReadFailure inField(String key) {
    this.field = key;
    return this;
  }

  /** Makes the path end in this index, below the path of the mark, and returns this failure. */
  public ReadFailure inElement(int index) {
    this.element = index;
    return this;
  }

  /** Returns the remedy, or the empty string. */
  public String hint() {
    return hint;
  }

  /** Sets the user's code for this failure, and returns it. */
  public ReadFailure code(String code) {
    this.code = code;
    return this;
  }

  /**
   * Sets a message of the user's own, which stands in place of all the parts, and returns this
   * failure.
   */
  public ReadFailure ownMessage(String message) {
    this.ownMessage = message;
    return this;
  }

  /**
   * Keeps the exception that refused the value, and returns this failure. A {@link Violation} gives
   * its words.
   */
  public ReadFailure causedBy(Throwable cause) {
    this.cause = cause;
    if (cause instanceof Violation violation) {
      code = violation.code();
      ownMessage = Excerpts.describe(violation);
    }
    return this;
  }

  /** Returns the user's code for this failure, or the empty string. */
  public String code() {
    return code;
  }

  /**
   * Sets why each variant of an untagged type failed, by name and in order, and returns this
   * failure.
   */
  public ReadFailure variants(Map<String, ReadFailure> variants) {
    this.variants = variants;
    return this;
  }

  /** Returns why each variant failed, if this is the failure of an untagged type. */
  public Map<String, ReadFailure> variants() {
    return variants;
  }

  /** Returns whether nothing after this failure can be read. */
  public boolean isFatal() {
    return reason == Reason.SYNTAX
        || reason == Reason.END_OF_INPUT
        || reason == Reason.LIMIT_EXCEEDED;
  }

  /** Returns the path of the failure, given the path of its mark. */
  public DocumentPath path(DocumentPath ofMark) {
    return field != null ? ofMark.key(field) : element >= 0 ? ofMark.index(element) : ofMark;
  }

  @Override
  public synchronized @Nullable Throwable getCause() {
    return cause;
  }

  @Override
  public String getMessage() {
    return describe(true, true);
  }

  /**
   * Returns the message, with or without the parts that may quote the input, and with or without
   * the hint.
   */
  public String describe(boolean withInput, boolean withHint) {
    if (ownMessage != null) {
      return ownMessage;
    }
    StringBuilder message = new StringBuilder(summary);
    if (reason == Reason.MISSING_FIELD && expected.size() == 1) {
      append(message, " ", Excerpts.quoteWhole(expected.get(0)));
    } else if (!expected.isEmpty()) {
      append(message, ": ", "expected " + Excerpts.oneOf(expected));
    }
    if (withInput && !found.isEmpty()) {
      append(message, expected.isEmpty() ? ": " : ", ", "found " + found);
    }
    if (cause != null) {
      append(
          message,
          found.isEmpty() ? ": " : "; ",
          withInput ? Excerpts.describe(cause) : cause.getClass().getName());
    }
    if (withHint && !hint.isEmpty()) {
      append(message, "; ", hint);
    }
    return message.toString();
  }

  private static void append(StringBuilder message, String separator, String part) {
    message.append(message.isEmpty() ? "" : separator).append(part);
  }
}
