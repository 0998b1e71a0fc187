package dev.bytecodec.tests.fuzz;

import com.fasterxml.jackson.core.JsonToken;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Result;
import dev.bytecodec.json.Json;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.tests.support.Skipping;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.util.Optional;

/**
 * The ways into the JSON reader that are fuzzed. Each takes any bytes, and throws if a law is
 * broken.
 */
enum FuzzTarget {
  /** Generated code, for a model with every feature. */
  TYPED,
  /** Trees, which must mean what Jackson reads. */
  VALUE,
  /** Values that are checked but not read. */
  SKIPPING,
  /** Comments and trailing commas, as a tree and typed. */
  LENIENT;

  /** To it, every key is unknown. */
  record Blank() {}

  private static final CodecRegistry STRICT_JSON = Codecs.builder().build();
  private static final CodecRegistry LENIENT_JSON = Codecs.builder().format(Json.lenient()).build();
  private static final Laws<Catalog> CATALOGS = new Laws<>(STRICT_JSON, Catalog.class);
  private static final Laws<Value> TREES = new Laws<>(STRICT_JSON, Value.class);
  private static final Laws<RawValue> SPANS = new Laws<>(STRICT_JSON, RawValue.class);
  private static final Laws<Blank> BLANKS = new Laws<>(STRICT_JSON, Blank.class);
  private static final Laws<Catalog> LENIENT_CATALOGS = new Laws<>(LENIENT_JSON, Catalog.class);
  private static final Laws<Value> LENIENT_TREES = new Laws<>(LENIENT_JSON, Value.class);

  /** Checks one input, and returns whether it was accepted. */
  boolean check(byte[] input) {
    Optional<Reading> reading = this == LENIENT ? Reading.lenient(input) : Reading.strict(input);
    return switch (this) {
      case TYPED -> typed(CATALOGS, input, reading);
      case VALUE -> tree(TREES, input, reading);
      case SKIPPING -> skipped(input, reading);
      case LENIENT -> {
        typed(LENIENT_CATALOGS, input, reading);
        yield tree(LENIENT_TREES, input, reading);
      }
    };
  }

  private static boolean typed(Laws<Catalog> laws, byte[] input, Optional<Reading> reading) {
    Result<Catalog> result = laws.check(input, reading);
    reading.ifPresent(document -> laws.checkRespelled(document, result));
    return result.isOk();
  }

  private static boolean tree(Laws<Value> laws, byte[] input, Optional<Reading> reading) {
    Result<Value> result = laws.check(input, reading);
    if (result.isOk()) {
      Laws.require(
          laws.written(result.value()).means(reading.orElseThrow()),
          "a tree means what Jackson reads",
          result);
    } else if (reading.isPresent()) {
      Laws.require(
          reading.get().isTooLarge() || reading.get().hasLargeExponent(),
          "a tree holds any JSON within the limits",
          result);
    }
    return result.isOk();
  }

  private static boolean skipped(byte[] input, Optional<Reading> reading) {
    boolean good = reading.isPresent() && !reading.get().isTooLarge();
    Laws.require(Skipping.accepts(input) == good, "just what Jackson reads is skipped");
    Result<RawValue> span = SPANS.check(input, reading);
    Laws.require(
        good ? span.isOk() && SPANS.written(span.value()).equals(reading.get()) : !span.isOk(),
        "a span is the document",
        span);
    Result<Blank> blank = BLANKS.check(input, reading);
    boolean object = good && reading.get().tokens().get(0).kind() == JsonToken.START_OBJECT;
    Laws.require(blank.isOk() == object, "unknown keys may hold any JSON", blank);
    return good;
  }
}
