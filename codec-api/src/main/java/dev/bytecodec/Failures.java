package dev.bytecodec;

import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.Location;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WriteFailure;
import java.nio.BufferOverflowException;
import java.util.List;

/** Turns the signals of readers and writers into what users catch. */
final class Failures {
  static final String STACK_EXHAUSTED =
      "nesting is too deep for this thread's stack; lower Limits.withMaxDepth, or raise -Xss";

  private Failures() {}

  static DecodeException toException(ReadFailure failure, WireReader in) {
    return new DecodeException(List.of(new Problem(failure, in.locate(failure.mark()))));
  }

  static EncodeException toException(WriteFailure failure) {
    return new EncodeException(
        String.valueOf(failure.getMessage()), failure.path().toString(), failure.getCause());
  }

  static ReadFailure stackExhausted(WireReader in) {
    return new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, in.mark()).summary(STACK_EXHAUSTED);
  }

  static DecodeException streamTooLong(Limits limits) {
    ReadFailure failure =
        new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, 0)
            .summary("the stream is longer than " + limits.maxStreamBytes() + " bytes")
            .hint("raise Limits.withMaxStreamBytes to read it");
    Location start = new Location(0, 1, 1, DocumentPath.ROOT);
    return new DecodeException(List.of(new Problem(failure, start)));
  }

  static EncodeException bufferTooSmall(int size, int remaining) {
    return new EncodeException(
        "the value takes " + size + " bytes, but the buffer has room for " + remaining,
        DocumentPath.ROOT.toString(),
        new BufferOverflowException());
  }
}
