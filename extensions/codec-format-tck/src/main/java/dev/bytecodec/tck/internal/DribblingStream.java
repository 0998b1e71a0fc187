package dev.bytecodec.tck.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** A stream that gives only a few bytes a read and never says how many are left, as sockets do. */
public final class DribblingStream extends InputStream {
  private final ByteArrayInputStream source;
  private final int bytesPerRead;

  public DribblingStream(byte[] bytes, int bytesPerRead) {
    this.source = new ByteArrayInputStream(bytes);
    this.bytesPerRead = bytesPerRead;
  }

  @Override
  public int read() {
    return source.read();
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    return source.read(target, offset, Math.min(length, bytesPerRead));
  }
}
