package dev.bytecodec.flink.serializer;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/**
 * A codec that travels as its type and the class of its registry's supplier, and is generated anew
 * wherever it arrives. Flink resolves both in the job's class loader. It is thread-safe.
 */
public final class PortableCodec<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Kept with the supplier's class, so that it goes when the job's class loader does. */
  private static final ClassValue<CodecRegistry> REGISTRIES =
      new ClassValue<>() {
        @Override
        protected CodecRegistry computeValue(Class<?> supplier) {
          try {
            return (CodecRegistry) ((Supplier<?>) supplier.getConstructor().newInstance()).get();
          } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                supplier.getName() + " needs to be public, and to be made without arguments", e);
          }
        }
      };

  private final TypeName type;
  private final @Nullable Class<?> registry;
  private transient volatile @Nullable Codec<T> codec;

  /** Names a codec, which is of the default registry if no supplier is given. */
  public PortableCodec(TypeName type, @Nullable Class<?> registry) {
    this.type = type;
    this.registry = registry;
  }

  static <T> PortableCodec<T> read(DataInputView in, ClassLoader loader) throws IOException {
    TypeName type = TypeName.read(in, loader);
    return new PortableCodec<>(type, in.readBoolean() ? TypeName.load(in.readUTF(), loader) : null);
  }

  void write(DataOutputView out) throws IOException {
    type.write(out);
    out.writeBoolean(registry != null);
    if (registry != null) {
      out.writeUTF(registry.getName());
    }
  }

  /** Returns the type. */
  public TypeName type() {
    return type;
  }

  /** Returns the codec. */
  public Codec<T> get() {
    Codec<T> current = codec;
    if (current == null) {
      current =
          registry == null
              ? Codecs.get(type.toType())
              : REGISTRIES.get(registry).get(type.toType());
      codec = current;
    }
    return current;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PortableCodec<?> that
        && type.equals(that.type)
        && Objects.equals(registry, that.registry);
  }

  @Override
  public int hashCode() {
    return type.toString().hashCode();
  }

  @Override
  public String toString() {
    return type + (registry == null ? "" : " by " + registry.getName());
  }
}
