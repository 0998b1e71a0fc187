package dev.bytecodec.flink.serializer;

import dev.bytecodec.CodecException;
import dev.bytecodec.flink.key.Use;
import java.io.IOException;
import java.util.List;
import org.apache.flink.api.common.InvalidProgramException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/** Writes each value, or null, as a frame that holds its codec's document. */
public final class CodecSerializer<T> extends FreshSerializer<T> {
  private static final long serialVersionUID = 1L;

  private final PortableCodec<T> codec;

  /** Null in a serializer that was shipped by the first release, as in a recovered job graph. */
  private final @Nullable Use use;

  /**
   * Whether it carries state of the first release, whose bytes the current form does not describe.
   */
  private final boolean undescribed;

  /** Makes the serializer of a codec. */
  public CodecSerializer(PortableCodec<T> codec) {
    this(codec, Use.VALUE);
  }

  /**
   * Makes the serializer of a codec for one use.
   *
   * @throws InvalidProgramException if it is for the key of a stream, and cannot be one
   */
  public CodecSerializer(PortableCodec<T> codec, Use use) {
    this(codec, use, false);
    if (use != Use.VALUE) {
      KeyGuard.check(codec, use);
    }
  }

  private CodecSerializer(PortableCodec<T> codec, Use use, boolean undescribed) {
    this.codec = codec;
    this.use = use;
    this.undescribed = undescribed;
  }

  static <T> CodecSerializer<T> undescribed(PortableCodec<T> codec) {
    return new CodecSerializer<>(codec, Use.VALUE, true);
  }

  @Override
  public TypeSerializer<T> duplicate() {
    return this;
  }

  @Override
  public @Nullable T copy(@Nullable T from) {
    return from == null ? null : codec.get().decode(codec.lossless().encode(from));
  }

  @Override
  public void serialize(@Nullable T value, DataOutputView target) throws IOException {
    try {
      Frames.write(value == null ? null : codec.lossless().encode(value), target);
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
    List<byte[]> forms = undescribed ? List.of() : List.of(codec.formBytes());
    return new CodecSnapshot<>(codec, forms, use == null ? Use.VALUE : use);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodecSerializer<?> that && codec.equals(that.codec);
  }

  @Override
  public int hashCode() {
    return codec.hashCode();
  }

  @Override
  public String toString() {
    return "Codec<" + codec + ">";
  }
}
