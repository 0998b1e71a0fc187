package dev.bytecodec.cbor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.tck.Wire;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes of CBOR: the examples of RFC 8949's appendices A and F, and this library's choices. */
class CborTest {
  private static final Wire CBOR = CborContractTest.WIRE;
  private static final Codec<Value> TREES = CBOR.codec(Value.class);
  private static final Codec<RawValue> SPANS = CBOR.codec(RawValue.class);
  private static final HexFormat HEX = HexFormat.of();

  record Blank() {}

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          00 0
          01 1
          0a 10
          17 23
          1818 24
          1819 25
          1864 100
          1903e8 1000
          1a000f4240 1000000
          1b000000e8d4a51000 1000000000000
          1bffffffffffffffff 18446744073709551615
          c249010000000000000000 18446744073709551616
          3bffffffffffffffff -18446744073709551616
          c349010000000000000000 -18446744073709551617
          20 -1
          29 -10
          3863 -100
          3903e7 -1000
          fb3ff199999999999a 1.1
          fb7e37e43c8800759c 1.0e300
          fbc010666666666666 -4.1
          f4 false
          f5 true
          f6 null
          60 ""
          6161 "a"
          6449455446 "IETF"
          62225c "\\"\\\\"
          62c3bc "ü"
          63e6b0b4 "水"
          64f0908591 "𐅑"
          80 []
          83010203 [1,2,3]
          8301820203820405 [1,[2,3],[4,5]]
          98190102030405060708090a0b0c0d0e0f101112131415161718181819 [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25]
          a0 {}
          a26161016162820203 {"a":1,"b":[2,3]}
          826161a161626163 ["a",{"b":"c"}]
          a56161614161626142616361436164614461656145 {"a":"A","b":"B","c":"C","d":"D","e":"E"}
          """)
  void examplesThatAreWrittenBackAlike(String hex, String json) {
    examplesInOtherSpellings(hex, json);
    assertThat(HEX.formatHex(TREES.encode(TREES.decode(HEX.parseHex(hex))))).isEqualTo(hex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          f7 null
          c074323031332d30332d32315432303a30343a30305a "2013-03-21T20:04:00Z"
          c11a514b67b0 "2013-03-21T20:04:00Z"
          c1fb41d452d9ec200000 "2013-03-21T20:04:00.500Z"
          c1f9b800 "1969-12-31T23:59:59.500Z"
          d903e9a222070101 "1970-01-01T00:00:01.007Z"
          d82076687474703a2f2f7777772e6578616d706c652e636f6d "http://www.example.com"
          a201020304 {"1":2,"3":4}
          7f657374726561646d696e67ff "streaming"
          9fff []
          9f018202039f0405ffff [1,[2,3],[4,5]]
          9f01820203820405ff [1,[2,3],[4,5]]
          83018202039f0405ff [1,[2,3],[4,5]]
          83019f0203ff820405 [1,[2,3],[4,5]]
          9f0102030405060708090a0b0c0d0e0f101112131415161718181819ff [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25]
          bf61610161629f0203ffff {"a":1,"b":[2,3]}
          826161bf61626163ff ["a",{"b":"c"}]
          bf6346756ef563416d7421ff {"Fun":true,"Amt":-2}
          c48221196ab3 273.15
          c49f21c24101ff 0.01
          c5822003 1.5
          c2430000ff 255
          d9d9f7d9d9f781d9d9f7f6 [null]
          bb00000000000000017b0000000000000001611b0000000000000001 {"a":1}
          """)
  void examplesInOtherSpellings(String hex, String json) {
    byte[] document = HEX.parseHex(hex);
    CBOR.assertDecodes(TREES, document, Codecs.get(Value.class).decode(json));
    if (!json.equals("null")) {
      assertThat(SPANS.decode(document).toByteArray()).isEqualTo(document);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "f90000,0.0",
    "f98000,-0.0",
    "f93c00,1.0",
    "f93e00,1.5",
    "f97bff,65504.0",
    "fa47c35000,100000.0",
    "fa7f7fffff,3.4028234663852886e38",
    "f90001,5.960464477539063e-8",
    "f90400,0.00006103515625",
    "f9c400,-4.0",
    "f97c00,Infinity",
    "f97e00,NaN",
    "f9fc00,-Infinity",
    "fa7f800000,Infinity",
    "fa7fc00000,NaN",
    "faff800000,-Infinity",
    "fb7ff0000000000000,Infinity",
    "fb7ff8000000000000,NaN",
    "fbfff0000000000000,-Infinity"
  })
  void floats(String hex, Double value) {
    CBOR.assertDecodes(CBOR.codec(Double.class), HEX.parseHex(hex), value);
    CBOR.assertDecodes(CBOR.codec(Float.class), HEX.parseHex(hex), value.floatValue());
  }

  @ParameterizedTest
  @CsvSource({
    "40,''",
    "4401020304,01020304",
    "d74401020304,01020304",
    "d818456449455446,6449455446",
    "5f42010243030405ff,0102030405"
  })
  void byteStrings(String hex, String content) {
    CBOR.assertDecodes(CBOR.codec(byte[].class), HEX.parseHex(hex), HEX.parseHex(content));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"f0", "f8ff", "d81900", "d81d01", "c1f97e00", "c1f90001", "c11b7fffffffffffffff"})
  void whatHasNoJavaValueIsOnlySkippedOrKept(String hex) {
    byte[] document = HEX.parseHex("a16161" + hex);
    assertThat(CBOR.codec(Blank.class).decode(document)).isEqualTo(new Blank());
    assertThat(SPANS.encode(SPANS.decode(document))).isEqualTo(document);
    assertThat(SPANS.decode(document)).hasToString("a16161" + hex);
    Wire.assertProblems(TREES, document, "INVALID_TYPE $.a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1c",
        "1d",
        "1e",
        "3c",
        "5c",
        "7d",
        "9e",
        "bc",
        "dc",
        "fc",
        "fd",
        "fe",
        "1f",
        "3f",
        "df",
        "f800",
        "f818",
        "f81f",
        "5f00ff",
        "5f6100ff",
        "5f80ff",
        "5fc000ff",
        "7f4100ff",
        "5f5f4100ffff",
        "7f7f6100ffff",
        "ff",
        "81ff",
        "8200ff",
        "a1ff00",
        "a100ff",
        "9f81ff",
        "bf00ff",
        "bf000000ff",
        "d820ff",
        "9fd820ff",
        "62c328",
        "62c0af",
        "63eda080",
        "61c3",
        "7f61c361a9ff",
        "c001",
        "c160",
        "c201",
        "c2c24101",
        "c48101",
        "c482f93c0001",
        "c49f010101ff"
      })
  void malformedInput(String hex) {
    for (Codec<?> codec : List.of(TREES, SPANS)) {
      assertThat(codec.tryDecode(HEX.parseHex(hex)).problems())
          .extracting(Problem::kind)
          .containsExactly(Problem.Kind.SYNTAX);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5affffffff00", "5bffffffffffffffff010203", "7b7fffffffffffffff01", "7a7fffffff61",
        "9a7fffffff00", "9bffffffffffffffff00", "9b000000010000000100", "bb800000000000000100"
      })
  void aLengthIsNotTrusted(String hex) {
    Wire.assertProblems(TREES, HEX.parseHex(hex), "END_OF_INPUT $");
    Wire.assertProblems(SPANS, HEX.parseHex(hex), "END_OF_INPUT $");
  }

  @Transparent
  record Nest(List<Nest> inner) {}

  @Test
  void nestedSizesDoNotMultiplyMemory() {
    byte[] document = Arrays.copyOf(HEX.parseHex("9a000f4240".repeat(100)), 1_001_000);
    Codec<Nest> codec = CBOR.codec(Nest.class);
    Runnable refusal =
        () -> assertThatThrownBy(() -> codec.decode(document)).isInstanceOf(DecodeException.class);
    assertThat(Allocations.bytesOf(refusal)).isLessThan(2L * document.length);
  }

  @Test
  void deepSizesInAShortDocumentAllocateLittle() {
    byte[] document = Arrays.copyOf(HEX.parseHex("990400".repeat(400)), 2300);
    Codec<Nest> codec = CBOR.codec(Nest.class);
    Runnable refusal =
        () -> assertThatThrownBy(() -> codec.decode(document)).isInstanceOf(DecodeException.class);
    assertThat(Allocations.bytesOf(refusal)).isLessThan(600_000);
  }

  @Test
  void runsOfTagsNeedNoStack() {
    assertThat(TREES.decode(HEX.parseHex("c6".repeat(200_000) + "01"))).isEqualTo(Value.of(1));
    Wire.assertProblems(TREES, HEX.parseHex("c48200".repeat(50_000) + "01"), "SYNTAX $");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c4821b7fffffffffffffff01", "c4823a7fffffff01", "c5821a7fffffff01"})
  void exponentsAreLimitedInSkippedValues(String hex) {
    Wire.assertProblems(CBOR.codec(Blank.class), HEX.parseHex("a100" + hex), "LIMIT_EXCEEDED $.0");
  }

  record Claims(@Rename("1") String issuer) {}

  @Test
  void keysThatAreNotText() {
    // {[1]: 0, h'00': 0, 1: "a"}
    byte[] document = HEX.parseHex("a3810100410000016161");
    CBOR.assertDecodes(CBOR.codec(Claims.class), document, new Claims("a"));
    Wire.assertProblems(CBOR.codec(Claims.class), HEX.parseHex("a1810100"), "MISSING_FIELD $.1");
    Wire.assertProblems(
        CBOR.codec(new TypeRef<Map<Integer, Integer>>() {}),
        document,
        "INVALID_TYPE $[\"<an array>\"]",
        "INVALID_TYPE $[\"<a byte string>\"]",
        "INVALID_TYPE $.1");
  }

  /** The first three are the examples of RFC 8943. */
  @ParameterizedTest
  @CsvSource({
    "d8643929b3,1940-10-09",
    "d864190f9a,1980-12-08",
    "d903ec6a313934302d31302d3039,1940-10-09",
    "d9d9f7d90064d81c00,1970-01-01",
    "d864c24101,1970-01-02"
  })
  void aDateIsALocalDateAndNoOtherTime(String hex, LocalDate date) {
    CBOR.assertDecodes(CBOR.codec(LocalDate.class), HEX.parseHex(hex), date);
    assertThat(
            CBOR.codec(new TypeRef<Map<LocalDate, Integer>>() {})
                .decode(HEX.parseHex("a1" + hex + "01")))
        .isEqualTo(Map.of(date, 1));
    for (Class<?> other :
        List.of(
            Instant.class,
            OffsetDateTime.class,
            LocalDateTime.class,
            Year.class,
            Duration.class,
            Millis.class,
            Span.class)) {
      assertThat(CBOR.codec(other).tryDecode(HEX.parseHex(hex)).problems())
          .as("%s", other)
          .hasSize(1);
    }
    assertThat(
            CBOR.codec(new TypeRef<Map<Year, Integer>>() {})
                .tryDecode(HEX.parseHex("a1" + hex + "01"))
                .problems())
        .hasSize(1);
  }

  @Transparent
  record Millis(@Epoch(TimeUnit.MILLISECONDS) Instant at) {}

  @Transparent
  record Span(@Epoch(TimeUnit.SECONDS) Duration length) {}

  @Test
  void aCountOfDaysIsStillAnInteger() {
    byte[] days = HEX.parseHex("d864190f9a");
    CBOR.assertDecodes(CBOR.codec(Integer.class), days, 3994);
    CBOR.assertDecodes(TREES, days, Value.of(3994));
    assertThat(CBOR.codec(Instant.class).tryDecode(days).problems().get(0).message())
        .endsWith("found the date 1980-12-08");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d864f93e00",
        "d8641b7fffffffffffffff",
        "d903ec01",
        "d903e901",
        "d903ea01",
        "d903eaa10101",
        "d903e9a20101200a"
      })
  void otherTagsOfTimeAreNotSeconds(String hex) {
    for (Class<?> time : List.of(Instant.class, LocalDate.class, Millis.class)) {
      Wire.assertProblems(CBOR.codec(time), HEX.parseHex(hex), "INVALID_TYPE $");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"d818", "d836", "d90104", "d841", "d855"})
  void sixteenBytesOfAnotherKindAreNoUuid(String tag) {
    byte[] document = HEX.parseHex(tag + "50" + "00".repeat(16));
    Wire.assertProblems(CBOR.codec(UUID.class), document, "INVALID_TYPE $");
    Wire.assertProblems(CBOR.codec(int[].class), document, "INVALID_TYPE $");
    CBOR.assertDecodes(CBOR.codec(byte[].class), document, new byte[16]);
  }

  @Test
  void aUuidMayBeItsBytes() {
    CBOR.assertDecodes(
        CBOR.codec(UUID.class),
        HEX.parseHex("d8255000000000000000010000000000000002"),
        new UUID(1, 2));
  }

  /** What was written once has to stay readable, so these bytes never change. */
  @Test
  void writtenForms() {
    assertWritten(1.5f, "fa3fc00000");
    assertWritten(1.5, "fb3ff8000000000000");
    assertWritten(new BigDecimal("273.15"), "c48221196ab3");
    assertWritten(Instant.ofEpochSecond(1363896240), "c11a514b67b0");
    assertWritten(
        Instant.ofEpochMilli(1),
        "c07818" + HEX.formatHex("1970-01-01T00:00:00.001Z".getBytes(UTF_8)));
    assertWritten(Instant.ofEpochSecond(1L << 40, 1), "d903e9a2011b00000100000000002801");
    assertThat(CBOR.codec(new TypeRef<Map<Integer, Boolean>>() {}).encode(Map.of(-1, true)))
        .isEqualTo(HEX.parseHex("a120f5"));
  }

  private static void assertWritten(Object value, String hex) {
    assertThat(HEX.formatHex(CBOR.codec(Object.class).encode(value))).isEqualTo(hex);
    assertThat(CBOR.codec(value.getClass()).decode(HEX.parseHex(hex))).isEqualTo(value);
  }

  @Test
  void aRawValueThatJsonCannotHoldIsAProblemThere() {
    RawValue nan = SPANS.decode(new byte[] {(byte) 0xF9, 0x7E, 0x00});

    assertThat(Codecs.get(Double.class).tryDecode(nan).problems())
        .singleElement()
        .hasToString("$ (line 1, column 1): the raw value has no form in strict JSON");
  }
}
