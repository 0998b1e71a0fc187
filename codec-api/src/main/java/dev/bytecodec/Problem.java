package dev.bytecodec;

import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.internal.message.Excerpts;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an input, and where. It is immutable. Two problems are equal if all
 * but their causes are.
 *
 * <p>A problem is data: {@code Codecs.get(Problem.class)} writes and reads it under the names of
 * its accessors, without the cause and without what is empty. {@link ProblemRenderer} prints it for
 * people.
 */
public final class Problem implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What sort of thing is wrong. Later releases may add kinds. */
  public enum Kind {
    /** The input is malformed: bad grammar, bad UTF-8, or more after the document. */
    SYNTAX,
    /** The input ends before the document does, or is empty. */
    END_OF_INPUT,
    /** A required field is absent. It is placed at the end of its object. */
    MISSING_FIELD,
    /** A key names no field of a type that denies unknown keys. */
    UNKNOWN_FIELD,
    /** A field, or a key of a map, appears twice. */
    DUPLICATE_FIELD,
    /**
     * A value is of the wrong kind, such as a string for a number, or a null that is not allowed.
     */
    INVALID_TYPE,
    /**
     * A value is of the right kind, but out of range, misspelled, or refused by the user's code.
     */
    INVALID_VALUE,
    /** A name stands for no enum constant or variant. */
    UNKNOWN_VARIANT,
    /** No variant of an untagged type fits. */
    NO_VARIANT_MATCHED,
    /** The input passes one of the {@link Limits}. */
    LIMIT_EXCEEDED
  }

  private final Kind kind;
  private final String path;
  private final String pointer;
  private final long offset;
  private final int line;
  private final int column;
  private final String message;

  @Default
  @OmitIf(OmitIf.When.EMPTY)
  private final List<String> expected;

  @Default
  @OmitIf(OmitIf.When.EMPTY)
  private final String found;

  @Default
  @OmitIf(OmitIf.When.EMPTY)
  private final String code;

  @Default
  @OmitIf(OmitIf.When.EMPTY)
  private final Map<String, Problem> variants;

  @Skip private @Nullable Throwable cause;

  @Creator
  Problem(
      @Rename("kind") Kind kind,
      @Rename("path") String path,
      @Rename("pointer") String pointer,
      @Rename("offset") long offset,
      @Rename("line") int line,
      @Rename("column") int column,
      @Rename("message") String message,
      @Rename("expected") List<String> expected,
      @Rename("found") String found,
      @Rename("code") String code,
      @Rename("variants") Map<String, Problem> variants) {
    this.kind = kind;
    this.path = path;
    this.pointer = pointer;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.message = message;
    this.expected = List.copyOf(expected);
    this.found = found;
    this.code = code;
    this.variants = Collections.unmodifiableMap(variants);
  }

  /** Completes a problem that nobody else has seen yet. */
  Problem causedBy(@Nullable Throwable exception) {
    cause = exception;
    return this;
  }

  /** Returns what sort of thing is wrong. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the path of the value, as in {@code $.items[2].sku} or {@code $["unit price"]}, with
   * keys as the input has them. The path of a missing field ends in its own name. Once the keys
   * have taken 2,000 characters, each is cut after 40.
   */
  public String path() {
    return path;
  }

  /** Returns the path as a JSON Pointer (RFC 6901), as in {@code /items/2/sku}. */
  public String pointer() {
    return pointer;
  }

  /** Returns how many bytes of the input come before the problem. */
  public long offset() {
    return offset;
  }

  /**
   * Returns the line, from 1. Lines end at LF, CR or CRLF. In a stream with more lines than an
   * {@code int} can count, it stays at {@link Integer#MAX_VALUE}; {@link #offset} is still exact.
   */
  public int line() {
    return line;
  }

  /**
   * Returns the column, from 1, counted in Unicode code points. It too stops at {@link
   * Integer#MAX_VALUE}.
   */
  public int column() {
    return column;
  }

  /** Returns what is wrong, and often the remedy, without the place. The wording may change. */
  public String message() {
    return message;
  }

  /**
   * Returns what would have been right: one description, or all the names that are known. It is
   * empty where nothing in particular was expected.
   */
  public List<String> expected() {
    return expected;
  }

  /** Returns what was there instead, cut short and escaped, or the empty string. */
  public String found() {
    return found;
  }

  /** Returns the code of the user's check or constraint that failed, or the empty string. */
  public String code() {
    return code;
  }

  /**
   * Returns, for {@link Kind#NO_VARIANT_MATCHED}, why each variant failed. Nested ones go two
   * levels deep.
   */
  public Map<String, Problem> variants() {
    return variants;
  }

  /**
   * Returns the exception with which a constructor, setter or parser refused the value, if any. It
   * is null where the registry hides input.
   */
  public @Nullable Throwable cause() {
    return cause;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that
        && kind == that.kind
        && path.equals(that.path)
        && offset == that.offset
        && line == that.line
        && column == that.column
        && message.equals(that.message)
        && expected.equals(that.expected)
        && found.equals(that.found)
        && code.equals(that.code)
        && pointer.equals(that.pointer)
        && variants.equals(that.variants);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, path, offset, message);
  }

  /** Returns the place and the message on one line. */
  @Override
  public String toString() {
    return Excerpts.shortenPath(path) + " (line " + line + ", column " + column + "): " + message;
  }
}
