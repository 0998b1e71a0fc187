package dev.bytecodec.flink;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.TypeRef;
import dev.bytecodec.flink.key.Callers;
import dev.bytecodec.flink.serializer.CodecSerializer;
import dev.bytecodec.flink.serializer.PortableCodec;
import dev.bytecodec.flink.serializer.TypeName;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Names a codec in a form that Flink can ship, and has Flink move and store values with it. It is
 * immutable.
 *
 * <p>A value is encoded and decoded again between operators, so only what its codec writes and
 * reads back survives. A savepoint describes the type's documents: its state is migrated to a later
 * version of the type that can read them, and any other is refused at the restore. A key cannot be
 * migrated, and a job whose {@code keyBy} has a key without a sound hash code is refused.
 *
 * <p>A registry is named by the class of its supplier, which is public and has a public constructor
 * without parameters. The factories throw {@code DefinitionException} for a type that cannot be
 * bound, so such a job fails before it is submitted.
 *
 * @param <T> the type of the values
 */
public final class CodecTypeInfo<T> extends OpaqueTypeInfo<T> {
  private static final long serialVersionUID = 1L;

  private final PortableCodec<T> codec;

  CodecTypeInfo(TypeName type, @Nullable Class<?> registry) {
    codec = new PortableCodec<>(type, registry);
    codec.get();
  }

  /** Returns the information of a class, as JSON. */
  public static <T> CodecTypeInfo<T> of(Class<T> type) {
    return new CodecTypeInfo<>(TypeName.of(type), null);
  }

  /** Returns the information of a class, with the format and settings of a registry. */
  public static <T> CodecTypeInfo<T> of(
      Class<T> type, Class<? extends Supplier<CodecRegistry>> registry) {
    return new CodecTypeInfo<>(TypeName.of(type), Objects.requireNonNull(registry, "registry"));
  }

  /**
   * Returns the information of a generic type, as JSON. The token itself is not kept.
   *
   * @throws IllegalArgumentException if the token has annotations, variables or a generic array
   */
  public static <T> CodecTypeInfo<T> of(TypeRef<T> type) {
    return new CodecTypeInfo<>(TypeName.of(type), null);
  }

  /** As {@link #of(TypeRef)}, with the format and settings of a registry. */
  public static <T> CodecTypeInfo<T> of(
      TypeRef<T> type, Class<? extends Supplier<CodecRegistry>> registry) {
    return new CodecTypeInfo<>(TypeName.of(type), Objects.requireNonNull(registry, "registry"));
  }

  /** Returns the codec, which is generated at its first use in each class loader. */
  public Codec<T> codec() {
    return codec.get();
  }

  @Override
  @SuppressWarnings("unchecked") // The name was made from a class or token of T.
  public Class<T> getTypeClass() {
    return (Class<T>) codec.type().raw();
  }

  @Override
  public TypeSerializer<T> createSerializer(SerializerConfig config) {
    return new CodecSerializer<>(codec, Callers.useOfSerializer());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodecTypeInfo<?> that && codec.equals(that.codec);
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
