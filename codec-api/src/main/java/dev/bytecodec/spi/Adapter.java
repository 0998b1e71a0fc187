package dev.bytecodec.spi;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Handwritten decoding and encoding of one type, which works in every format.
 *
 * <pre>{@code
 * // {"sink-1":{"topics":["a"]}}, where the key is the name
 * public Topics decode(Decoder in) {
 *   MapAccess map = in.readMap();
 *   String name = map.nextKey();
 *   if (name == null) throw in.invalidValue("a sink needs a name");
 *   return new Topics(name, map.value().read(Body.class).topics());
 * }
 *
 * public void encode(Encoder out, Topics value) {
 *   out.writeMap().key(value.name()).write(Body.class, new Body(value.topics()));
 * }
 * }</pre>
 *
 * <p>An adapter must be thread-safe, and free of side effects: untagged types and {@code tryDecode}
 * may decode a value more than once. Whatever it throws is reported at the value's place, and kept
 * as the cause, except that an {@code Error} or a {@code DefinitionException} reaches the caller as
 * it is.
 *
 * <p>An adapter also reads and writes map keys, as keys of its {@link #wireType}. If it has none,
 * or one that cannot be a key, a map with such keys is refused when its codec is made, even if the
 * type could be a key without the adapter. In a registry with a {@link Dialect}, only an adapter
 * that {@code @With} names is used for keys.
 *
 * @param <T> the type that it reads and writes
 */
public interface Adapter<T> {
  /** Reads exactly one value, and returns it, never null. */
  T decode(Decoder in);

  /** Writes exactly one value. */
  void encode(Encoder out, T value);

  /**
   * Returns the type whose wire form this adapter has, if there is one, for map keys and for a
   * codec's description.
   */
  default @Nullable TypeToken<?> wireType() {
    return null;
  }

  /**
   * Returns an adapter that writes a type as another one, through a function for each direction.
   */
  static <T, W> Adapter<T> via(
      Class<W> wireType,
      Function<? super W, ? extends T> decode,
      Function<? super T, ? extends W> encode) {
    return via(TypeToken.of(wireType), decode, encode);
  }

  /** As {@link #via(Class, Function, Function)}, for a generic type. */
  static <T, W> Adapter<T> via(
      TypeToken<W> wireType,
      Function<? super W, ? extends T> decode,
      Function<? super T, ? extends W> encode) {
    // A codec is found faster by a class than by a token.
    Class<W> plain = wireType instanceof ClassToken<W> token ? token.rawType() : null;
    return new Adapter<>() {
      @Override
      public T decode(Decoder in) {
        return decode.apply(plain != null ? in.read(plain) : in.read(wireType));
      }

      @Override
      public void encode(Encoder out, T value) {
        if (plain != null) {
          out.write(plain, encode.apply(value));
        } else {
          out.write(wireType, encode.apply(value));
        }
      }

      @Override
      public TypeToken<?> wireType() {
        return wireType;
      }
    };
  }
}
