package dev.bytecodec.tck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import java.io.IOException;

/**
 * A second opinion on a format: a conversion between its documents and compact JSON that does not
 * use the code under test. It is best built on another library, and keeps the order of keys and, if
 * it can, repeated keys. Each method is given the codec under test, for a format whose documents
 * depend on the type.
 */
public interface Peer {
  /** Returns the document with the content of this JSON. */
  byte[] write(String json, Codec<?> codec) throws IOException;

  /** Returns the content of a document as JSON without whitespace. */
  String read(byte[] document, Codec<?> codec) throws IOException;

  /** Checks that a document that the codec wrote has the content of this JSON. */
  default void assertHolds(byte[] document, String json, Codec<?> codec) throws IOException {
    assertThat(read(document, codec)).isEqualTo(json);
  }
}
