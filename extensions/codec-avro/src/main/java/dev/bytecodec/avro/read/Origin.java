package dev.bytecodec.avro.read;

import dev.bytecodec.spi.DocumentPath;

/** Where a value lies in the whole input. */
public interface Origin {
  /** A value that is all of its input. */
  Origin BARE = new Message(0);

  /** Returns the offset in the input of the byte that is so far into the reader's range. */
  long offsetOf(int distance);

  /** Returns the path of the value. */
  DocumentPath path();

  /** Returns how many items without bytes the value may have, given the size of its range. */
  long allowance(int size);

  /** Returns the footprint that the value may have, given the size of its range. */
  long memory(int size);

  /** Returns whether the range was expanded from the bytes that the caller passed. */
  boolean isCompressed();

  /**
   * Notes the index after the value and what is left of its allowance, and returns whether it may
   * end there.
   */
  boolean endsAt(int end, int limit, long unspent);

  /** A value that is all of its input after a header. */
  record Message(int headerLength) implements Origin {
    @Override
    public long offsetOf(int distance) {
      return (long) headerLength + distance;
    }

    @Override
    public DocumentPath path() {
      return DocumentPath.ROOT;
    }

    @Override
    public long allowance(int size) {
      return Quotas.freeValues(size);
    }

    @Override
    public long memory(int size) {
      return Quotas.memory(size);
    }

    @Override
    public boolean isCompressed() {
      return false;
    }

    @Override
    public boolean endsAt(int end, int limit, long unspent) {
      return end == limit;
    }
  }
}
