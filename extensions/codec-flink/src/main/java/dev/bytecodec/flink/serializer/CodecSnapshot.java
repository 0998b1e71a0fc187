package dev.bytecodec.flink.serializer;

import java.io.IOException;
import java.util.Objects;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/** What a savepoint keeps of a {@link CodecSerializer}: the names of its classes. */
public final class CodecSnapshot<T> implements TypeSerializerSnapshot<T> {
  private static final int VERSION = 1;

  private @Nullable PortableCodec<T> codec;

  /** Makes one for Flink to read into. */
  public CodecSnapshot() {}

  CodecSnapshot(PortableCodec<T> codec) {
    this.codec = codec;
  }

  @Override
  public int getCurrentVersion() {
    return VERSION;
  }

  @Override
  public void writeSnapshot(DataOutputView out) throws IOException {
    codec().write(out);
  }

  @Override
  public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
    if (version != VERSION) {
      throw new IOException("The state was written by a later codec-flink, as version " + version);
    }
    codec = PortableCodec.read(in, loader);
  }

  @Override
  public TypeSerializer<T> restoreSerializer() {
    return new CodecSerializer<>(codec());
  }

  /** With another registry, Flink reads each value with the old one and writes it with the new. */
  @Override
  public TypeSerializerSchemaCompatibility<T> resolveSchemaCompatibility(
      TypeSerializerSnapshot<T> older) {
    if (!(older instanceof CodecSnapshot<T> old) || !old.codec().type().equals(codec().type())) {
      return TypeSerializerSchemaCompatibility.incompatible();
    }
    return old.codec().equals(codec())
        ? TypeSerializerSchemaCompatibility.compatibleAsIs()
        : TypeSerializerSchemaCompatibility.compatibleAfterMigration();
  }

  private PortableCodec<T> codec() {
    return Objects.requireNonNull(codec, "the snapshot has not been read");
  }
}
