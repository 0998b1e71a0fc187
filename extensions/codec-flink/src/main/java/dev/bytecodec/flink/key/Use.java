package dev.bytecodec.flink.key;

/** What Flink wants a serializer for. */
public enum Use {
  /** Elements, state, or something that is not known to be a key. */
  VALUE,
  /** The key of a {@code keyBy}, which is found by its hash code and, in RocksDB, by its bytes. */
  STREAM_KEY,
  /** The key of a {@code MapState}, which is found by one or the other. */
  MAP_KEY
}
