package dev.bytecodec.tests.fuzz;

import static dev.bytecodec.tests.fuzz.Laws.require;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.internal.InputPath;
import dev.bytecodec.tck.internal.PortableCatalog;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.msgpack.core.MessageUnpacker;

/**
 * The binary readers that are fuzzed. Each input is skipped, read as a tree and read by generated
 * code, and the three have to agree on whether it is well-formed.
 */
@SuppressWarnings("ImmutableEnumChecker") // Registries are immutable.
enum BinaryTarget {
  CBOR(Cbor.format()),
  MSGPACK(MessagePack.format());

  private static final Set<Problem.Kind> FATAL =
      Set.of(Problem.Kind.SYNTAX, Problem.Kind.END_OF_INPUT, Problem.Kind.LIMIT_EXCEEDED);

  private final CodecRegistry registry;

  /** Output may be longer or deeper than its input. */
  private final CodecRegistry roomy;

  BinaryTarget(Format format) {
    Limits wide =
        Limits.defaults().withMaxDepth(2_000).withMaxNumberLength(20_000).withMaxExponent(20_000);
    this.registry = Codecs.builder().format(format).build();
    this.roomy = Codecs.builder().format(format).limits(wide).build();
  }

  /** Returns the sample catalog, and each well-formed JSON seed in this format. */
  List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    seeds.add(registry.get(Catalog.class).encode(PortableCatalog.sample()));
    for (Path seed : SeedsTest.seeds().toList()) {
      byte[] json = PortableCatalog.withoutHalves(Files.readAllBytes(seed));
      Result<Catalog> typed = Codecs.get(Catalog.class).tryDecode(json);
      Result<Value> tree = Codecs.get(Value.class).tryDecode(json);
      if (tree.isOk()) {
        seeds.add(registry.get(Value.class).encode(tree.value()));
        if (typed.isOk()) {
          seeds.add(registry.get(Catalog.class).encode(typed.value()));
        }
      }
    }
    return seeds;
  }

  /** Checks one input, and returns whether it was accepted as a catalog. */
  boolean check(byte[] input) {
    Result<RawValue> span = Proportion.tryDecode(registry.get(RawValue.class), input);
    boolean wellFormed = !isFatal(span);
    if (wellFormed && this == MSGPACK) {
      require(isOneMessage(input), "only what msgpack-core skips is accepted", span);
    }
    check(Value.class, input, wellFormed);
    return check(Catalog.class, input, wellFormed);
  }

  private <T> boolean check(Class<T> type, byte[] input, boolean wellFormed) {
    return checkReading(registry.get(type), roomy.get(type), input, wellFormed).isOk();
  }

  /** Checks one codec on an input, given another with room for whatever the first reads. */
  static <T> Result<T> checkReading(
      Codec<T> codec, Codec<T> wide, byte[] input, boolean wellFormed) {
    Result<T> result = Proportion.tryDecode(codec, input);
    // An Object may hold a byte array, which is equal to no other.
    BiPredicate<T, T> same = (a, b) -> a.equals(b) || Arrays.equals(wide.encode(a), wide.encode(b));
    Laws.checkDecodeAgrees(codec, input, result, same);
    require(
        InputPath.RANGE_AMONG_CONTINUATIONS
            .tryDecode(codec, input)
            .problems()
            .equals(result.problems()),
        "the bytes around a range do not count",
        result);
    if (result.isOk()) {
      require(wellFormed, "what is read can be skipped", result);
      T again = wide.decode(wide.encode(result.value()));
      require(
          same.test(again, result.value()), "a value comes back from its encoding", result, again);
    } else {
      Laws.checkOrder(input, result, wellFormed);
    }
    return result;
  }

  static boolean isFatal(Result<?> result) {
    return result.problems().stream().anyMatch(problem -> FATAL.contains(problem.kind()));
  }

  private static boolean isOneMessage(byte[] input) {
    try (MessageUnpacker in = org.msgpack.core.MessagePack.newDefaultUnpacker(input)) {
      in.skipValue();
      return !in.hasNext();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
