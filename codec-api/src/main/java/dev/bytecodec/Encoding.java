package dev.bytecodec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.carry.Attachments;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs the generated encoder of one type, and turns a {@link WriteFailure} into an {@link
 * EncodeException}.
 */
final class Encoding {
  private Encoding() {}

  static byte[] toBytes(Runner runner, @Nullable Object value) {
    try (WireWriter out = open(runner)) {
      int size = write(runner, out, value);
      return Arrays.copyOf(out.buffer(), size);
    }
  }

  static String toText(Runner runner, @Nullable Object value) {
    try (WireWriter out = open(runner)) {
      int size = write(runner, out, value);
      return new String(out.buffer(), 0, size, UTF_8);
    }
  }

  static void toStream(Runner runner, @Nullable Object value, OutputStream stream) {
    try (WireWriter out = open(runner)) {
      int size = write(runner, out, value);
      stream.write(out.buffer(), 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void toBuffer(Runner runner, @Nullable Object value, ByteBuffer buffer) {
    try (WireWriter out = open(runner)) {
      int size = write(runner, out, value);
      if (size > buffer.remaining()) {
        throw new EncodeException(
            "the value takes " + size + " bytes, but the buffer has room for " + buffer.remaining(),
            DocumentPath.ROOT.toString(),
            new BufferOverflowException());
      }
      buffer.put(out.buffer(), 0, size);
    }
  }

  /** Writes one value of a stream. The path of a failure starts with its index. */
  static void writeElement(Runner runner, WireWriter out, @Nullable Object value, long index) {
    try {
      writeWhole(runner, out, value);
    } catch (WriteFailure failure) {
      throw toException(runner, failure.underIndex((int) Math.min(index, Integer.MAX_VALUE)));
    }
  }

  private static WireWriter open(Runner runner) {
    return runner.format.borrowWriter(runner.limits);
  }

  /** Writes a whole document, and returns its size. */
  private static int write(Runner runner, WireWriter out, @Nullable Object value) {
    try {
      return writeWhole(runner, out, value);
    } catch (WriteFailure failure) {
      throw toException(runner, failure);
    }
  }

  private static int writeWhole(Runner runner, WireWriter out, @Nullable Object value) {
    if (runner.state != null) {
      Attachments.setCallerState(out, runner.state);
    }
    try {
      runner.bound.encoder().write(out, value);
      return out.finish();
    } catch (DefinitionException e) {
      throw e;
    } catch (RuntimeException e) {
      throw WriteFailure.of(e);
    } catch (StackOverflowError e) {
      throw new WriteFailure(Runner.STACK_EXHAUSTED);
    }
  }

  private static EncodeException toException(Runner runner, WriteFailure failure) {
    DocumentPath path =
        runner.hidesInput
            ? ProblemPaths.hidingKeysBut(failure.path(), runner.bound.declaredKeys())
            : failure.path();
    Throwable cause = failure.getCause();
    return (runner.hidesInput && cause != null)
        ? new EncodeException(
            "cannot write the value; " + cause.getClass().getName(), path.toString(), null)
        : new EncodeException(String.valueOf(failure.getMessage()), path.toString(), cause);
  }
}
