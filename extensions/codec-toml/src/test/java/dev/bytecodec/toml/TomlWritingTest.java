package dev.bytecodec.toml;

import static dev.bytecodec.tck.support.Documents.assertWritten;
import static dev.bytecodec.toml.TomlContractTest.WIRE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.support.RandomValues;
import dev.bytecodec.value.Value;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What is written as TOML, what becomes of null, and that Jackson agrees on what it all means. */
class TomlWritingTest {
  @Test
  void theLayoutHasTablesAndArraysOfTables() {
    assertWritten(
        WIRE.codec(Value.class),
        Value.object(
            "owner",
                Value.object("address", Value.object("post code", "N1"), "pets", Value.object()),
            "title", "a \"b\"",
            "servers",
                Value.array(
                    Value.object("tls", Value.object("on", true), "port", 80), Value.object()),
            "mixed", Value.array(1.5, Value.object("a", Value.array())),
            "long", Value.array("x".repeat(40), "y".repeat(40)),
            "text", "one \"1\"\ntwo\n"),
        """
        title = "a \\"b\\""
        mixed = [1.5, { a = [] }]
        long = [
          "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx",
          "yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy",
        ]
        text = \"""
        one "1"
        two
        \"""

        [owner.address]
        "post code" = "N1"

        [owner.pets]

        [[servers]]
        port = 80

        [servers.tls]
        on = true

        [[servers]]
        """);
  }

  record Times(
      List<Instant> at,
      List<OffsetDateTime> offset,
      LocalDateTime local,
      LocalDate date,
      LocalTime time,
      @TimePattern("uuuu-dd-MM") LocalDate swapped,
      String text) {}

  @Test
  void aTimeIsNativeWhereTomlMeansTheSameByIt() {
    LocalDateTime noon = LocalDateTime.of(2024, 2, 1, 12, 0);
    assertWritten(
        WIRE.codec(Times.class),
        new Times(
            List.of(Instant.ofEpochSecond(0, 1), Instant.parse("+10000-01-01T00:00:00Z")),
            List.of(
                noon.atOffset(ZoneOffset.ofHours(-5)), noon.atOffset(ZoneOffset.ofTotalSeconds(1))),
            noon,
            noon.toLocalDate(),
            noon.toLocalTime(),
            noon.toLocalDate(),
            "2024-02-01"),
        """
        at = [1970-01-01T00:00:00.000000001Z, "+10000-01-01T00:00:00Z"]
        offset = [2024-02-01T12:00:00-05:00, "2024-02-01T12:00:00+00:00:01"]
        local = 2024-02-01T12:00:00
        date = 2024-02-01
        time = 12:00:00
        swapped = "2024-01-02"
        text = "2024-02-01"
        """);
  }

  @Tagged(tag = "type")
  sealed interface Tagging {}

  sealed interface External {}

  @Untagged({Closed.class, Open.class})
  sealed interface Guessed {}

  record Note(Optional<String> text, @Nullable Integer rank) implements Tagging, External {}

  record Preset(@Default("x") Optional<String> text) implements Tagging, External {}

  @DenyUnknown
  record Closed(int id) implements Guessed {}

  record Open(int id, Optional<String> text) implements Guessed, Distinct {}

  record Named(String name, Optional<String> nickname) implements Distinct {}

  @Untagged({Open.class, Named.class})
  sealed interface Distinct {}

  private static final Note BLANK = new Note(Optional.empty(), null);

  @Test
  void aNullIsLeftOutWhereItsAbsenceReadsTheSame() {
    assertWritten(WIRE.codec(Note.class), BLANK, "");
    assertWritten(
        WIRE.codec(Grouped.class),
        new Grouped(Optional.of(new Note(Optional.empty(), 1))),
        "rank = 1\n");
    assertWritten(WIRE.codec(Tagging.class), BLANK, "type = \"Note\"\n");
    assertWritten(WIRE.codec(External.class), BLANK, "[Note]\n");
    assertWritten(
        WIRE.codec(new TypeRef<Map<String, List<Note>>>() {}),
        Map.of("a", List.of(BLANK)),
        "[[a]]\n");
    assertWritten(WIRE.codec(Distinct.class), new Named("a", Optional.empty()), "name = \"a\"\n");
    assertWritten(
        WIRE.builder().nullableByDefault().build().get(Named.class),
        new Named(null, Optional.empty()),
        "");
  }

  record Grouped(@Flatten Optional<Note> note) {}

  @Test
  void anyOtherNullIsRefused() {
    Preset none = new Preset(Optional.empty());
    assertThat(WIRE.subject(Preset.class).assertUnwritable(none, "$.text"))
        .hasMessageContaining("TOML has no null");
    WIRE.subject(Tagging.class).assertUnwritable(none, "$.text");
    WIRE.subject(External.class).assertUnwritable(none, "$.Preset.text");
    // Without its key, this would be read as the other variant.
    WIRE.subject(Guessed.class).assertUnwritable(new Open(1, Optional.empty()), "$.text");
    WIRE.subject(Grouped.class).assertUnwritable(new Grouped(Optional.of(BLANK)), "$.text");
    WIRE.subject(new TypeRef<Map<String, Optional<String>>>() {})
        .assertUnwritable(Map.of("a", Optional.empty()), "$.a");
    WIRE.subject(Value.class).assertUnwritable(Value.object("a", null), "$.a");
  }

  static final class Bean {
    @OmitIf(OmitIf.When.NULL)
    public @Nullable String marked;

    public @Nullable String preset = "x";
  }

  @Test
  void aClassSaysWhichNullsMayGo() {
    Bean bean = new Bean();
    assertThat(WIRE.codec(Bean.class).encodeToString(bean)).isEqualTo("preset = \"x\"\n");
    bean.preset = null;
    assertThat(WIRE.subject(Bean.class).assertUnwritable(bean, "$.preset"))
        .hasMessageContaining("might not read back the same");
  }

  @Test
  void aDocumentIsATable() {
    for (Class<?> type : List.of(String.class, int[].class, Contract.Hsv.class)) {
      assertThatThrownBy(() -> WIRE.codec(type))
          .isInstanceOf(DefinitionException.class)
          .hasMessageContaining("a TOML document is a table");
    }
    assertThatThrownBy(() -> WIRE.codec(Value.class).encode(Value.array()))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("a TOML document is a table");
  }

  record Defaulted(@Default("[1,2]") List<Integer> ids, @Default("20") int size) {}

  @Test
  void aDefaultNeedNotBeADocument() {
    assertThat(WIRE.codec(Defaulted.class).decode("")).isEqualTo(new Defaulted(List.of(1, 2), 20));
  }

  @Test
  void randomValuesGoBothWays() throws IOException {
    RandomValues values = new RandomValues(new Random(2021));
    for (int round = 0; round < 200; round++) {
      assertExchanged(Map.of(values.text(), withoutNulls(values.tree(2))));
    }
    Random random = new Random(10);
    String marks = "a.é \n\n\t\r\"\"'\\#=\0\177";
    for (int round = 0; round < 500; round++) {
      String text =
          random
              .ints(random.nextInt(8), 0, marks.length())
              .mapToObj(n -> "" + marks.charAt(n))
              .collect(Collectors.joining());
      assertExchanged(Map.of(text, List.of(Map.of(text, text))));
    }
  }

  private static void assertExchanged(Object value) throws IOException {
    Codec<Object> codec = WIRE.codec(Object.class);
    String document = codec.encodeToString(value);
    assertThat(codec.decode(document)).as(document).isEqualTo(value);
    assertThat(asTree(TomlPeer.JACKSON.readValue(document, Object.class)))
        .as(document)
        .isEqualTo(asTree(value));
    assertThat(codec.decode(TomlPeer.JACKSON.writeValueAsBytes(value))).isEqualTo(value);
  }

  /** Jackson has its own choice of classes for numbers. */
  private static Value asTree(Object plain) {
    return Value.of(plain);
  }

  private static Object withoutNulls(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, withoutNulls(item)));
      return copy;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(TomlWritingTest::withoutNulls).toList();
    }
    return value == null ? false : value;
  }
}
