package dev.bytecodec.flink;

import dev.bytecodec.CodecRegistry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.runtime.minicluster.MiniCluster;

/** Writes the state that {@link StoredStateTest} restores, with the jars on its class path. */
public final class FixtureWriter {
  private FixtureWriter() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws Exception {
    Path target = Files.createDirectories(Path.of(args[0]));
    for (Class<? extends Supplier<CodecRegistry>> format : Formats.ALL) {
      TypeSerializer<Shipment> serializer =
          CodecTypeInfo.of(Shipment.class, format).createSerializer(new SerializerConfigImpl());
      DataOutputSerializer out = new DataOutputSerializer(256);
      TypeSerializerSnapshot.writeVersionedSnapshot(out, serializer.snapshotConfiguration());
      serializer.serialize(Shipment.of(1), out);
      serializer.serialize(null, out);
      serializer.serialize(Shipment.of(2), out);
      Files.write(target.resolve(format.getSimpleName() + ".bin"), out.getCopyOfBuffer());
    }
    StatefulJob job =
        new StatefulJob(
            Files.createTempDirectory("savepoints"),
            StatefulJob.CUSTOMER,
            StatefulJob.BRANCH,
            StatefulJob.ACCOUNT);
    MiniCluster cluster = StatefulJob.startCluster();
    try {
      for (String backend : List.of("hashmap", "rocksdb")) {
        for (SavepointFormatType format : SavepointFormatType.values()) {
          String savepoint = job.run(cluster, backend, null, format).savepoint();
          String name = backend + "-" + format.name().toLowerCase(Locale.ROOT);
          Files.move(Path.of(savepoint.substring("file:".length())), target.resolve(name));
        }
      }
      Path scratch = Files.createTempDirectory("savepoints");
      Map<String, StatefulJob> coded =
          Map.of(
              "coded-key",
              new StatefulJob(
                  scratch, StatefulJob.CODED_CUSTOMER, StatefulJob.BRANCH, StatefulJob.ACCOUNT),
              "coded-map-key",
              new StatefulJob(
                  scratch, StatefulJob.CUSTOMER, StatefulJob.CODED_BRANCH, StatefulJob.ACCOUNT));
      for (Map.Entry<String, StatefulJob> each : coded.entrySet()) {
        String savepoint =
            each.getValue()
                .run(cluster, "rocksdb", null, SavepointFormatType.CANONICAL)
                .savepoint();
        Files.move(Path.of(savepoint.substring("file:".length())), target.resolve(each.getKey()));
      }
    } finally {
      cluster.close();
    }
  }
}
