package dev.bytecodec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.engine.Binding;
import dev.bytecodec.engine.JavaType;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes and encodes one type in one format.
 *
 * <p>A codec is immutable and thread-safe, and may be used again from a constructor or accessor
 * that it calls. Each input holds exactly one document, and is never changed. Bad input is a {@link
 * DecodeException} with the first problem. A value that cannot be written is an {@link
 * EncodeException}, and then nothing has reached the target.
 *
 * @param <T> the type of the values
 */
public final class Codec<T extends @Nullable Object> {
  private final JavaType type;
  private final Binding binding;
  private final Format format;
  private final Limits limits;

  Codec(JavaType type, Binding binding, Format format, Limits limits) {
    this.type = type;
    this.binding = binding;
    this.format = format;
    this.limits = limits;
  }

  /** Decodes a whole array, in place. */
  public T decode(byte[] bytes) {
    return read(format.reader(bytes, 0, bytes.length, limits));
  }

  /**
   * Decodes a range of an array, in place. The offsets of problems count from the start of the
   * range.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array
   */
  public T decode(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return read(format.reader(bytes, offset, offset + length, limits));
  }

  /**
   * Decodes a buffer from its position to its limit, and moves neither. A heap buffer is read in
   * place; a direct or read-only one is copied once.
   */
  public T decode(ByteBuffer buffer) {
    if (buffer.hasArray()) {
      return decode(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
    }
    byte[] copy = new byte[buffer.remaining()];
    buffer.get(buffer.position(), copy);
    return decode(copy);
  }

  /**
   * Decodes text. The offsets of problems count the bytes of its UTF-8 form.
   *
   * @throws UnsupportedOperationException if the format is binary
   */
  public T decode(String text) {
    requireTextFormat();
    return read(format.reader(text, limits));
  }

  /**
   * Reads a stream to its end, up to {@link Limits#maxStreamBytes()}, and decodes it. The stream is
   * left open.
   *
   * @throws UncheckedIOException if the stream fails
   */
  public T decode(InputStream stream) {
    byte[] bytes;
    try {
      bytes = stream.readNBytes(limits.maxStreamBytes());
      if (bytes.length == limits.maxStreamBytes() && stream.read() >= 0) {
        throw Failures.streamTooLong(limits);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return decode(bytes);
  }

  /** Encodes a value into a new array. */
  public byte[] encode(T value) {
    try (WireWriter out = format.writer(limits)) {
      int size = write(value, out);
      return Arrays.copyOf(out.buffer(), size);
    }
  }

  /**
   * Encodes a value in memory, then hands it to a stream in one write. The stream is neither
   * flushed nor closed.
   *
   * @throws UncheckedIOException if the stream fails
   */
  public void encode(T value, OutputStream stream) {
    try (WireWriter out = format.writer(limits)) {
      int size = write(value, out);
      stream.write(out.buffer(), 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Encodes a value at a buffer's position, and moves the position past it.
   *
   * @throws EncodeException also if the buffer has too little room, with a {@link
   *     BufferOverflowException} as its cause; the buffer is then unchanged
   */
  public void encode(T value, ByteBuffer buffer) {
    try (WireWriter out = format.writer(limits)) {
      int size = write(value, out);
      if (size > buffer.remaining()) {
        throw Failures.bufferTooSmall(size, buffer.remaining());
      }
      buffer.put(out.buffer(), 0, size);
    }
  }

  /**
   * Encodes a value as text.
   *
   * @throws UnsupportedOperationException if the format is binary
   */
  public String encodeToString(T value) {
    requireTextFormat();
    try (WireWriter out = format.writer(limits)) {
      int size = write(value, out);
      return new String(out.buffer(), 0, size, UTF_8);
    }
  }

  // The binding was generated for T, and returns null only where T allows it.
  @SuppressWarnings({"unchecked", "NullAway"})
  private T read(WireReader in) {
    try {
      T value = (T) binding.read(in);
      in.finish();
      return value;
    } catch (ReadFailure failure) {
      throw Failures.toException(failure, in);
    } catch (StackOverflowError e) {
      throw Failures.toException(Failures.stackExhausted(in), in);
    } finally {
      in.close();
    }
  }

  private int write(T value, WireWriter out) {
    try {
      binding.write(out, value);
      return out.finish();
    } catch (RuntimeException e) {
      throw Failures.toException(WriteFailure.of(e));
    } catch (StackOverflowError e) {
      throw Failures.toException(new WriteFailure(Failures.STACK_EXHAUSTED));
    }
  }

  private void requireTextFormat() {
    if (!format.isText()) {
      throw new UnsupportedOperationException(
          format.name() + " is binary: use bytes, not a String");
    }
  }

  @Override
  public String toString() {
    return "Codec<" + type + "> for " + format;
  }
}
