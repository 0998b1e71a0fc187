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
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The formats that the contract holds for. To add one, list it here with a peer that spells JSON
 * documents in it, and with each way in which it departs from the rest.
 */
enum Wire {
  JSON(
      Json.strict(),
      Peer.JSON,
      Departure.NO_NAN,
      Departure.BYTES_ARE_TEXT,
      Departure.HOLDS_HALF_PAIRS),
  CBOR(Cbor.format(), Peer.CBOR),
  MESSAGE_PACK(MessagePack.format(), Peer.MESSAGE_PACK);

  /** Where a format is allowed to differ. The contract tests both sides of each. */
  enum Departure {
    /** NaN and the infinities cannot be written. */
    NO_NAN,
    /** Bytes are base64, so a tree has them as a string. */
    BYTES_ARE_TEXT,
    /** A string may hold half of a surrogate pair. */
    HOLDS_HALF_PAIRS
  }

  @SuppressWarnings("ImmutableEnumChecker") // A format is immutable.
  final Format format;

  final Peer peer;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
  private final Set<Departure> departures = EnumSet.noneOf(Departure.class);

  @SuppressWarnings("ImmutableEnumChecker") // A registry is immutable.
  private final CodecRegistry registry;

  Wire(Format format, Peer peer, Departure... departures) {
    this.format = format;
    this.peer = peer;
    this.departures.addAll(List.of(departures));
    this.registry = builder().build();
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

  /** Returns the peer's spelling of a JSON document, given with single quotes. */
  byte[] document(String json) {
    return peer.write(json.replace('\'', '"'));
  }

  /** Checks a value against the peer's document, both ways. */
  <T> void assertRoundTrip(Codec<T> codec, String json, T value) {
    assertDecodes(codec, document(json), value);
    byte[] written = codec.encode(value);
    assertThat(peer.read(written)).isEqualTo(json.replace('\'', '"'));
    assertDecodes(codec, written, value);
    assertThat(codec.fromValue(codec.toValue(value))).isEqualTo(value);
  }

  <T> void assertDecodes(Codec<T> codec, String json, T value) {
    assertDecodes(codec, document(json), value);
  }

  /** Checks a document on every input path, and that each truncation of it is refused. */
  <T> void assertDecodes(Codec<T> codec, byte[] document, T value) {
    for (InputPath path : InputPath.values()) {
      if (path != InputPath.STRING || format.isText()) {
        assertThat(path.decode(codec, document)).as("%s", path).isEqualTo(value);
      }
    }
    for (int length = 0; length < document.length; length += 1 + document.length / 500) {
      Result<T> cut = codec.tryDecode(document, 0, length);
      assertThat(cut.problems())
          .as("the first %d bytes", length)
          .last()
          .extracting(Problem::kind)
          .isEqualTo(Problem.Kind.END_OF_INPUT);
    }
  }

  List<Problem> assertProblems(Codec<?> codec, String json, String... places) {
    return assertProblems(codec, document(json), places);
  }

  /** Checks the kind and path of each problem, and that {@code decode} throws one of them. */
  static List<Problem> assertProblems(Codec<?> codec, byte[] document, String... places) {
    List<Problem> problems = codec.tryDecode(document).problems();
    assertThat(Samples.places(problems)).as("%s", problems).containsExactly(places);
    assertThat(InputPath.RANGE_AMONG_DIGITS.tryDecode(codec, document).problems())
        .isEqualTo(problems);
    assertThat(problems)
        .containsAll(
            catchThrowableOfType(DecodeException.class, () -> codec.decode(document)).problems());
    return problems;
  }
}
