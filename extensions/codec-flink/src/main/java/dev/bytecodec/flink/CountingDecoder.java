package dev.bytecodec.flink;

import dev.bytecodec.Result;
import java.io.Serializable;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.jspecify.annotations.Nullable;

/** Decodes the messages of one subtask, and counts those that give no value. */
final class CountingDecoder<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final CodecTypeInfo<T> type;

  // Both are null where a connector does not open its schema.
  private transient @Nullable Counter bad;
  private transient @Nullable Counter tombstones;

  CountingDecoder(CodecTypeInfo<T> type) {
    this.type = type;
  }

  void open(MetricGroup metrics) {
    // The schemas of a key and of a value are given the same group.
    MetricGroup group = metrics.addGroup("bytecodec", type.getTypeClass().getSimpleName());
    bad = group.counter("numBadRecords");
    tombstones = group.counter("numTombstones");
  }

  /** Returns null for a tombstone. */
  @Nullable Result<T> decode(byte @Nullable [] message) {
    if (message == null) {
      count(tombstones);
      return null;
    }
    Result<T> result = type.codec().tryDecode(message);
    if (!result.isOk()) {
      count(bad);
    }
    return result;
  }

  private static void count(@Nullable Counter counter) {
    if (counter != null) {
      counter.inc();
    }
  }
}
