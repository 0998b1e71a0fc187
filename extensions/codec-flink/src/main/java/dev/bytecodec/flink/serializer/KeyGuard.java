package dev.bytecodec.flink.serializer;

import dev.bytecodec.flink.key.KeyCheck;
import dev.bytecodec.flink.key.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.flink.api.common.InvalidProgramException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Refuses the key of a stream that would not find its state, and warns of one that may not. */
final class KeyGuard {
  private static final Logger LOG = LoggerFactory.getLogger(KeyGuard.class);
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private KeyGuard() {}

  static void check(PortableCodec<?> codec, Use use) {
    KeyCheck check = new KeyCheck(codec.type().toType(), codec.get().describe());
    List<String> unequal =
        codec.form().hasUnstableHash()
            ? List.of("two copies of one key are not equal, or have different hash codes")
            : List.of();
    List<String> faults = check.faults().isEmpty() ? unequal : check.faults();
    if (use == Use.STREAM_KEY && !faults.isEmpty()) {
      throw new InvalidProgramException(
          CodecSnapshot.listing(codec.type() + " cannot be the key of a stream", faults)
              + "\nKey by a string or a number, or define hashCode and equals by such values.");
    }
    // The key of a map needs no hash code in RocksDB, and none that outlasts the JVM on the heap.
    List<String> reasons = new ArrayList<>(use == Use.MAP_KEY ? unequal : check.hashDoubts());
    reasons.addAll(check.byteDoubts());
    if (!reasons.isEmpty() && WARNED.add(use + " " + codec)) {
      LOG.warn(CodecSnapshot.listing("The key " + codec + " may not find its state", reasons));
    }
  }
}
