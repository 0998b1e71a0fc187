package dev.bytecodec.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import dev.bytecodec.spi.Format;
import dev.bytecodec.tck.internal.InputPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A format as the {@link Contract} sees it: with its peer, and with each way that it differs. State
 * all exceptions before the first case runs; from then on, threads may share it.
 */
public final class Wire {
  /** A longer document is cut at evenly spread places rather than at each. */
  private static final int MAX_CUTS = 500;

  private static final int MAX_OPEN_ENDED_CUTS = 20;

  private record Example(Class<?> type, String json) {}

  final Format format;
  private final Peer peer;
  private final Set<Departure> departures;
  private final Map<Example, Instead> exceptions = new HashMap<>();
  private final CodecRegistry registry;

  /**
   * Takes a format without a peer. The format then spells the contract's documents itself, as
   * {@code Value} trees, so the cases cannot notice a mistake that its reader and writer share.
   */
  public Wire(Format format, Departure... departures) {
    this(format, new OwnPeer(format), departures);
  }

  /** Takes a format, and the peer that spells the contract's documents and reads the format's. */
  public Wire(Format format, Peer peer, Departure... departures) {
    this.format = format;
    this.peer = peer;
    this.departures = Set.of(departures);
    this.registry = builder().build();
  }

  /**
   * States what happens to one document of the contract, given by its raw type and its JSON exactly
   * as the case spells it, and returns this.
   */
  public Wire except(Class<?> type, String json, Instead instead) {
    exceptions.put(new Example(type, json), instead);
    return this;
  }

  @Nullable Instead exceptionFor(Class<?> type, String json) {
    return exceptions.get(new Example(type, json));
  }

  boolean has(Departure departure) {
    return departures.contains(departure);
  }

  /** Returns a new builder of a registry in this format. */
  public CodecRegistry.Builder builder() {
    return Codecs.builder().format(format);
  }

  /** Returns the codec of a class in this format, with default settings. */
  public <T> Codec<T> codec(Class<T> type) {
    return registry.get(type);
  }

  /** Returns the codec of a generic type in this format, with default settings. */
  public <T> Codec<T> codec(TypeRef<T> type) {
    return registry.get(type);
  }

  /** Returns the checks of a class in this format, with default settings. */
  public <T> Subject<T> subject(Class<T> type) {
    return subject(registry, type);
  }

  /** Returns the checks of a class in a registry that was made with {@link #builder}. */
  public <T> Subject<T> subject(CodecRegistry own, Class<T> type) {
    return new Subject<>(this, own, type, type);
  }

  /** Returns the checks of a generic type in this format, with default settings. */
  public <T> Subject<T> subject(TypeRef<T> type) {
    ParameterizedType token = (ParameterizedType) type.getClass().getGenericSuperclass();
    return new Subject<>(this, registry, token.getActualTypeArguments()[0], type.rawType());
  }

  /** Returns the peer's spelling of a JSON document, given with single quotes. */
  byte[] document(Codec<?> codec, String json) {
    try {
      return peer.write(withDoubleQuotes(json), codec);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks that the peer finds the content of a JSON document in one that was written. */
  void assertHolds(Codec<?> codec, byte[] document, String json) {
    try {
      peer.assertHolds(document, withDoubleQuotes(json), codec);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Checks that a document is read as a value from every kind of input, and that one which is cut
   * off is reported.
   */
  public <T> void assertDecodes(Codec<T> codec, byte[] document, T value) {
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

  /**
   * Checks the kind and path of each problem, as in {@code MISSING_FIELD $.name}, and that {@code
   * decode} throws one of them. Returns the problems.
   */
  public static List<Problem> assertProblems(Codec<?> codec, byte[] document, String... places) {
    List<Problem> problems = problemsOf(codec, document);
    assertThat(places(problems)).as("%s", problems).containsExactly(places);
    return problems;
  }

  /** Returns the kind and path of each problem. */
  static List<String> places(List<Problem> problems) {
    return problems.stream().map(problem -> problem.kind() + " " + problem.path()).toList();
  }

  private static String withDoubleQuotes(String json) {
    return json.replace('\'', '"');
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
