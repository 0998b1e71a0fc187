package dev.bytecodec.bench.contest;

import java.io.IOException;

/** A fork was started, and failed. That counts against its contender, and the run goes on. */
public final class ForkFailure extends IOException {
  ForkFailure(String message) {
    super(message);
  }
}
