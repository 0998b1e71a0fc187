package dev.bytecodec.flink.serializer;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Ignored;
import dev.bytecodec.flink.evolution.Respellings;
import dev.bytecodec.flink.evolution.StoredForm;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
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
  private transient volatile @Nullable Codec<T> lossless;
  private transient volatile @Nullable StoredForm form;
  private transient volatile byte @Nullable [] formBytes;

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
      current = codecOf(type.toType());
      codec = current;
    }
    return current;
  }

  /** Returns the codec, made to refuse an instance of a subclass that it would not read back. */
  Codec<T> lossless() {
    Codec<T> current = lossless;
    if (current == null) {
      current = get().withState(Ignored.REFUSE);
      lossless = current;
    }
    return current;
  }

  private <V> Codec<V> codecOf(Type wanted) {
    return registry == null ? Codecs.get(wanted) : REGISTRIES.get(registry).get(wanted);
  }

  /** Returns what the first release wrote with other bytes. */
  List<String> respellings() {
    return Respellings.in(get(), this::codeOf);
  }

  /** The constant is put in a map, since not every format has documents that are scalars. */
  private Value codeOf(Enum<?> constant) {
    List<TypeName> entry =
        List.of(TypeName.of(String.class), TypeName.of(constant.getDeclaringClass()));
    return codecOf(new TypeName(Map.class, entry)).toValue(Map.of("code", constant)).get("code");
  }

  /** Returns what the codec writes, as a savepoint describes it. */
  StoredForm form() {
    StoredForm current = form;
    if (current == null) {
      // Read back, so that it is compared with stored forms on equal terms.
      current = StoredForm.fromBytes(formBytes());
      form = current;
    }
    return current;
  }

  /** Returns the form as a savepoint holds it. It is made once, and not at each checkpoint. */
  byte[] formBytes() {
    byte[] current = formBytes;
    if (current == null) {
      current = StoredForm.of(get(), () -> codecOf(Value.class), this::codeOf).toBytes();
      formBytes = current;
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
