package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.json.Json;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tests.support.InputPath;
import dev.bytecodec.tests.support.Samples;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A format as the {@link Contract} sees it: with its peer, and with each way that it differs. */
final class Wire {
  static final Wire JSON =
      new Wire(
          Json.strict(),
          StreamPeer.JSON,
          Departure.NO_NAN,
          Departure.BYTES_ARE_TEXT,
          Departure.HOLDS_HALF_PAIRS);
  static final Wire CBOR = new Wire(Cbor.format(), StreamPeer.CBOR);
  static final Wire MESSAGE_PACK = new Wire(MessagePack.format(), StreamPeer.MESSAGE_PACK);

  /** A longer document is cut at evenly spread places rather than at each. */
  private static final int MAX_CUTS = 500;

  private static final int MAX_OPEN_ENDED_CUTS = 20;

  private record Example(Class<?> type, String json) {}

  final Format format;
  private final Peer peer;
  private final Set<Departure> departures;
  private final Map<Example, Instead> exceptions = new HashMap<>();
  private final CodecRegistry registry;

  Wire(Format format, Peer peer, Departure... departures) {
    this.format = format;
    this.peer = peer;
    this.departures = Set.of(departures);
    this.registry = builder().build();
  }

  /**
   * States what happens to one document of the contract, given by its raw type and its JSON, and
   * returns this.
   */
  Wire except(Class<?> type, String json, Instead instead) {
    exceptions.put(new Example(type, json), instead);
    return this;
  }

  @Nullable Instead exceptionFor(Class<?> type, String json) {
    return exceptions.get(new Example(type, json));
  }

  boolean has(Departure departure) {
    return departures.contains(departure);
  }

  CodecRegistry.Builder builder() {
    return Codecs.builder().format(format);
  }

  <T> Codec<T> codec(Class<T> type) {
    return registry.get(type);
  }

  <T> Codec<T> codec(TypeRef<T> type) {
    return registry.get(type);
  }

  <T> Subject<T> subject(Class<T> type) {
    return subject(registry, type);
  }

  <T> Subject<T> subject(CodecRegistry own, Class<T> type) {
    return new Subject<>(this, own, type, type);
  }

  <T> Subject<T> subject(TypeRef<T> type) {
    ParameterizedType token = (ParameterizedType) type.getClass().getGenericSuperclass();
    return new Subject<>(this, registry, token.getActualTypeArguments()[0], type.rawType());
  }

  /** Returns the peer's spelling of a JSON document, given with single quotes. */
  byte[] document(Codec<?> codec, String json) {
    try {
      return peer.write(Samples.json(json), codec);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that the peer finds the content of a JSON document in one that was written. */
  void assertHolds(Codec<?> codec, byte[] document, String json) {
    try {
      peer.assertHolds(document, Samples.json(json), codec);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks a document on every input path, and what becomes of each truncation of it. */
  <T> void assertDecodes(Codec<T> codec, byte[] document, T value) {
    for (InputPath path : InputPath.values()) {
      if (path != InputPath.STRING || format.isText()) {
        assertThat(path.decode(codec, document)).as("%s", path).isEqualTo(value);
      }
    }
    boolean open = has(Departure.OPEN_ENDED);
    int step = 1 + document.length / (open ? MAX_OPEN_ENDED_CUTS : MAX_CUTS);
    for (int length = 0; length < document.length; length += step) {
      Result<T> cut = codec.tryDecode(document, 0, length);
      if (open) {
        long end = length;
        assertThat(cut.problems()).allMatch(problem -> problem.offset() <= end);
      } else {
        assertThat(cut.problems())
            .as("the first %d bytes", length)
            .last()
            .extracting(Problem::kind)
            .isEqualTo(Problem.Kind.END_OF_INPUT);
      }
    }
  }

  /** Checks the kind and path of each problem, and that {@code decode} throws one of them. */
  static List<Problem> assertProblems(Codec<?> codec, byte[] document, String... places) {
    List<Problem> problems = problemsOf(codec, document);
    assertThat(Samples.places(problems)).as("%s", problems).containsExactly(places);
    return problems;
  }

  /** Returns the problems of a bad document, which are the same however it is decoded. */
  static List<Problem> problemsOf(Codec<?> codec, byte[] document) {
    List<Problem> problems = codec.tryDecode(document).problems();
    assertThat(problems).as("the problems").isNotEmpty();
    assertThat(InputPath.RANGE_AMONG_DIGITS.tryDecode(codec, document).problems())
        .isEqualTo(problems);
    assertThat(problems)
        .containsAll(
            catchThrowableOfType(DecodeException.class, () -> codec.decode(document)).problems());
    return problems;
  }
}
