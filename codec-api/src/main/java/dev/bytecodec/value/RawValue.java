package dev.bytecodec.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.engine.Replay;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One value that was checked but not decoded: the exact span of the input. It can be decoded later
 * with {@code Codec.decode(RawValue)}, and its own format writes it back unchanged.
 *
 * <p><b>Lifetime.</b> It points into the array or heap buffer that was decoded, so it is valid only
 * while those bytes stay unchanged, and it keeps all of them in memory. {@link #detach} ends both
 * ties. Input that the library copied or converted (a string, a stream, a direct buffer) is never
 * reused, so a value from it stays valid.
 *
 * <p>Two raw values are equal if they have the same bytes in the same format, as told by {@link
 * Format#readerClass}.
 */
public final class RawValue {
  private final Slice slice;

  private final Format format;

  private RawValue(Format format, Slice slice) {
    this.format = format;
    this.slice = slice;
  }

  /**
   * Returns the raw value of a JSON text, without the white space around it.
   *
   * @throws IllegalArgumentException if the text is not one valid JSON value
   */
  public static RawValue ofJson(String json) {
    try (WireReader in = Json.strict().reader(json, Unbounded.INSTANCE)) {
      long start = in.mark();
      in.skipValue();
      Slice slice = Objects.requireNonNull(in.sliceSince(start));
      in.finish();
      return new RawValue(Json.strict(), slice);
    } catch (ReadFailure | StackOverflowError e) {
      throw new IllegalArgumentException("not a JSON value: " + Excerpts.describe(e), e);
    }
  }

  /**
   * For code that drives a format itself: checks the next value and keeps its bytes, or throws
   * {@link ReadFailure}. A value whose bytes cannot stand alone is kept as JSON.
   *
   * @param format the reader's format
   */
  public static RawValue readFrom(WireReader in, Format format) {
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
    return asJson(Value.readFrom(in), start);
  }

  private static RawValue asJson(Value tree, long start) {
    try (WireWriter out = Json.strict().writer(Unbounded.INSTANCE)) {
      tree.writeTo(out);
      int size = out.finish();
      return new RawValue(Json.strict(), new Slice(Arrays.copyOf(out.buffer(), size), 0, size));
    } catch (WriteFailure e) {
      throw new ReadFailure(ReadFailure.Reason.INVALID_VALUE, start)
          .summary("this raw value would be kept as JSON, and " + e.getMessage());
    }
  }

  /**
   * For code that drives a format itself: writes the bytes as they are if the writer takes them,
   * and else the value that they stand for, or throws {@link WriteFailure}.
   *
   * @param target the writer's format
   */
  public void writeTo(WireWriter out, Format target) {
    if (format.readerClass() != target.readerClass() || !out.tryWriteRaw(slice)) {
      toValue().writeTo(out);
    }
  }

  /** Returns a reader of the bytes in place, for the caller to close. */
  public WireReader reader(Bounds bounds) {
    return format.reader(slice.bytes(), slice.from(), slice.to(), bounds);
  }

  /** Returns the format that the bytes are in. */
  public Format format() {
    return format;
  }

  /** Returns the number of bytes. */
  public int size() {
    return slice.to() - slice.from();
  }

  /** Returns a read-only view of the bytes, without a copy. */
  public ByteBuffer asByteBuffer() {
    return ByteBuffer.wrap(slice.bytes(), slice.from(), size()).slice().asReadOnlyBuffer();
  }

  /** Returns a copy of the bytes. */
  public byte[] toByteArray() {
    return Arrays.copyOfRange(slice.bytes(), slice.from(), slice.to());
  }

  /** Returns an equal value with bytes of its own. */
  public RawValue detach() {
    return new RawValue(format, new Slice(toByteArray(), 0, size()));
  }

  /**
   * Returns the value as a tree.
   *
   * @throws IllegalStateException if the input has been changed since, or it holds what a tree
   *     cannot: a number too large, or something that only its own format knows
   */
  public Value toValue() {
    try (WireReader in = reader(Unbounded.INSTANCE)) {
      return ValueTrees.readValue(in);
    } catch (ReadFailure e) {
      throw new IllegalStateException("the raw value cannot be read: " + e.getMessage(), e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RawValue that
        && format.readerClass() == that.format.readerClass()
        && asByteBuffer().equals(that.asByteBuffer());
  }

  @Override
  public int hashCode() {
    return asByteBuffer().hashCode();
  }

  /** Returns the exact text, or for a binary format the value as JSON or, failing that, in hex. */
  @Override
  public String toString() {
    if (format.isText()) {
      return new String(slice.bytes(), slice.from(), size(), UTF_8);
    }
    try {
      return toValue().toString();
    } catch (IllegalStateException noTree) {
      return HexFormat.of().formatHex(slice.bytes(), slice.from(), slice.to());
    }
  }
}
