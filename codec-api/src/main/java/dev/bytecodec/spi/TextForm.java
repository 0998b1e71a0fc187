package dev.bytecodec.spi;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How values of one type are spelled as text: a UUID, a date, a number used as a map key.
 *
 * <p>{@link #parse} and {@link #print} define the form. The two ASCII methods are shortcuts that
 * save a {@code String}, and must agree with them. A format with a native form for {@link #type()}
 * may use that instead; for a time only if the form {@link #acceptsNumbers()}, since any other has
 * a spelling that the user chose. Forms are immutable and thread-safe.
 *
 * @param <T> the type of the values
 */
public abstract class TextForm<T> {
  /** The most bytes that {@link #printAscii} may write. */
  public static final int MAX_ASCII_LENGTH = 64;

  private final Class<T> type;
  private final String description;

  /**
   * Makes a form.
   *
   * @param description completes "expected …" in a message, as in {@code a date such as 2024-02-29}
   */
  protected TextForm(Class<T> type, String description) {
    this.type = type;
    this.description = description;
  }

  /** Returns the class of the values. */
  public final Class<T> type() {
    return type;
  }

  /** Returns the words that complete "expected …" in a message. */
  public final String description() {
    return description;
  }

  /**
   * Returns the value that the text spells, or throws any unchecked exception if it spells none.
   */
  public abstract T parse(String text);

  /**
   * Returns text that {@link #parse} reads back, or throws any unchecked exception if there is
   * none.
   */
  public abstract String print(T value);

  /**
   * Returns the value spelled by the ASCII bytes from {@code from} up to {@code to}, or null to
   * leave the decision to {@link #parse}. It never throws, and no byte outside the range affects
   * the result.
   */
  public @Nullable T parseAscii(byte[] bytes, int from, int to) {
    return null;
  }

  /**
   * Writes the value at {@code at}, where {@link #MAX_ASCII_LENGTH} bytes are free to be
   * overwritten, as printable ASCII without quotes or backslashes.
   *
   * @return the index after the text, or -1 to leave the work to {@link #print}
   */
  public int printAscii(T value, byte[] bytes, int at) {
    return -1;
  }

  /** Returns whether a number may stand in place of the text, to be read by {@link #fromNumber}. */
  public boolean acceptsNumbers() {
    return false;
  }

  /**
   * Returns the value that a number stands for, or throws an unchecked exception whose message says
   * why it stands for none. Called only if {@link #acceptsNumbers()}.
   */
  public T fromNumber(BigDecimal number) {
    throw new UnsupportedOperationException("a number cannot stand for " + description);
  }
}
