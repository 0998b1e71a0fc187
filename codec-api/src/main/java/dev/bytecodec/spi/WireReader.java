package dev.bytecodec.spi;

import dev.bytecodec.carry.Carrier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one document, driven by generated code.
 *
 * <p>The caller keeps to the protocol, and the reader does not check that it does. The reader
 * checks the input: each method either consumes what it names or throws {@link ReadFailure}. After
 * a failure only {@link #rewind}, {@link #locate} and {@link #close} may be called. One thread uses
 * a reader.
 *
 * <pre>{@code
 * if (in.beginSeq()) {
 *   do { list.add(in.readInt()); } while (in.nextElement());
 * }
 * if (in.beginMap()) {
 *   do { map.put(in.readKey(), in.readInt()); } while (in.nextEntry());
 * }
 * }</pre>
 *
 * <p>A struct is a map whose keys are guessed in their order with {@link #firstKeyIs} and {@link
 * #nextKeyIs}, then by {@link #peekKeyHint} and {@link #nextKeyHint}, and looked up with {@link
 * #findKey} when the guesses fail. Guessing is only for speed: a reader that overrides none of it
 * reads the same values. A number is read exactly or refused.
 */
@SuppressWarnings("exports") // The superclass has no member that a subclass or caller can use.
public abstract class WireReader extends Carrier implements AutoCloseable {
  /** For subclasses. */
  protected WireReader() {}

  /** Returns the kind of the next value without consuming it. */
  public abstract ValueKind peek();

  /** Consumes the next value and returns true if it is null. Otherwise consumes nothing. */
  public abstract boolean tryNull();

  /** Reads true or false. */
  public abstract boolean readBoolean();

  /** Reads a whole number that fits a {@code byte}. */
  public abstract byte readByte();

  /** Reads a whole number that fits a {@code short}. */
  public abstract short readShort();

  /** Reads a whole number that fits an {@code int}. */
  public abstract int readInt();

  /** Reads a whole number that fits a {@code long}. */
  public abstract long readLong();

  /** Reads a number as the nearest {@code float}, and refuses one that is too large for it. */
  public abstract float readFloat();

  /** Reads a number as the nearest {@code double}, and refuses one that is too large for it. */
  public abstract double readDouble();

  /** Reads a whole number. */
  public abstract BigInteger readBigInteger();

  /** Reads a number with its scale. */
  public abstract BigDecimal readBigDecimal();

  /**
   * Reads a number without loss: an integer as a {@code Long} or, if larger, a {@code BigInteger};
   * a binary float or negative zero as a {@code Double}; anything else as a {@code BigDecimal}.
   */
  public abstract Number readNumber();

  /** Reads a number as the text that the input has for it, where it has one. */
  public String readNumberText() {
    return readNumber().toString();
  }

  /**
   * Reads text that the input holds as valid UTF-8, in place. Returns null, consuming nothing, for
   * other text.
   */
  public @Nullable Slice tryBorrowString() {
    return null;
  }

  /**
   * Returns the bytes of the value that was just consumed from a mark, or null if they cannot stand
   * alone.
   */
  public @Nullable Slice sliceSince(long mark) {
    return null;
  }

  /** Reads text. */
  public abstract String readString();

  /** Reads bytes into a new array. */
  public abstract byte[] readBytes();

  /** Reads a value in the given form. */
  public abstract <T> T readText(TextForm<T> form);

  /** Reads text and returns its index in the table, or {@link NameTable#UNKNOWN}. */
  public abstract int findName(NameTable names);

  /** Consumes one value of any kind, checking it as if it were read. */
  public abstract void skipValue();

  /**
   * Returns how many items to make room for, if the next value is a sequence or map, and else 0. It
   * consumes nothing. The number need not be right, but input must not be able to make it large at
   * no cost in bytes.
   */
  public int sizeHint() {
    return 0;
  }

  /**
   * Before an element of a sequence of numbers or booleans: guesses how many are left, with this
   * one, or returns 0. It consumes nothing and does not fail, and is bound as {@link #sizeHint} is.
   */
  public int elementsLeftHint() {
    return 0;
  }

  /** Opens a sequence. Returns true if an element follows, or closes it and returns false. */
  public abstract boolean beginSeq();

  /**
   * After an element: returns true if another follows, or closes the sequence and returns false.
   */
  public abstract boolean nextElement();

  /** Opens a map. Returns true if a key follows, or closes it and returns false. */
  public abstract boolean beginMap();

  /** After a value: returns true if a key follows, or closes the map and returns false. */
  public abstract boolean nextEntry();

  /** Reads a key as text, and refuses one that has none, such as a sequence. */
  public abstract String readKey();

  /** Reads any well-formed key, for a message or a path: its text, or words for what it is. */
  public String readKeyLabel() {
    return readKey();
  }

  /** Checks a key and passes over it. */
  public void skipKey() {
    readKey();
  }

  /** Reads a key in the given form. */
  public abstract <T> T readKeyAs(TextForm<T> form);

  /** Reads a key and returns its index in the table, or {@link NameTable#UNKNOWN}. */
  public abstract int findKey(NameTable names);

  /**
   * Returns a number that is quick to take from the key that the reader is at, such as its first
   * bytes, and consumes nothing. It only says which names are worth guessing: those with that
   * {@link Name#hint}. It does not fail, whatever comes next.
   */
  public int peekKeyHint() {
    return 0;
  }

  /**
   * After a value: as {@link #nextEntry} and {@link #peekKeyHint} in one step that does all or
   * nothing. Any hint but 0 leaves the reader at a key. 0 consumes nothing and proves nothing, and
   * is also the answer at the end of the map, which stays open. It does not fail, whatever comes
   * next.
   */
  public int nextKeyHint() {
    return 0;
  }

  /**
   * As {@link #keyIs}. It is called only where the key has just given the name's hint, so it need
   * not check again what that did.
   */
  public boolean hintedKeyIs(Name name) {
    return keyIs(name);
  }

  /**
   * Where a key has just given the hint: passes over its entry, checking it, if the key is plainly
   * not in the table. Returns true if it did, and is then after a value. False consumes nothing and
   * proves nothing.
   */
  public boolean skipUnknownEntry(NameTable names, int hint) {
    return false;
  }

  /**
   * Before a value: as {@link #beginMap} and {@link #keyIs} in one step that does all or nothing.
   * It may fail as {@code beginMap} would.
   */
  public boolean firstKeyIs(Name name) {
    long start = mark();
    if (beginMap() && keyIs(name)) {
      return true;
    }
    rewind(start);
    return false;
  }

  /**
   * Guesses the key that the reader is at. Returns true only if it is this name, and has then
   * consumed it. False consumes nothing and proves nothing: a reader may give up on any spelling of
   * the name.
   */
  public boolean keyIs(Name name) {
    return false;
  }

  /**
   * After a value: as {@link #nextEntry} and {@link #keyIs} in one step that does all or nothing.
   */
  public boolean nextKeyIs(Name name) {
    return false;
  }

  /**
   * Returns the place of the next value or key, or of the end of the value just read. The low 32
   * bits of a mark are an {@code int} that follows the order of reading, and the rest is the
   * reader's own. No other value or key has the same whole mark. In a reader that goes over the
   * input again each time it skips a value, that number also grows through the document by about
   * one for each byte, and callers use it to remember large values.
   */
  public abstract long mark();

  /**
   * Returns the place where the sequence or map that was just closed ends, to report a failure at.
   */
  public abstract long endMark();

  /**
   * Goes to a place that {@link #mark} returned: back, to read again, or from the start of a value
   * on to its end. Reading goes on only in the current element or entry of a sequence or map that
   * is still open, or in the one before if that undoes a {@link #nextKeyIs}. So a mark need not
   * hold the whole count of those that are left.
   */
  public abstract void rewind(long mark);

  /** Checks that nothing follows the value that was read. */
  public abstract void finish();

  /**
   * Returns a failure saying that the next value is not of the expected type. It may throw a
   * failure instead, if that value is malformed.
   *
   * @param expected completes "expected …"
   */
  public abstract ReadFailure wrongType(String expected);

  /**
   * Works out where each mark is. They come in the order of their low 32 bits. The path of a key or
   * of an end mark is that of its map or sequence. It is called only after a failure, and may take
   * one pass over the input.
   */
  public abstract List<Location> locate(long[] marks);

  /** Gives back any scratch memory. It does not fail. */
  @Override
  public void close() {}
}
