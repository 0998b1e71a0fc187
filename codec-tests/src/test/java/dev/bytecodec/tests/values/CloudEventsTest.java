package dev.bytecodec.tests.values;

import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.tck.support.Corpus;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.RawValue;
import java.net.URI;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** CloudEvents, with their extensions flattened and their data left raw. */
class CloudEventsTest {
  @Untagged
  sealed interface Attribute permits Flag, Count, Word {}

  @Transparent
  record Flag(boolean value) implements Attribute {}

  @Transparent
  record Count(int value) implements Attribute {}

  @Transparent
  record Word(String value) implements Attribute {}

  @Untagged
  sealed interface Payload permits Inline, Binary {}

  record Inline(RawValue data) implements Payload {}

  record Binary(@Rename("data_base64") ByteString data) implements Payload {}

  @Transparent
  @SuppressWarnings("ArrayRecordComponent") // It is compared by content.
  record ByteString(byte[] bytes) {}

  record Event(
      String specversion,
      String id,
      String type,
      URI source,
      Patch<URI> dataschema,
      Patch<String> datacontenttype,
      Patch<String> subject,
      Patch<OffsetDateTime> time,
      @Flatten @Nullable Payload payload,
      @Flatten Map<String, Attribute> extensions) {}

  private final Codec<Event> codec = Codecs.get(Event.class);

  @Test
  void everyValidEventIsWrittenBackWithNothingLost() {
    for (Path file : Corpus.files("cloudevents/v1", "")) {
      if (!file.getFileName().toString().startsWith("fail")) {
        byte[] bytes = Corpus.bytes(file);
        Event event = codec.decode(bytes);
        // A time is written with its fraction in groups of three digits.
        assertThat(((ObjectValue) codec.toValue(event)).without("time"))
            .as("%s", file)
            .isEqualTo(Codecs.get(ObjectValue.class).decode(bytes).without("time"));
        assertThat(codec.decode(codec.encode(event)).time()).isEqualTo(event.time());
      }
    }
  }

  @Test
  void extensionsAndDataAreTyped() {
    Event event = codec.decode(file("json_data_with_ext"));
    assertThat(event.extensions())
        .containsExactly(
            entry("astring", new Word("aaa")),
            entry("aboolean", new Flag(true)),
            entry("anumber", new Count(10)));
    assertThat(event.payload()).isEqualTo(new Inline(RawValue.ofJson("{}")));
    assertThat(event.time().get().getOffset()).isEqualTo(ZoneOffset.ofHours(2));
    assertThat(((Binary) codec.decode(file("base64_json_data")).payload()).data().bytes())
        .containsExactly('{', '}');
    assertThat(codec.decode(file("min")).payload()).isNull();
  }

  @Test
  void numbersThatAreNoIntAreRefused() {
    for (String name : List.of("decimal", "long")) {
      assertThat(problemOf(codec, file("fail_numeric_" + name)).path()).isEqualTo("$." + name);
    }
  }

  private static byte[] file(String name) {
    return Corpus.bytes(Corpus.path("cloudevents/v1/" + name + ".json"));
  }
}
