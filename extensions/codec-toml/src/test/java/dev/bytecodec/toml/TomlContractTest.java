package dev.bytecodec.toml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Limits;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Departure;
import dev.bytecodec.tck.Instead;
import dev.bytecodec.tck.Subject;
import dev.bytecodec.tck.Wire;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The contract in TOML, which has no null, no repeated key and no number beyond 64 bits. */
class TomlContractTest implements Contract {
  static final Wire WIRE =
      new Wire(
              Toml.format(),
              new TomlPeer(),
              Departure.MAP_AT_ROOT,
              Departure.OPEN_ENDED,
              Departure.BYTES_ARE_TEXT,
              Departure.RAW_IS_RESPELLED,
              Departure.ENCODING_COMES_FIRST,
              Departure.PROBLEMS_IN_OWN_ORDER)
          .except(Edit.class, "{'note':null}", Instead.refusesToWrite("$.note", "no null"))
          .except(Row.class, "{'x':null}", Instead.refusesToWrite("$.x", "no null"))
          .except(
              long[].class,
              "[9223372036854775808]",
              (subject, json, value) ->
                  Wire.assertProblems(subject.codec(), subject.document(json), "SYNTAX $"));

  @Override
  public Wire wire() {
    return WIRE;
  }

  @Override
  @Test
  public void everyProblemIsReportedAndNothingElse() {
    WIRE.subject(Release.class)
        .assertProblems(
            "{'version':{'major':1,'minor':'2'},'channel':[]}",
            "INVALID_TYPE $.version.minor",
            "MISSING_FIELD $.version.patch",
            "INVALID_TYPE $.channel");
  }

  @Override
  @Test
  public void repeatedKeys() {
    WIRE.subject(Body.class).assertProblems("{'level':1,'name':'a','level':2}", "SYNTAX $");
  }

  /** The document is malformed, whatever the registry allows. */
  @Override
  @Test
  public void aRepeatedKeyThatWasGuessedLosesNoEntry() {
    WIRE.subject(WIRE.builder().lastWins().build(), Alike.class)
        .assertProblems("{'key2':2,'key1':1,'key2':5,'key3':3}", "SYNTAX $");
  }

  /** Two documents are one, unless they share a key. */
  @Override
  @Test
  public void oneDocumentOnly() {
    Wire.assertProblems(WIRE.codec(Blank.class), "a = 1\n".repeat(2).getBytes(UTF_8), "SYNTAX $");
  }

  @Override
  @Test
  public void bigNumbersKeepTheirDigitsAndScale() {
    Subject<List<BigDecimal>> decimals = WIRE.subject(new TypeRef<>() {});
    decimals.assertComesBack(
        Stream.of("0", "0.00", "0E-999", "1.10", "-273.15", "1E+3", "9".repeat(300) + ".50")
            .map(BigDecimal::new)
            .toList());
    for (String beyond : List.of("1E-9000", "1E+309", "9223372036854775808")) {
      decimals.assertUnwritable(List.of(new BigDecimal(beyond)), "$[0]");
    }
    Subject<BigInteger> wholes = WIRE.subject(BigInteger.class);
    BigInteger least = BigInteger.valueOf(Long.MIN_VALUE);
    wholes.assertComesBack(least);
    wholes.assertComesBack(least.not());
    wholes.assertUnwritable(least.negate(), "$");
    wholes.assertUnwritable(least.subtract(BigInteger.ONE), "$");
  }

  @Override
  @Test
  public void aTreeFromJsonIsUnchanged() {
    String json = "{\"a\":[1.5,1.10,-0.0,1E+300,true,\"é\"],\"\":{}}";
    Codec<Value> codec = WIRE.codec(Value.class);
    assertThat(codec.decode(codec.encode(Codecs.get(Value.class).decode(json)))).hasToString(json);
    WIRE.subject(Value.class).assertUnwritable(Value.array(1, null), "$[1]");
  }

  @Override
  @Test
  public void everyTypeAndFeatureComesBack() {
    assertSampleComesBackInPart(
        "$.scalars.huge",
        json ->
            json.replace("-1180591620717411303424", "-7")
                .replace("\"cleared\":null,", "")
                .replace("\"note\":null", "\"note\":\"\"")
                .replace(",null", ""));
  }

  @Override
  @Test
  public void bigNumbersAreLimitedWhenReadAndSkipped() {
    CodecRegistry tight =
        WIRE.builder()
            .limits(Limits.defaults().withMaxNumberLength(40).withMaxExponent(50))
            .build();
    for (Class<?> type : List.of(Value.class, RawValue.class, Blank.class)) {
      assertThat(tight.get(type).tryDecode("n = 0." + "9".repeat(38)).isOk()).isTrue();
      Wire.assertProblems(
          tight.get(type), ("n = 0." + "9".repeat(39)).getBytes(UTF_8), "LIMIT_EXCEEDED $.n");
    }
    assertThat(tight.get(Value.class).tryDecode("n = 1.00e50").isOk()).isTrue();
    Wire.assertProblems(
        tight.get(Value.class), "n = 1.00e51".getBytes(UTF_8), "LIMIT_EXCEEDED $.n");
  }
}
