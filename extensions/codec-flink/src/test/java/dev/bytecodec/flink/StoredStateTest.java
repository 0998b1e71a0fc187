package dev.bytecodec.flink;

import static dev.bytecodec.flink.StatefulJob.ACCOUNT;
import static dev.bytecodec.flink.StatefulJob.BRANCH;
import static dev.bytecodec.flink.StatefulJob.CUSTOMER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.flink.core.execution.SavepointFormatType.CANONICAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.CodecRegistry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Restores the files in {@code resources/state}, which earlier code wrote. */
@Timeout(180)
class StoredStateTest {
  private static MiniCluster cluster;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    cluster = StatefulJob.startCluster();
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.close();
  }

  private static Path stored(String name) throws Exception {
    return Path.of(StoredStateTest.class.getResource("/state/" + name).toURI());
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-1", "version-2"})
  void anUnchangedTypeIsCompatibleAsItIsInEachFormat(String version) throws Exception {
    for (Class<? extends Supplier<CodecRegistry>> format : Formats.ALL) {
      Path file = stored(version + "/" + format.getSimpleName() + ".bin");
      DataInputDeserializer in = new DataInputDeserializer(Files.readAllBytes(file));
      TypeSerializerSnapshot<Shipment> old =
          TypeSerializerSnapshot.readVersionedSnapshot(in, getClass().getClassLoader());
      TypeSerializer<Shipment> current =
          CodecTypeInfo.of(Shipment.class, format).createSerializer(new SerializerConfigImpl());
      assertThat(current.snapshotConfiguration().resolveSchemaCompatibility(old).isCompatibleAsIs())
          .as(format.getSimpleName())
          .isTrue();
      assertThat(old.restoreSerializer().deserialize(in)).isEqualTo(Shipment.of(1));
      assertThat(current.deserialize(in)).isNull();
      assertThat(current.deserialize(in)).isEqualTo(Shipment.of(2));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "version-1/hashmap-canonical, rocksdb",
    "version-1/hashmap-native, hashmap",
    "version-1/rocksdb-canonical, hashmap",
    "version-1/rocksdb-native, rocksdb",
    "version-2/hashmap-canonical, rocksdb"
  })
  void aSavepointRestores(String savepoint, String backend) throws Exception {
    StatefulJob job = new StatefulJob(folder, CUSTOMER, BRANCH, ACCOUNT);
    assertThat(job.run(cluster, backend, stored(savepoint).toString(), CANONICAL).found().values())
        .hasSize(12)
        .containsOnly("Account[credit=100, debit=7]");
  }

  private void assertFoundOnlyThroughTheHeap(StatefulJob job, String savepoint, String reason)
      throws Exception {
    assertThatThrownBy(() -> job.run(cluster, "rocksdb", savepoint, CANONICAL))
        .hasStackTraceContaining(reason);
    StatefulJob.Run onHeap = job.run(cluster, "hashmap", savepoint, CANONICAL);
    assertThat(onHeap.found().values()).containsOnly("Account[credit=100, debit=7]");
    assertThat(job.run(cluster, "rocksdb", onHeap.savepoint(), CANONICAL).found())
        .isEqualTo(onHeap.found());
  }

  @Test
  void aKeyThatHasOtherBytesTodayIsRefusedByRocksDbAndRewrittenOnTheHeap() throws Exception {
    assertFoundOnlyThroughTheHeap(
        new StatefulJob(folder, StatefulJob.CODED_CUSTOMER, BRANCH, ACCOUNT),
        stored("version-1/coded-key").toString(),
        "Name was written by its names, and has codes\nRestore a canonical savepoint once");
  }

  @Test
  void soIsSuchAKeyOfAMapAlsoAfterAJobThatNeverAskedForIt() throws Exception {
    StatefulJob job = new StatefulJob(folder, CUSTOMER, StatefulJob.CODED_BRANCH, ACCOUNT);
    String carried =
        job.carry(cluster, "rocksdb", stored("version-1/coded-map-key").toString()).savepoint();
    assertFoundOnlyThroughTheHeap(job, carried, "Kind was written by its names, and has codes");
  }

  /** Version 1 does not describe its documents, so a type is trusted to read them. */
  @Test
  void theFirstReleasesJsonIsReadByATypeThatHasGainedAnOptionalField() throws Exception {
    DataOutputSerializer state = new DataOutputSerializer(64);
    state.writeUTF("dev.bytecodec.flink.serializer.CodecSnapshot");
    state.writeInt(1);
    state.writeUTF(Shipment.class.getName());
    state.writeInt(0);
    state.writeBoolean(false);
    byte[] withoutNote = "{\"id\":1,\"sent\":0,\"stops\":[]}".getBytes(UTF_8);
    state.writeInt(withoutNote.length);
    state.write(withoutNote);
    DataInputDeserializer in = new DataInputDeserializer(state.getCopyOfBuffer());
    TypeSerializerSnapshot<Shipment> old =
        TypeSerializerSnapshot.readVersionedSnapshot(in, getClass().getClassLoader());
    TypeSerializer<Shipment> current =
        CodecTypeInfo.of(Shipment.class).createSerializer(new SerializerConfigImpl());
    assertThat(current.snapshotConfiguration().resolveSchemaCompatibility(old).isCompatibleAsIs())
        .isTrue();
    assertThat(current.deserialize(in))
        .isEqualTo(new Shipment(1, Instant.EPOCH, Optional.empty(), List.of()));
  }
}
