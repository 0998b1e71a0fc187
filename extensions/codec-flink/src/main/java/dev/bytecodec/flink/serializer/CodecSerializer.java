package dev.bytecodec.flink.serializer;

import dev.bytecodec.CodecException;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/** Writes each value, or null, as a frame that holds its codec's document. */
public final class CodecSerializer<T> extends FreshSerializer<T> {
  private static final long serialVersionUID = 1L;

  private final PortableCodec<T> codec;

  /** Makes the serializer of a codec. */
  public CodecSerializer(PortableCodec<T> codec) {
    this.codec = codec;
  }

  @Override
  public TypeSerializer<T> duplicate() {
    return this;
  }

  @Override
  public @Nullable T copy(@Nullable T from) {
    return from == null ? null : codec.get().decode(codec.get().encode(from));
  }

  @Override
  public void serialize(@Nullable T value, DataOutputView target) throws IOException {
    try {
      Frames.write(value == null ? null : codec.get().encode(value), target);
    } catch (CodecException e) {
      throw new IOException("Cannot write a " + codec + ": " + e.getMessage(), e);
    }
  }

  @Override
  public @Nullable T deserialize(DataInputView source) throws IOException {
    byte[] document = Frames.read(source);
    try {
      return document == null ? null : codec.get().decode(document);
    } catch (CodecException e) {
      throw new IOException("Cannot read back a " + codec + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void copy(DataInputView source, DataOutputView target) throws IOException {
    Frames.copy(source, target);
  }

  @Override
  public TypeSerializerSnapshot<T> snapshotConfiguration() {
    return new CodecSnapshot<>(codec);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodecSerializer<?> that && codec.equals(that.codec);
  }

  @Override
  public int hashCode() {
    return codec.hashCode();
  }
}
