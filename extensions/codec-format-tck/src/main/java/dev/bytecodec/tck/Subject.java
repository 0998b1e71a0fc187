package dev.bytecodec.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.tck.internal.GenericType;
import dev.bytecodec.value.Value;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One type in one format, with the checks that the contract makes of it. Where a document has to be
 * a map and the type is none, it stands under the key {@code v}; values, JSON and paths are given
 * without that.
 *
 * <p>JSON is given with single quotes. A check that reads JSON first looks for an {@link Instead}
 * that the format has for it, and then runs only that.
 */
public final class Subject<T> {
  record Box<V>(V v) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Box<?> that && Objects.deepEquals(v, that.v);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(new Object[] {v});
    }
  }

  private final Wire wire;
  private final CodecRegistry registry;
  private final Type type;
  private final Class<?> raw;
  private final boolean boxed;

  Subject(Wire wire, CodecRegistry registry, Type type, Class<?> raw) {
    this.wire = wire;
    this.registry = registry;
    this.type = type;
    this.raw = raw;
    this.boxed = wire.has(Departure.MAP_AT_ROOT) && !isMap(type, raw);
  }

  /** A class of the JDK's is no struct, and may need an adapter that the default registry lacks. */
  private static boolean isMap(Type type, Class<?> raw) {
    if (type == raw && raw.getName().startsWith("java.")) {
      return false;
    }
    Description description = Codecs.get(type).describe();
    WireType root = description.root();
    WireType.Kind kind = description.definitions().getOrDefault(root.reference(), root).kind();
    return kind == WireType.Kind.STRUCT || kind == WireType.Kind.MAP;
  }

  /** Returns the codec of the whole document. */
  public Codec<Object> codec() {
    return registry.get(boxed ? new GenericType(Box.class, type) : type);
  }

  private Object box(T value) {
    return boxed ? new Box<>(value) : value;
  }

  private String boxJson(String json) {
    return boxed ? "{'v':" + json + "}" : json;
  }

  private String boxPath(String path) {
    return boxed ? path.replace("$", "$.v") : path;
  }

  /** Returns the format's own document for a value. */
  public byte[] encode(T value) {
    return codec().encode(box(value));
  }

  /** Returns the value of a document. */
  @SuppressWarnings("unchecked") // The codec is that of T, or of its box.
  public T decode(byte[] document) {
    Object value = codec().decode(document);
    return (T) (boxed ? ((Box<?>) value).v() : value);
  }

  Value toValue(T value) {
    Value tree = codec().toValue(box(value));
    return boxed ? tree.get("v") : tree;
  }

  /** Returns the peer's spelling of a JSON document, given with single quotes. */
  public byte[] document(String json) {
    return wire.document(codec(), boxJson(json));
  }

  /** Runs the check that the format has in place of the contract's, if it has one. */
  @SuppressWarnings("unchecked") // An exception is stated for this type.
  private boolean departs(String json, @Nullable T value) {
    Instead instead = wire.exceptionFor(raw, json);
    if (instead != null) {
      instead.check((Subject<Object>) this, json, value);
    }
    return instead != null;
  }

  /** Checks a value against the peer's document, both ways. */
  public void assertRoundTrip(String json, T value) {
    if (!departs(json, value)) {
      assertDecodes(document(json), value);
      assertWrites(value, json);
      assertComesBack(value);
    }
  }

  /** Checks that the peer finds the content of this JSON in what the format writes for a value. */
  public void assertWrites(T value, String seen) {
    wire.assertHolds(codec(), encode(value), boxJson(seen));
  }

  /** Checks that a value is read back from its own document, and from its own tree. */
  public void assertComesBack(T value) {
    assertDecodes(encode(value), value);
    assertThat(codec().fromValue(codec().toValue(box(value)))).isEqualTo(box(value));
  }

  /** Checks that the peer's spelling of this JSON is read as a value. */
  public void assertDecodes(String json, T value) {
    if (!departs(json, value)) {
      assertDecodes(document(json), value);
    }
  }

  /** Checks that a document is read as a value, as {@link Wire#assertDecodes} does. */
  public void assertDecodes(byte[] document, T value) {
    wire.assertDecodes(codec(), document, box(value));
  }

  /**
   * Checks the problems of the peer's spelling of this JSON. Returns them in the order given, or
   * none if the format has an exception for the document.
   */
  public List<Problem> assertProblems(String json, String... places) {
    return departs(json, null) ? List.of() : assertProblems(document(json), places);
  }

  /**
   * Checks the kind and path of each problem, as in {@code MISSING_FIELD $.name}, and returns the
   * problems in that order.
   */
  public List<Problem> assertProblems(byte[] document, String... places) {
    List<String> expected = Arrays.stream(places).map(this::boxPath).toList();
    List<Problem> problems = Wire.problemsOf(codec(), document);
    if (wire.has(Departure.PROBLEMS_IN_OWN_ORDER)) {
      problems =
          problems.stream()
              .sorted(Comparator.comparingInt(p -> expected.indexOf(p.kind() + " " + p.path())))
              .toList();
    }
    assertThat(Wire.places(problems)).as("%s", problems).isEqualTo(expected);
    return problems;
  }

  /** Checks that writing a value is refused at a path, and returns the refusal. */
  public EncodeException assertUnwritable(T value, String path) {
    EncodeException refusal = catchThrowableOfType(EncodeException.class, () -> encode(value));
    assertThat(refusal).as("the refusal of %s", value).isNotNull();
    assertThat(refusal.path()).isEqualTo(boxPath(path));
    return refusal;
  }
}
