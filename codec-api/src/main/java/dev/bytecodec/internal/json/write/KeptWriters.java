package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.internal.bytes.ThreadSlots;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WireWriter;

/**
 * Lends compact writers, so that encoding allocates its result alone. A busy thread has one of its
 * own; any other takes one from the pool of memory, at the price of an atomic operation.
 */
public final class KeptWriters {
  private static final ThreadSlots<JsonWriter> OWN = new ThreadSlots<>();

  private KeptWriters() {}

  /**
   * Returns an empty writer. Once it is closed it may be another's, so it must be closed exactly
   * once, by the calling thread.
   */
  public static WireWriter borrow(Bounds bounds) {
    JsonWriter writer = OWN.get();
    if (writer == null || !writer.isClosed()) {
      writer = writer == null && OWN.hasRoom() ? newOwn(bounds) : pooled(bounds);
    }
    writer.begin(bounds);
    return writer;
  }

  private static JsonWriter newOwn(Bounds bounds) {
    JsonWriter worn = OWN.last();
    Scratch scratch = worn != null && worn.isClosed() ? worn.scratch : Scratch.unpooled();
    JsonWriter writer = new CompactJsonWriter(scratch, bounds);
    OWN.put(writer);
    return writer;
  }

  private static JsonWriter pooled(Bounds bounds) {
    Scratch held = Scratch.acquire();
    JsonWriter writer = (JsonWriter) held.companion();
    if (writer == null) {
      writer = new CompactJsonWriter(held, bounds);
      held.keep(writer);
    }
    return writer;
  }
}
