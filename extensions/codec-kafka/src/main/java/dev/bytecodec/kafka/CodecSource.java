package dev.bytecodec.kafka;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** The codec of a serializer or deserializer: given in code, or else found by configuring. */
final class CodecSource<T> {
  /** Tells whether a class has a sealed type above it, whose tag its own codec would not write. */
  private static final ClassValue<Boolean> IS_VARIANT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          boolean variant = isOrIsBelowSealed(type.getSuperclass());
          for (Class<?> parent : type.getInterfaces()) {
            variant |= isOrIsBelowSealed(parent);
          }
          return variant;
        }

        private boolean isOrIsBelowSealed(@Nullable Class<?> type) {
          // The JDK's own, such as ConstantDesc above String, are no wire types.
          return type != null && type.getClassLoader() != null && (type.isSealed() || get(type));
        }
      };

  private final boolean given;
  private volatile @Nullable Codec<T> codec;

  /** Where a serializer without a type finds the codec of each value's class. */
  private volatile @Nullable CodecRegistry untyped;

  CodecSource() {
    given = false;
  }

  CodecSource(Codec<T> codec) {
    this.given = true;
    this.codec = Objects.requireNonNull(codec, "codec");
  }

  void configure(Map<String, ?> configs, boolean isKey) {
    if (!given) {
      codec = new CodecConfig(configs, isKey).codec();
    }
  }

  void configureForWriting(Map<String, ?> configs, boolean isKey) {
    if (given) {
      return;
    }
    CodecConfig config = new CodecConfig(configs, isKey);
    // A user's registry may have subtypes with tags, which the class of a value does not show.
    if (config.namesType() || config.namesRegistry()) {
      codec = config.codec();
    } else {
      untyped = config.registry();
      codec = null;
    }
  }

  Codec<T> codec() {
    Codec<T> current = codec;
    if (current == null) {
      throw new IllegalStateException(
          "No codec: pass one to the constructor, or call configure. Kafka configures only what"
              + " it makes itself, from a class name in its properties");
    }
    return current;
  }

  Codec<T> codecFor(T value) {
    CodecRegistry registry = untyped;
    if (registry == null || codec != null) {
      return codec();
    }
    Class<?> type = value instanceof Enum<?> one ? one.getDeclaringClass() : value.getClass();
    if (IS_VARIANT.get(type) || type.getTypeParameters().length > 0) {
      throw new SerializationException(
          type.getName()
              + " is generic or a variant of a sealed type, so its class does not tell its form:"
              + " set bytecodec.value.type or bytecodec.key.type");
    }
    return registry.get((Type) type);
  }

  @Override
  public String toString() {
    return Objects.toString(codec, "no type");
  }
}
