package dev.bytecodec.msgpack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.Wire;
import dev.bytecodec.tck.support.Corpus;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes of MessagePack: the public test suite, bad input, and this library's choices. */
class MessagePackTest {
  private static final Wire PACK = MessagePackContractTest.WIRE;
  private static final Codec<Value> TREES = PACK.codec(Value.class);
  private static final Codec<RawValue> SPANS = PACK.codec(RawValue.class);
  private static final HexFormat HEX = HexFormat.of();

  record Blank() {}

  @Test
  void theTestSuite() {
    byte[] suite = Corpus.bytes(Corpus.path("msgpack/msgpack-test-suite.json"));
    List<Value> cases =
        Codecs.get(Value.class).decode(suite).entries().values().stream()
            .flatMap(group -> group.elements().stream())
            .toList();
    assertThat(cases).hasSizeGreaterThan(80);
    cases.forEach(MessagePackTest::check);
  }

  private static void check(Value example) {
    List<byte[]> spellings = example.get("msgpack").elements().stream().map(v -> bytes(v)).toList();
    String kind = example.entries().keySet().iterator().next();
    Value value = example.get(kind);
    if (kind.equals("number") || kind.equals("bignum")) {
      BigDecimal exact =
          value.asBigDecimal().orElseGet(() -> new BigDecimal(value.asString().get()));
      if (exact.scale() == 0) {
        check(PACK.codec(BigInteger.class), exact.toBigIntegerExact(), spellings);
      }
      for (byte[] spelling : spellings) {
        assertThat(PACK.codec(Double.class).decode(spelling)).isEqualTo(exact.doubleValue());
      }
      return;
    }
    switch (kind) {
      case "binary" -> check(PACK.codec(byte[].class), bytes(value), spellings);
      case "timestamp" ->
          check(
              PACK.codec(Instant.class),
              Instant.ofEpochSecond(
                  value.get(0).asLong().orElseThrow(), value.get(1).asLong().orElseThrow()),
              spellings);
      case "ext" -> {
        for (byte[] spelling : spellings) {
          assertThat(SPANS.encode(SPANS.decode(spelling))).isEqualTo(spelling);
          assertThat(Wire.assertProblems(TREES, spelling, "INVALID_TYPE $").get(0).found())
              .isEqualTo("an extension of type " + value.get(0));
        }
      }
      default -> check(TREES, value, spellings);
    }
  }

  /** Each spelling is read, and one of them is written. */
  private static <T> void check(Codec<T> codec, T value, List<byte[]> spellings) {
    spellings.forEach(spelling -> PACK.assertDecodes(codec, spelling, value));
    assertThat(spellings).contains(codec.encode(value));
  }

  private static byte[] bytes(Value hex) {
    return HexFormat.ofDelimiter("-").parseHex(hex.asString().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "c1,SYNTAX",
    "a2c328,SYNTAX",
    "a3eda080,SYNTAX",
    "a1c3,SYNTAX",
    "d5ff0000,SYNTAX",
    "d7ffee6b280000000000,SYNTAX",
    "c70cff3b9aca000000000000000000,SYNTAX",
    "dbffffffff61,END_OF_INPUT",
    "c67fffffff00,END_OF_INPUT",
    "ddffffffff00,END_OF_INPUT",
    "df7fffffff0000,END_OF_INPUT",
    "c9ffffffff0100,END_OF_INPUT",
    "c70d6431453939393939393939393939,LIMIT_EXCEEDED"
  })
  void badInputIsRefusedWhenReadAndSkipped(String hex, String kind) {
    Wire.assertProblems(TREES, HEX.parseHex("8100" + hex), kind + " $.0");
    Wire.assertProblems(PACK.codec(Blank.class), HEX.parseHex("8100" + hex), kind + " $.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c70064",
        "d4642d",
        "d564312e",
        "d5643145",
        "d56400ff",
        "c70cff000000007fffffffffffffff"
      })
  void whatHasNoJavaValueIsOnlySkippedOrKept(String hex) {
    assertThat(SPANS.decode(HEX.parseHex(hex))).hasToString(hex);
    Wire.assertProblems(PACK.codec(BigDecimal.class), HEX.parseHex(hex), "INVALID_TYPE $");
  }

  /** What was written once has to stay readable, so these bytes never change. */
  @Test
  void writtenForms() {
    assertWritten(1.5f, "ca3fc00000");
    assertWritten(1.5, "cb3ff8000000000000");
    assertWritten(new BigDecimal("1.10"), "d664312e3130");
    assertWritten(
        BigInteger.TWO.pow(64), "c71464" + HEX.formatHex("18446744073709551616".getBytes(UTF_8)));
    assertWritten(Instant.ofEpochSecond(1), "d6ff00000001");
    assertWritten(Instant.ofEpochSecond(1, 1), "d7ff0000000400000001");
    assertWritten(Instant.ofEpochSecond(-1, 1), "c70cff00000001ffffffffffffffff");
    assertThat(PACK.codec(new TypeRef<Map<Integer, Boolean>>() {}).encode(Map.of(-1, true)))
        .isEqualTo(HEX.parseHex("81ffc3"));
  }

  private static void assertWritten(Object value, String hex) {
    assertThat(HEX.formatHex(PACK.codec(Object.class).encode(value))).isEqualTo(hex);
    assertThat(PACK.codec(value.getClass()).decode(HEX.parseHex(hex))).isEqualTo(value);
  }
}
