package dev.bytecodec.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.cbor.Cbor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** A version of Jackson, beside a registry with that version's dialect. */
@SuppressWarnings("ImmutableEnumChecker") // A registry is immutable.
enum Peer {
  V2(Jackson.version2()),
  V3(Jackson.version3());

  private static final ObjectMapper MAPPER_2 =
      new ObjectMapper()
          .registerModules(new Jdk8Module(), new JavaTimeModule(), new ParameterNamesModule())
          .disable(
              SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
              SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
          .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);

  private static final JsonMapper MAPPER_3 =
      JsonMapper.builder().disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE).build();

  final CodecRegistry registry;
  final CodecRegistry cbor;

  Peer(Jackson dialect) {
    registry = Codecs.builder().dialect(dialect).build();
    cbor = Codecs.builder().dialect(dialect).format(Cbor.format()).build();
  }

  String jacksonWrites(Object value) {
    try {
      return this == V2 ? MAPPER_2.writeValueAsString(value) : MAPPER_3.writeValueAsString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Object jacksonReads(Type type, String text) throws IOException {
    return this == V2
        ? MAPPER_2.readValue(text, MAPPER_2.constructType(type))
        : MAPPER_3.readValue(text, MAPPER_3.constructType(type));
  }

  /** Returns JSON from text that has apostrophes for quotes. */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  /** Each version's dialect writes what that version does, and reads it with the same outcome. */
  static void writesAlike(Object... values) {
    for (Object value : values) {
      writesAlike(value.getClass(), value);
    }
  }

  static void writesAlike(Type type, Object value) {
    for (Peer peer : values()) {
      String expected = peer.jacksonWrites(value);
      assertThat(peer.registry.get(type).encodeToString(value)).as("%s", peer).isEqualTo(expected);
      peer.compare(type, expected);
    }
  }

  /** Each version's dialect reads or refuses as that version does, and at least one reads. */
  static void readsAlike(Type type, String... documents) {
    assertOutcomes(true, type, documents);
  }

  static void bothRefuse(Type type, String... documents) {
    assertOutcomes(false, type, documents);
  }

  private static void assertOutcomes(boolean read, Type type, String... documents) {
    for (String document : documents) {
      boolean any = V2.compare(type, json(document));
      any |= V3.compare(type, json(document));
      assertThat(any).as("Jackson reads %s", document).isEqualTo(read);
    }
  }

  /** Returns whether Jackson reads the text. */
  private boolean compare(Type type, String text) {
    var ours = registry.get(type).tryDecode(text);
    Object theirs;
    try {
      theirs = jacksonReads(type, text);
    } catch (IOException | RuntimeException refused) {
      assertThat(ours.isOk())
          .as("%s reads %s, but: %s", this, text, refused.getMessage())
          .isFalse();
      return false;
    }
    assertThat(ours.problems()).as("%s on %s", this, text).isEmpty();
    if (ours.isOk()) {
      assertThat(ours.value()).as("%s on %s", this, text).hasSameClassAs(theirs);
      assertThat(ours.value())
          .as("%s on %s", this, text)
          .usingRecursiveComparison()
          .isEqualTo(theirs);
    }
    return true;
  }
}
