package dev.bytecodec.avro.wire;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;

/** How the documents of one type say which schema they were written with. It is thread-safe. */
public interface Framing {
  /** Returns the schema that is written. */
  OwnSchema own();

  /** Returns how many bytes stand before the value. */
  int headerLength();

  /** Returns a reader of one document. */
  WireReader reader(byte[] bytes, int from, int to, Bounds bounds);

  /** Returns a writer of one document. */
  WireWriter writer(Bounds bounds);
}
