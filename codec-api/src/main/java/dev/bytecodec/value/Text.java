package dev.bytecodec.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.WireReader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A string that was checked but not copied out of the input.
 *
 * <p>It is a {@code CharSequence} of UTF-16 units, whatever the input held. ASCII is read in place.
 * Other text is decoded once, when it is first looked at; a string with escapes is decoded as it is
 * read.
 *
 * <p><b>Lifetime.</b> It points into the array or heap buffer that was decoded, so it is valid only
 * while those bytes stay unchanged, and it keeps all of them in memory. {@link #detach} and {@link
 * #toString} give copies without either tie. Input that the library copied or converted (a string,
 * a stream, a direct buffer) is never reused, so text from it stays valid.
 *
 * <p>Texts are equal if their characters are, and have the hash code of their string. They are
 * thread-safe.
 */
public final class Text implements CharSequence, Comparable<Text> {
  private static final byte[] NO_BYTES = {};

  private final byte[] utf8;
  private final int from;
  private final int to;

  /** The text, if it was never bytes. */
  private final @Nullable String given;

  // Both are caches that a racing thread merely fills again.
  private @Nullable String decoded;
  private boolean knownAscii;

  Text(byte[] utf8, int from, int to) {
    this.utf8 = utf8;
    this.from = from;
    this.to = to;
    this.given = null;
  }

  private Text(String given) {
    this.utf8 = NO_BYTES;
    this.from = 0;
    this.to = 0;
    this.given = given;
  }

  /** Returns the text of a string. */
  public static Text of(String string) {
    return new Text(Objects.requireNonNull(string, "string"));
  }

  /**
   * For code that drives a format itself: reads the next value as text, in place if the reader
   * allows it, or throws {@code ReadFailure}.
   */
  public static Text readFrom(WireReader in) {
    Slice slice = in.tryBorrowString();
    return slice == null ? of(in.readString()) : new Text(slice.bytes(), slice.from(), slice.to());
  }

  /** Returns equal text that does not point into the input. */
  public Text detach() {
    return given != null ? this : new Text(toString());
  }

  /** Returns whether this has the same characters as any other sequence. */
  public boolean contentEquals(CharSequence other) {
    return compare(other) == 0;
  }

  @Override
  public int length() {
    return isAscii() ? to - from : toString().length();
  }

  @Override
  public char charAt(int index) {
    return isAscii()
        ? (char) utf8[from + Objects.checkIndex(index, to - from)]
        : toString().charAt(index);
  }

  @Override
  public Text subSequence(int start, int end) {
    Objects.checkFromToIndex(start, end, length());
    return isAscii()
        ? new Text(utf8, from + start, from + end)
        : new Text(toString().substring(start, end));
  }

  private boolean isAscii() {
    if (knownAscii || given != null || decoded != null) {
      return knownAscii;
    }
    int bits = 0;
    for (int i = from; i < to; i++) {
      bits |= utf8[i];
    }
    knownAscii = bits >= 0;
    return bits >= 0;
  }

  @Override
  public int compareTo(Text other) {
    return compare(other);
  }

  private int compare(CharSequence other) {
    int shared = Math.min(length(), other.length());
    for (int i = 0; i < shared; i++) {
      if (charAt(i) != other.charAt(i)) {
        return charAt(i) - other.charAt(i);
      }
    }
    return length() - other.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that && contentEquals(that);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < length(); i++) {
      hash = 31 * hash + charAt(i);
    }
    return hash;
  }

  @Override
  public String toString() {
    String string = given != null ? given : decoded;
    if (string == null) {
      string = new String(utf8, from, to - from, UTF_8);
      decoded = string;
    }
    return string;
  }
}
