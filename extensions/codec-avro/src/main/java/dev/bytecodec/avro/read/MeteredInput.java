package dev.bytecodec.avro.read;

import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Weights;
import dev.bytecodec.spi.Bounds;

/**
 * Pays for values out of the document's {@link Quotas}, before they are made.
 *
 * <p>Payment is due at the start of the document, after the count of a block and after the index of
 * a union. Each of those has an index of its own in the bytes, so what is read twice is paid once.
 */
abstract class MeteredInput extends Input {
  /** Text beyond Latin-1 takes two bytes for each character, in a buffer and then in its string. */
  private static final int HEAP_PER_TEXT_BYTE = 4;

  /** How many values without bytes of their own may still come. */
  long allowance;

  /** Whether values are being passed over, which takes time but no memory. */
  boolean skipping;

  private final boolean compressed;
  private long memory;
  private int valuesPaidTo = -1;
  private int memoryPaidTo = -1;

  /** Where the memory ran out. Skipping stops there too, so that {@link Locator} finds the path. */
  private int refusedAt = -1;

  MeteredInput(byte[] bytes, int from, int to, Bounds bounds, Origin origin) {
    super(bytes, from, to, bounds);
    this.allowance = origin.allowance(to - from);
    this.memory = origin.memory(to - from);
    this.compressed = origin.isCompressed();
  }

  /** Pays for a record that is the whole document, or a branch of a union. */
  final void payForRecord(Node record) {
    pay(1, record.freeValues, compressed ? record.footprint : record.excess);
  }

  /** Pays for one block of an array or map. */
  final void payForItems(Node container, int count) {
    Node item = container.start.type;
    long footprint = item.excess;
    if (compressed) {
      footprint = container.primitiveSize > 0 ? 2L * container.primitiveSize : item.footprint;
      footprint += container.kind == Kind.MAP ? Weights.MAP_ENTRY : 0;
    }
    pay(count, item.freeValues, footprint);
  }

  private void pay(long count, long freeValues, long footprint) {
    if (pos > valuesPaidTo) {
      if (count * freeValues > allowance) {
        throw Quotas.tooManyValues(brokenMark(), count);
      }
      allowance -= count * freeValues;
      valuesPaidTo = pos;
    }
    if (footprint != 0 && pos > memoryPaidTo) {
      payMemory(count * footprint);
    }
  }

  private void payMemory(long footprint) {
    if (skipping ? pos == refusedAt : footprint > memory) {
      refusedAt = pos;
      throw Quotas.tooMuchMemory(brokenMark());
    }
    if (!skipping) {
      memory -= footprint;
      memoryPaidTo = pos;
    }
  }

  @Override
  final void requireRoomForText(int length) {
    if (compressed && pos > memoryPaidTo && (long) HEAP_PER_TEXT_BYTE * length > memory) {
      throw Quotas.tooMuchMemory(brokenMark());
    }
  }
}
