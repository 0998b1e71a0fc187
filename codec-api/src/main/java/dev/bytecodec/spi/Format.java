package dev.bytecodec.spi;

import java.util.Map;

/**
 * A wire format: the source of readers and writers, and of names prepared for them.
 *
 * <p>A format is immutable and thread-safe. Names are prepared once, when a codec is generated, and
 * become constants of the generated class. If they are records, the JIT folds their components into
 * the code that compares or writes them.
 */
public interface Format {
  /**
   * Returns a Java identifier, such as {@code Json}, that goes into messages and the names of
   * generated classes. It need not be unique.
   */
  String name();

  /** Returns whether the output is UTF-8 text, so that a document can be a {@code String}. */
  boolean isText();

  /** Returns whether sizes stand before the items, so that {@link WireReader#sizeHint} is asked. */
  default boolean declaresSizes() {
    return false;
  }

  /**
   * Returns the public class of every reader. If it is final, each generated call has one target.
   *
   * <p>This class is also the format's identity. Formats that return the same one, such as compact
   * and pretty JSON, take each other's raw values byte for byte, and such values can be equal. So a
   * format with bytes of its own needs a class of its own.
   */
  Class<? extends WireReader> readerClass();

  /**
   * Returns the public class of every writer. If it is final, each generated call has one target.
   */
  Class<? extends WireWriter> writerClass();

  /**
   * Lets generated code in the given module use the reader and writer classes. A format that keeps
   * them in unexported packages calls {@link Module#addExports} here.
   */
  default void exportTo(Module generated) {}

  /**
   * Returns a reader of the bytes from {@code from} up to {@code to}. It never changes the array,
   * and no byte outside the range affects it. Bad input fails when it is read, not here.
   */
  WireReader reader(byte[] bytes, int from, int to, Bounds bounds);

  /**
   * Returns a reader of a document given as text. A format for which {@link #isText()} holds must
   * implement it.
   */
  default WireReader reader(String text, Bounds bounds) {
    throw new UnsupportedOperationException(name() + " does not read text");
  }

  /** Returns an empty writer. */
  WireWriter writer(Bounds bounds);

  /**
   * As {@link #reader(byte[], int, int, Bounds)}, for a caller that closes the reader exactly once,
   * on the same thread, and does not touch it afterwards. So a format may use it again.
   */
  default WireReader borrowReader(byte[] bytes, int from, int to, Bounds bounds) {
    return reader(bytes, from, to, bounds);
  }

  /** As {@link #writer}, on the terms of {@link #borrowReader}. */
  default WireWriter borrowWriter(Bounds bounds) {
    return writer(bounds);
  }

  /** Prepares the name of a field or constant for this format's readers and writers. */
  Name prepareName(String name);

  /** Prepares a look-up from names to indexes, which are not negative and need not be distinct. */
  NameTable prepareTable(Map<String, Integer> indexes);
}
