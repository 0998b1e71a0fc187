package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import java.io.IOException;

/**
 * Another library's conversion between a format and compact JSON. It keeps repeated keys if it can.
 * The codec is given for a format whose documents depend on the type.
 */
interface Peer {
  /** Returns the document with the content of this JSON. */
  byte[] write(String json, Codec<?> codec) throws IOException;

  /** Returns the content of a document as JSON. */
  String read(byte[] document, Codec<?> codec) throws IOException;

  /** Checks that a document that this library wrote has the content of this JSON. */
  default void assertHolds(byte[] document, String json, Codec<?> codec) throws IOException {
    assertThat(read(document, codec)).isEqualTo(json);
  }
}
