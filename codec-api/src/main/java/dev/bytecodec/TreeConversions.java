package dev.bytecodec;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import org.jspecify.annotations.Nullable;

/** Converts between the values of a codec and trees or raw values, by way of a document. */
final class TreeConversions {
  private TreeConversions() {}

  static Value toValue(Runner runner, @Nullable Object value) {
    return trees(runner).decode(Encoding.toBytes(runner, value));
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // T is that of the calling codec.
  static <T extends @Nullable Object> T fromValue(Runner runner, Value tree) {
    byte[] document;
    try {
      document = trees(runner).encode(tree);
    } catch (EncodeException e) {
      if (!(runner.format instanceof TypedFormat)) {
        throw e;
      }
      return fromValue(runner.forJson(), tree);
    }
    return new Codec<T>(runner).decode(document);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // T is that of the calling codec.
  static <T extends @Nullable Object> T decode(Runner runner, RawValue raw) {
    return isReadable(runner, raw)
        ? runner.<T>decode(open(raw, runner))
        : TreeConversions.<T>tryDecode(runner, raw).value();
  }

  static <T extends @Nullable Object> Result<T> tryDecode(Runner runner, RawValue raw) {
    if (isReadable(runner, raw)) {
      return runner.tryDecode(open(raw, runner));
    }
    byte[] converted;
    try {
      converted = trees(runner).encode(raw.toValue());
    } catch (IllegalStateException | EncodeException e) {
      return ProblemWriter.refusedWhole(
          new ReadFailure(ReadFailure.Reason.INVALID_VALUE, 0)
              .summary("the raw value has no form in " + runner.format));
    }
    return new Codec<T>(runner).tryDecode(converted);
  }

  private static WireReader open(RawValue raw, Runner runner) {
    return Budget.measured(raw.reader(runner.limits), raw.size());
  }

  private static boolean isReadable(Runner runner, RawValue raw) {
    return raw.format().readerClass() == runner.format.readerClass();
  }

  private static Codec<Value> trees(Runner runner) {
    return new Codec<>(runner.forTrees());
  }
}
