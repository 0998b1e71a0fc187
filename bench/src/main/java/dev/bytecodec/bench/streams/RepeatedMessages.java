package dev.bytecodec.bench.streams;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** A stream that holds the same messages many times over, and keeps only one copy of them. */
final class RepeatedMessages extends InputStream {
  private final byte[] later;
  private final byte[] end;
  private ByteBuffer current;
  private long passesLeft;

  private RepeatedMessages(
      List<byte[]> messages, long passes, String open, char between, String close) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] message : messages) {
      joined.write(between);
      joined.writeBytes(message);
    }
    later = joined.toByteArray();
    end = close.getBytes(US_ASCII);
    current = ByteBuffer.allocate(open.length() + later.length - 1);
    current.put(open.getBytes(US_ASCII)).put(later, 1, later.length - 1).flip();
    passesLeft = passes - 1;
  }

  static InputStream asLines(List<byte[]> messages, long passes) {
    return new RepeatedMessages(messages, passes, "", '\n', "\n");
  }

  static InputStream asArray(List<byte[]> messages, long passes) {
    return new RepeatedMessages(messages, passes, "[", ',', "]");
  }

  @Override
  public int read() {
    return hasMore() ? current.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, current.remaining());
    current.get(target, offset, count);
    return count;
  }

  private boolean hasMore() {
    if (!current.hasRemaining() && passesLeft >= 0) {
      current = ByteBuffer.wrap(passesLeft-- > 0 ? later : end);
    }
    return current.hasRemaining();
  }
}
