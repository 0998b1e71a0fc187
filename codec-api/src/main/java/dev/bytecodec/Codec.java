package dev.bytecodec;

import dev.bytecodec.carry.Budget;
import dev.bytecodec.internal.bytes.Streams;
import dev.bytecodec.internal.jsonschema.JsonSchemas;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes and encodes one type in one format.
 *
 * <p>A codec is immutable and thread-safe, and may be used again from an adapter, constructor or
 * accessor that it calls. Each input but a stream of lines holds exactly one document, and none is
 * ever changed.
 *
 * <p>For bad input, {@code decode} throws a {@link DecodeException} with the first problem, and
 * {@code tryDecode} returns all of them. On good input the two cost the same. On bad input {@code
 * tryDecode} reads the document a second time, so constructors and adapters may run twice.
 *
 * <p>A value that cannot be written is an {@link EncodeException}, and then nothing of it has
 * reached the target.
 *
 * @param <T> the type of the values
 */
public final class Codec<T extends @Nullable Object> {
  final Runner runner;
  private final Format format;
  private final Limits limits;

  Codec(Runner runner) {
    this.runner = runner;
    this.format = runner.format;
    this.limits = runner.limits;
  }

  /** Decodes a whole array, in place. */
  public T decode(byte[] bytes) {
    return runner.decode(reader(bytes, 0, bytes.length));
  }

  /**
   * Decodes a range of an array, in place. The offsets of problems count from the start of the
   * range.
   *
   * @throws IndexOutOfBoundsException if the range is not within the array
   */
  public T decode(byte[] bytes, int offset, int length) {
    return runner.decode(open(bytes, offset, length));
  }

  /**
   * Decodes a buffer from its position to its limit, and moves neither. A heap buffer is read in
   * place; a direct or read-only one is copied once.
   */
  public T decode(ByteBuffer buffer) {
    return runner.decode(open(buffer));
  }

  /**
   * Decodes text. The offsets of problems count the bytes of its UTF-8 form.
   *
   * @throws UnsupportedOperationException if the format is binary
   */
  public T decode(String text) {
    return runner.decode(open(text));
  }

  /**
   * Reads a stream to its end, up to {@link Limits#maxStreamBytes()}, and decodes it. The stream is
   * left open.
   *
   * @throws UncheckedIOException if the stream fails
   */
  public T decode(InputStream stream) {
    byte[] bytes = readAll(stream);
    return bytes == null ? this.<T>streamTooLong().value() : decode(bytes);
  }

  /**
   * Decodes a raw value, in place if it is in this codec's format. Problems are placed within the
   * value.
   */
  public T decode(RawValue raw) {
    return TreeConversions.decode(runner, raw);
  }

  /** As {@link #decode(byte[])}, but returns all problems instead of throwing the first. */
  public Result<T> tryDecode(byte[] bytes) {
    return runner.tryDecode(reader(bytes, 0, bytes.length));
  }

  /**
   * As {@link #decode(byte[], int, int)}, but returns all problems instead of throwing the first.
   */
  public Result<T> tryDecode(byte[] bytes, int offset, int length) {
    return runner.tryDecode(open(bytes, offset, length));
  }

  /** As {@link #decode(ByteBuffer)}, but returns all problems instead of throwing the first. */
  public Result<T> tryDecode(ByteBuffer buffer) {
    return runner.tryDecode(open(buffer));
  }

  /** As {@link #decode(String)}, but returns all problems instead of throwing the first. */
  public Result<T> tryDecode(String text) {
    return runner.tryDecode(open(text));
  }

  /** As {@link #decode(InputStream)}, but returns all problems instead of throwing the first. */
  public Result<T> tryDecode(InputStream stream) {
    byte[] bytes = readAll(stream);
    return bytes == null ? streamTooLong() : tryDecode(bytes);
  }

  /** As {@link #decode(RawValue)}, but returns all problems instead of throwing the first. */
  public Result<T> tryDecode(RawValue raw) {
    return TreeConversions.tryDecode(runner, raw);
  }

  /**
   * Decodes JSON Lines, or any values that follow each other, as they are asked for. Only about the
   * largest value is held in memory, and {@link Limits#maxStreamBytes()} bounds each. Problems are
   * placed in the whole stream, with paths that start at their value.
   *
   * <p>Closing the result closes the source. Its operations throw {@link DecodeException} on
   * reaching a bad value, and {@link UncheckedIOException} if the source fails. Constructors and
   * adapters may run twice for a value that is bad, or that takes more than one line.
   *
   * @throws UnsupportedOperationException if the format is not JSON
   */
  public Stream<T> decodeLines(InputStream stream) {
    return Feed.<T>ofValues(runner).pull(stream);
  }

  /**
   * As {@link #decodeLines}, for the elements of one array. Paths start at the array. Constructors
   * and adapters may run twice for the parts of any element.
   */
  public Stream<T> decodeElements(InputStream stream) {
    return Feed.<T>ofElements(runner).pull(stream);
  }

  /**
   * As {@link #decodeLines}, but takes each line that is not blank as one value, and carries on
   * past those that are bad or too long.
   */
  public Stream<Line<T>> tryDecodeLines(InputStream stream) {
    return Feed.<T>ofLines(runner).pull(stream);
  }

  /** As {@link #decodeLines}, for input that the caller feeds in chunks. */
  public PushDecoder pushLines(Consumer<? super T> consumer) {
    return new PushDecoder(Feed.<T>ofValues(runner), consumer);
  }

  /** As {@link #decodeElements}, for input that the caller feeds in chunks. */
  public PushDecoder pushElements(Consumer<? super T> consumer) {
    return new PushDecoder(Feed.<T>ofElements(runner), consumer);
  }

  /** As {@link #tryDecodeLines}, for input that the caller feeds in chunks. */
  public PushDecoder tryPushLines(Consumer<? super Line<T>> consumer) {
    return new PushDecoder(Feed.<T>ofLines(runner), consumer);
  }

  /** Encodes a value into a new array. */
  public byte[] encode(T value) {
    return Encoding.toBytes(runner, value);
  }

  /**
   * Encodes a value in memory, then hands it to a stream in one write. The stream is neither
   * flushed nor closed.
   *
   * @throws UncheckedIOException if the stream fails
   */
  public void encode(T value, OutputStream stream) {
    Encoding.toStream(runner, value, stream);
  }

  /**
   * Encodes a value at a buffer's position, and moves the position past it.
   *
   * @throws EncodeException also if the buffer has too little room, with a {@link
   *     BufferOverflowException} as its cause; the buffer is then unchanged
   */
  public void encode(T value, ByteBuffer buffer) {
    Encoding.toBuffer(runner, value, buffer);
  }

  /**
   * Encodes a value as text.
   *
   * @throws UnsupportedOperationException if the format is binary
   */
  public String encodeToString(T value) {
    requireTextFormat();
    return Encoding.toText(runner, value);
  }

  /**
   * Writes JSON Lines: each value on one line that ends in LF, even if the format is pretty. Each
   * reaches the stream in one write as soon as it is encoded, so give a file a buffer. The stream
   * is neither flushed nor closed.
   *
   * @throws EncodeException with a path that starts with the value's index; those before it have
   *     been written, and nothing of it
   * @throws UncheckedIOException if the stream fails
   * @throws UnsupportedOperationException if the format is not JSON
   */
  public void encodeLines(Iterable<? extends T> values, OutputStream stream) {
    StreamWriter.lines(runner, values::forEach, stream);
  }

  /** As {@link #encodeLines(Iterable, OutputStream)}. The values are consumed, and not closed. */
  public void encodeLines(Stream<? extends T> values, OutputStream stream) {
    StreamWriter.lines(runner, values::forEachOrdered, stream);
  }

  /**
   * As {@link #encodeLines(Iterable, OutputStream)}, but writes the array that a list of the values
   * would be. After a failure the array is left open, so that nobody takes it for whole.
   */
  public void encodeElements(Iterable<? extends T> values, OutputStream stream) {
    StreamWriter.elements(runner, values::forEach, stream);
  }

  /**
   * As {@link #encodeElements(Iterable, OutputStream)}. The values are consumed, and not closed.
   */
  public void encodeElements(Stream<? extends T> values, OutputStream stream) {
    StreamWriter.elements(runner, values::forEachOrdered, stream);
  }

  /** Returns the tree of what {@link #encode} would write. */
  public Value toValue(T value) {
    return TreeConversions.toValue(runner, value);
  }

  /**
   * Converts a tree as {@link #decode} would its document. Problems have their paths, but lines
   * mean nothing. A {@link TypedFormat} has no document for some trees that do not suit the type;
   * those are converted as JSON.
   *
   * @throws EncodeException if the tree is no document, as the missing value is not
   */
  public T fromValue(Value tree) {
    return TreeConversions.fromValue(runner, tree);
  }

  /**
   * Returns a codec that is this one, but whose adapters can get the given object from {@link
   * Decoder#state} and {@link Encoder#state}, as well as those given before. It generates nothing,
   * so one can be made for each call.
   */
  public Codec<T> withState(Object state) {
    return new Codec<>(runner.withState(Objects.requireNonNull(state, "state")));
  }

  /**
   * Returns the shape of this codec's documents as data, with the registry's settings applied. It
   * is worked out anew for each call.
   */
  public Description describe() {
    return runner.bound.describe();
  }

  /**
   * Returns a JSON Schema, in the 2020-12 dialect, of what {@code decode} accepts as JSON. So it
   * allows aliases, unknown keys and coerced forms, which are never written. Named types are under
   * {@code $defs}, by their names in {@link #describe}. It is worked out anew for each call, and
   * later releases may say the same in other keywords.
   *
   * <p>A document can fit the schema and still be refused for these reasons, which a schema does
   * not state:
   *
   * <ul>
   *   <li>Its text: the encoding, the {@link Limits}, and a repeated key, also where the two differ
   *       in case or spell the same map key in two ways.
   *   <li>The user's code: a creator, setter, collection, check or adapter, a constraint without
   *       keywords, or an initialiser that leaves null. An adapter has the schema of its wire type,
   *       and without one accepts anything.
   *   <li>Constraints on a coerced form, on a key that is no string, on a flattened field, on what
   *       an adapter makes, on a default, or on the null of a named type.
   *   <li>Calendars and the like: the length of a month, the names of zones, a
   *       {@code @TimePattern}, the range and precision of years, offsets, amounts of time and
   *       times as numbers, the grammar of a URI, the length of base64, and a {@code char} beyond
   *       U+FFFF.
   *   <li>The range of a {@code float} or {@code double}. For a number in a string or key, any
   *       range, and whether one with an exponent is whole.
   *   <li>Which key is the first of several, where an external tag has untagged variants beside it.
   *   <li>What a type holds when it holds itself with nothing around it, as the bare element of a
   *       coerced list may.
   *   <li>An optional, flattened group that is there only by the keys of its map.
   * </ul>
   *
   * <p>The schema refuses nothing that strict JSON decoding accepts, with two provisos. {@code
   * format} is a hint, as the dialect has it: a validator that is told to assert it refuses some
   * spellings that are read here, such as the offset {@code +0545}. And the keywords of a
   * constraint judge the document, where the constraint judges the decoded value: a string's length
   * is counted in code points and not in {@code char}s, a set's size with its repeats, and a number
   * before it is rounded to a {@code float} or {@code double}.
   */
  public Value jsonSchema() {
    return JsonSchemas.of(describe());
  }

  /** Returns the wire format. */
  public Format format() {
    return format;
  }

  /** Returns the limits of this codec's registry. */
  public Limits limits() {
    return limits;
  }

  private WireReader open(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return reader(bytes, offset, offset + length);
  }

  private WireReader reader(byte[] bytes, int from, int to) {
    return Budget.measured(format.borrowReader(bytes, from, to, limits), to - from);
  }

  private WireReader open(ByteBuffer buffer) {
    if (buffer.hasArray()) {
      return open(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
    }
    byte[] copy = new byte[buffer.remaining()];
    buffer.get(buffer.position(), copy);
    return open(copy, 0, copy.length);
  }

  private WireReader open(String text) {
    requireTextFormat();
    return Budget.measured(format.reader(text, limits), text.length());
  }

  /** Returns the rest of a stream, or null if it is too long. */
  private byte @Nullable [] readAll(InputStream stream) {
    try {
      return Streams.readAll(stream, limits.maxStreamBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <R extends @Nullable Object> Result<R> streamTooLong() {
    ReadFailure failure =
        new ReadFailure(ReadFailure.Reason.LIMIT_EXCEEDED, 0)
            .summary("the stream is longer than " + limits.maxStreamBytes() + " bytes")
            .hint("raise Limits.withMaxStreamBytes to read it");
    return ProblemWriter.refusedWhole(failure);
  }

  private void requireTextFormat() {
    if (!format.isText()) {
      throw new UnsupportedOperationException(
          format.name() + " is binary: use bytes, not a String");
    }
  }

  @Override
  public String toString() {
    return "Codec<" + runner.bound.type() + "> for " + format;
  }
}
