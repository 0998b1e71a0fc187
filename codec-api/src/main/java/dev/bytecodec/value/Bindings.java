package dev.bytecodec.value;

import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.Replay;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The code for this package's types. The generator calls {@link #of} by reflection, so that none of
 * it is public.
 */
final class Bindings {
  private Bindings() {}

  /**
   * Returns the binding of {@link Text}, {@link RawValue}, or {@link Value} or one of its kinds.
   */
  static Binding of(Class<?> type, Format format) {
    return type == Text.class
        ? new TextBinding()
        : type == RawValue.class ? new RawBinding(format) : new TreeBinding(type);
  }

  private static final class TextBinding extends Binding {
    @Override
    public Object read(WireReader in) {
      Slice slice = in.tryBorrowString();
      return slice == null
          ? Text.of(in.readString())
          : new Text(slice.bytes(), slice.from(), slice.to());
    }

    @Override
    public void write(WireWriter out, @Nullable Object value) {
      out.writeString(Objects.requireNonNull(value).toString());
    }
  }

  private static final class RawBinding extends Binding {
    private final Format format;

    RawBinding(Format format) {
      this.format = format;
    }

    @Override
    public Object read(WireReader in) {
      long start = in.mark();
      Replay replay = Replay.inTrial(in);
      if (replay == null) {
        in.skipValue();
      } else {
        replay.skip(in);
      }
      Slice slice = in.sliceSince(start);
      if (slice != null) {
        return new RawValue(format, slice);
      }
      in.rewind(start);
      return asJson(TreeBinding.readValue(in), start);
    }

    private static RawValue asJson(Value tree, long start) {
      try (WireWriter out = Json.strict().writer(Unbounded.INSTANCE)) {
        TreeBinding.writeValue(out, tree);
        int size = out.finish();
        return new RawValue(Json.strict(), new Slice(Arrays.copyOf(out.buffer(), size), 0, size));
      } catch (WriteFailure e) {
        throw new ReadFailure(ReadFailure.Reason.INVALID_VALUE, start)
            .summary("this raw value would be kept as JSON, and " + e.getMessage());
      }
    }

    @Override
    public void write(WireWriter out, @Nullable Object value) {
      RawValue raw = (RawValue) Objects.requireNonNull(value);
      if (raw.format().readerClass() != format.readerClass() || !out.tryWriteRaw(raw.slice)) {
        TreeBinding.writeValue(out, raw.toValue());
      }
    }
  }
}
