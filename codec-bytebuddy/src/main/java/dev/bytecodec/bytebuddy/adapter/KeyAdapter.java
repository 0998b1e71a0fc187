package dev.bytecodec.bytebuddy.adapter;

import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Conversion;
import dev.bytecodec.carry.Attachments;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import org.jspecify.annotations.Nullable;

/**
 * Runs a user's adapter on map keys. Generated code reads and writes each as a key of the adapter's
 * wire type, so that every format keeps its own spelling of those.
 */
final class KeyAdapter implements Conversion {
  private final Adapter<Object> adapter;
  private final WireKeys keys;

  KeyAdapter(Adapter<Object> adapter, WireKeys keys) {
    this.adapter = adapter;
    this.keys = keys;
  }

  @Override
  public Object fromWire(Object wireKey, WireReader in, long mark) {
    try {
      KeyDecoder decoder = new KeyDecoder(keys, wireKey, mark, Attachments.callerState(in));
      Object key = adapter.decode(decoder);
      decoder.finish();
      return ReadFaults.returned(key, adapter.getClass().getName());
    } catch (Exception e) {
      throw ReadFaults.refused(e, mark);
    }
  }

  @Override
  public Object toWire(Object key, WireWriter out) {
    try {
      KeyEncoder encoder = new KeyEncoder(keys, Attachments.callerState(out));
      adapter.encode(encoder, key);
      return encoder.finish();
    } catch (Exception e) {
      throw WriteFaults.inEntry(e, labelOf(key));
    }
  }

  /**
   * A key that the adapter could not write has no text on the wire, so a path shows its {@code
   * toString()}. If that fails too, the path ends at the map, and the adapter's failure is still
   * the one reported.
   */
  private static @Nullable String labelOf(Object key) {
    try {
      return key.toString();
    } catch (RuntimeException e) {
      return null;
    }
  }
}
