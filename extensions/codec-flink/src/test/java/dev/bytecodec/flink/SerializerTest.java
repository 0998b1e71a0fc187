package dev.bytecodec.flink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.value.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.junit.jupiter.api.Test;

class SerializerTest {
  private static final CodecTypeInfo<Shipment> JSON = CodecTypeInfo.of(Shipment.class);

  private static <T> TypeSerializer<T> serializer(TypeInformation<T> type) {
    return type.createSerializer(new SerializerConfigImpl());
  }

  private static <T> TypeSerializerSnapshot<T> saved(TypeInformation<T> type) throws IOException {
    DataOutputSerializer out = new DataOutputSerializer(64);
    TypeSerializerSnapshot.writeVersionedSnapshot(out, serializer(type).snapshotConfiguration());
    return TypeSerializerSnapshot.readVersionedSnapshot(
        new DataInputDeserializer(out.getCopyOfBuffer()), SerializerTest.class.getClassLoader());
  }

  /** Writes values, copies their bytes, and reads them with a serializer from a snapshot. */
  private static <T> List<T> restored(TypeInformation<T> type, List<T> values) throws IOException {
    TypeSerializer<T> serializer = serializer(type).duplicate();
    DataOutputSerializer written = new DataOutputSerializer(64);
    for (T value : values) {
      serializer.serialize(serializer.copy(value), written);
    }
    DataOutputSerializer copied = new DataOutputSerializer(64);
    DataInputDeserializer in = new DataInputDeserializer(written.getCopyOfBuffer());
    while (in.available() > 0) {
      serializer.copy(in, copied);
    }
    TypeSerializer<T> later = saved(type).restoreSerializer();
    assertThat(later).isEqualTo(serializer);
    byte[] buffer = copied.getCopyOfBuffer();
    in = new DataInputDeserializer(buffer);
    List<T> read = new ArrayList<>();
    while (in.available() > 0) {
      read.add(later.deserialize(later.createInstance(), in));
    }
    Arrays.fill(buffer, (byte) 0); // Flink reuses its buffers.
    return read;
  }

  @SuppressWarnings("unchecked") // Flink compares the snapshots of any two types.
  private static <T> TypeSerializerSchemaCompatibility<T> change(
      TypeInformation<?> from, TypeInformation<T> to) throws IOException {
    return serializer(to)
        .snapshotConfiguration()
        .resolveSchemaCompatibility((TypeSerializerSnapshot<T>) saved(from));
  }

  @Test
  void restoresValuesAndNulls() throws IOException {
    List<List<Shipment>> values = Arrays.asList(List.of(Shipment.of(1)), null, List.of());
    var type = CodecTypeInfo.of(new TypeRef<List<Shipment>>() {}, Shipment.AsCbor.class);
    assertThat(restored(type, values)).isEqualTo(values);
  }

  @Test
  void borrowedTextDoesNotPointIntoFlinksBuffer() throws IOException {
    List<Text> texts = List.of(Text.of("one"), Text.of("two"));
    assertThat(restored(CodecTypeInfo.of(Text.class), texts)).isEqualTo(texts);
  }

  @Test
  void restoresResults() throws IOException {
    Result<Shipment> failed =
        Codecs.builder()
            .limits(Limits.defaults().withMaxProblems(1))
            .build()
            .get(Shipment.class)
            .tryDecode(Shipment.BAD)
            .withInput(Shipment.BAD);
    Result<Shipment> empty = JSON.codec().tryDecode("");
    List<Result<Shipment>> read =
        restored(
            ResultTypeInfo.of(JSON), Arrays.asList(failed, null, Result.ok(Shipment.of(2)), empty));
    assertThat(read.get(0).problems()).isEqualTo(failed.problems());
    assertThat(read.get(0).isTruncated()).isTrue();
    assertThat(read.get(0).input()).isEqualTo(Shipment.BAD);
    assertThat(read.get(1)).isNull();
    assertThat(read.get(2).value()).isEqualTo(Shipment.of(2));
    assertThat(read.get(3).input()).isEmpty();
  }

  @Test
  void aCopySharesNothingThatCanChange() {
    List<String> list = new ArrayList<>(List.of("a"));
    List<String> copy = serializer(CodecTypeInfo.of(new TypeRef<List<String>>() {})).copy(list);
    list.clear();
    assertThat(copy).containsExactly("a");
  }

  @Test
  void stateMigratesToAnotherRegistryButNotToAnotherType() throws IOException {
    var cbor = CodecTypeInfo.of(Shipment.class, Shipment.AsCbor.class);
    assertThat(change(JSON, JSON).isCompatibleAsIs()).isTrue();
    assertThat(change(JSON, cbor).isCompatibleAfterMigration()).isTrue();
    assertThat(
            change(ResultTypeInfo.of(JSON), ResultTypeInfo.of(cbor)).isCompatibleAfterMigration())
        .isTrue();
    assertThat(change(JSON, CodecTypeInfo.of(String.class)).isIncompatible()).isTrue();
  }

  /** These bytes are in savepoints, so every later release must read them. */
  @Test
  void readsStateOfTheFirstRelease() throws IOException {
    DataOutputSerializer state = new DataOutputSerializer(64);
    state.writeUTF("dev.bytecodec.flink.serializer.CodecSnapshot");
    state.writeInt(1);
    state.writeUTF("java.util.List");
    state.writeInt(1);
    state.writeUTF("java.lang.Long");
    state.writeInt(0);
    state.writeBoolean(false);
    state.writeInt(3);
    state.write("[7]".getBytes(UTF_8));
    DataInputDeserializer in = new DataInputDeserializer(state.getCopyOfBuffer());
    TypeSerializerSnapshot<List<Long>> snapshot =
        TypeSerializerSnapshot.readVersionedSnapshot(in, getClass().getClassLoader());
    assertThat(snapshot.restoreSerializer().deserialize(in)).containsExactly(7L);
  }
}
