package dev.bytecodec.flink.evolution;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A made-up value as one version of a type wrote it. It shows what a description does not: how the
 * format resolves a change, and whether the user's code still gives the same bytes and hash code.
 * That code is free to reject a made-up value, which then proves nothing.
 *
 * @param tree the value by its names, whatever the format
 * @param hash its hash code, or null if two decodings of the document are not equal
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are never compared with each other.
record Sample(Value tree, byte[] document, @Nullable Integer hash) {
  private static final Codec<Value> JSON = Codecs.get(Value.class);

  /** Returns a sample for each tree that the codec takes, and writes the same way every time. */
  static <T> List<Sample> of(Codec<T> codec, List<Value> trees) {
    List<Sample> samples = new ArrayList<>();
    for (Value tree : trees) {
      attempt(() -> of(codec, codec.encode(codec.fromValue(tree)))).ifPresent(samples::add);
    }
    return samples;
  }

  private static <T> @Nullable Sample of(Codec<T> codec, byte[] document) {
    T first = codec.decode(document);
    T second = codec.decode(document);
    // A null never reaches the codec, since it has a frame of its own.
    if (first == null || !Arrays.equals(codec.encode(first), document)) {
      return null;
    }
    int hash = Objects.hashCode(first);
    boolean stable = Objects.equals(first, second) && hash == Objects.hashCode(second);
    // As the savepoint will hold it. A tree that JSON cannot hold fails here and not there.
    Value tree = JSON.decode(JSON.encode(codec.toValue(first)));
    return new Sample(tree, document, stable ? hash : null);
  }

  /** Reads the document as a restore would, and notes what goes differently. */
  <T> void check(Codec<T> codec, Function<byte[], T> decoder, Changes changes) {
    Optional<byte[]> expected = attempt(() -> codec.encode(codec.fromValue(tree)));
    Optional<T> value = attempt(() -> decoder.apply(document));
    Optional<byte[]> actual = value.flatMap(read -> attempt(() -> codec.encode(read)));
    if (actual.isPresent() && !Arrays.equals(actual.get(), document) && changes.keepBytes()) {
      changes.rewrite("$", "a value such as " + tree + " is written differently");
    }
    if (hash != null && value.isPresent() && hash != value.get().hashCode()) {
      changes.rehash("a value such as " + tree + " has another hash code");
    }
    if (expected.isPresent()
        && !Arrays.equals(expected.get(), actual.orElse(null))
        && isAlwaysWrittenAs(expected.get(), codec)) {
      String result =
          value
              .flatMap(read -> attempt(() -> "would be read as " + codec.toValue(read)))
              .orElse("could not be read");
      changes.refuse("$", "in " + codec.format().name() + ", a stored " + tree + " " + result);
    }
  }

  /** A default from a method, such as the time or a random id, differs at each decoding. */
  private <T> boolean isAlwaysWrittenAs(byte[] expected, Codec<T> codec) {
    return attempt(() -> Arrays.equals(expected, codec.encode(codec.fromValue(tree))))
        .orElse(false);
  }

  private static <R> Optional<R> attempt(Supplier<@Nullable R> usersCode) {
    try {
      return Optional.ofNullable(usersCode.get());
    } catch (RuntimeException | AssertionError rejected) {
      return Optional.empty();
    }
  }
}
