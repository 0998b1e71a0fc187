package dev.bytecodec;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream that the caller feeds in chunks, which may be split anywhere. It never blocks.
 * Each value goes to a consumer as soon as its last byte is there, on the thread that fed it; a
 * bare number or literal waits for the byte after it.
 *
 * <pre>{@code
 * PushDecoder decoder = codec.pushLines(orders::add);
 * while (channel.read(buffer.clear()) >= 0) {
 *   decoder.feed(buffer.flip());
 * }
 * decoder.finish();
 * }</pre>
 *
 * <p>A decoder serves one stream, is used by one thread at a time, and needs no closing. After a
 * {@link DecodeException}, every call throws that again. An exception from the consumer passes
 * through, and loses no later value: feed what is left of the chunk to go on.
 */
public final class PushDecoder {
  private final Feed<?> feed;
  private final Runnable drain;
  private boolean draining;

  <R extends @Nullable Object> PushDecoder(Feed<R> feed, Consumer<? super R> consumer) {
    Objects.requireNonNull(consumer, "consumer");
    this.feed = feed;
    this.drain =
        () -> {
          while (feed.advance(consumer)) {}
        };
  }

  /**
   * Consumes a chunk from its position to its limit. Nothing refers to it afterwards.
   *
   * @throws DecodeException for bad input, once the values before it have been delivered
   * @throws IllegalStateException after {@link #finish}, or if the consumer calls it
   */
  public void feed(ByteBuffer chunk) {
    drain();
    if (feed.window.hasEnded()) {
      throw new IllegalStateException("the stream has been finished");
    }
    while (chunk.hasRemaining()) {
      feed.window.fill(chunk);
      drain();
    }
  }

  /**
   * Says that the stream has ended, and delivers a last value that was waiting for that.
   *
   * @throws DecodeException if the stream ends inside a value or its array
   * @throws IllegalStateException if the consumer calls it
   */
  public void finish() {
    drain();
    feed.window.end();
    drain();
  }

  private void drain() {
    if (draining) {
      throw new IllegalStateException("a consumer may not call its own decoder");
    }
    draining = true;
    try {
      drain.run();
    } finally {
      draining = false;
    }
  }
}
