package dev.bytecodec.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.Contract;
import dev.bytecodec.tck.Departure;
import dev.bytecodec.tck.Instead;
import dev.bytecodec.tck.Subject;
import dev.bytecodec.tck.Wire;
import dev.bytecodec.tck.internal.PortableCatalog;
import dev.bytecodec.tests.golden.Catalog;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** The contract in Avro, framed with schema ids. */
class AvroContractTest implements Contract {
  private static final AvroPeer PEER = new AvroPeer();
  private static final Instead NO_UNTAGGED = Instead.refusesTheType("untagged");
  private static final Instead NO_OTHER_KEYS = Instead.refusesTheType("no room for other keys");
  private static final Instead NO_NARROWING = Instead.reports("INVALID_TYPE $[0]");

  private static final Wire WIRE =
      new Wire(PEER.format(), PEER, Departure.RAW_IS_RESPELLED)
          // A variant is a branch of a union, and its tag is not written.
          .except(Paint.class, "{'Rgb':{'r':1,'g':2,'b':3}}", writes("{'r':1,'g':2,'b':3}"))
          .except(Paint.class, "{'Hsv':[1,2,3]}", writes("{'h':1,'s':2,'v':3}"))
          .except(Paint.class, "{'Grey':7}", writes("{'value':7}"))
          .except(Paint.class, "'Clear'", writes("{}"))
          .except(Adjacent.class, "{'t':'Grey','c':7}", writes("{'value':7}"))
          .except(Adjacent.class, "{'t':'Clear'}", writes("{}"))
          .except(Internal.class, "{'type':'Clear'}", writes("{}"))
          // Absence is a branch too, and an adapter without a wire type writes a tree.
          .except(Edit.class, "{}", writes("{'note':{}}"))
          .except(
              Topics.class,
              "{'sink-1':{'topics':['a']}}",
              writes("{'value':{'sink-1':{'value':{'topics':{'value':[{'value':'a'}]}}}}}"))
          // The number is a big-decimal: the length 2, the digits 05 DC, and the scale 0.
          .except(
              Stamps.class,
              "{'text':'01/01/1970 00:00','millis':1500}",
              writes("{'text':'01/01/1970 00:00','millis':'\\u0004\\u0005Ü\\u0000'}"))
          .except(List.class, "[{'id':1,'name':'a'},{'error':'gone'}]", NO_UNTAGGED)
          .except(Reply.class, "{'id':'x'}", NO_UNTAGGED)
          .except(Doc.class, "{'lat':3,'z':true,'id':1}", NO_OTHER_KEYS)
          .except(Doc.class, "{'id':1,'lat':3,'z':true}", NO_OTHER_KEYS)
          // Resolution only widens a number, whatever its value.
          .except(
              List.class,
              "[5,5.0,5e0,-0.0]",
              Instead.reports("INVALID_TYPE $[1]", "INVALID_TYPE $[2]", "INVALID_TYPE $[3]"))
          .except(List.class, "[5.5]", NO_NARROWING)
          .except(List.class, "[3000000000]", NO_NARROWING)
          .except(List.class, "[3e9]", NO_NARROWING)
          .except(List.class, "[-2147483649]", NO_NARROWING)
          .except(List.class, "[1e300]", NO_NARROWING)
          .except(List.class, "[1e-300]", NO_NARROWING)
          .except(long[].class, "[9223372036854775808]", NO_NARROWING)
          .except(
              float[].class,
              "[1.5,1e39]",
              Instead.reports("INVALID_TYPE $[0]", "INVALID_TYPE $[1]"));

  /** The peer's document is read, and the value comes back, but Apache Avro sees it as this. */
  private static Instead writes(String seen) {
    return (subject, json, value) -> {
      subject.assertDecodes(subject.document(json), value);
      subject.assertWrites(value, seen);
      subject.assertComesBack(value);
    };
  }

  @Override
  public Wire wire() {
    return WIRE;
  }

  /** The catalog is taken apart, as far as it has types that Avro cannot express. */
  @Override
  @Test
  public void everyTypeAndFeatureComesBack() {
    assertThat(refusedIn(PortableCatalog.sample()))
        .containsExactly("untagged", "byBoolean", "place");
  }

  /**
   * Checks that each component comes back, and returns the names of those whose type is refused.
   */
  private static List<String> refusedIn(Record whole) {
    List<String> refused = new ArrayList<>();
    for (RecordComponent component : whole.getClass().getRecordComponents()) {
      Object part = ReflectionSupport.invokeMethod(component.getAccessor(), whole);
      Codec<Object> json = Codecs.get(component.getGenericType());
      try {
        Codec<Object> codec = WIRE.builder().build().get(component.getGenericType());
        Object once = codec.decode(codec.encode(part));
        assertThat(json.toValue(once)).isEqualTo(json.toValue(part));
        assertThat(codec.encode(codec.fromValue(codec.toValue(once))))
            .isEqualTo(codec.encode(once));
      } catch (DefinitionException e) {
        assertThat(e.reasons()).allMatch(r -> r.matches(".*(untagged|no room for other keys).*"));
        refused.addAll(
            whole instanceof Catalog ? refusedIn((Record) part) : List.of(component.getName()));
      }
    }
    return refused;
  }

  @Override
  @Test
  public void nativeFormsFindTheirUntaggedVariants() {
    assertThatThrownBy(() -> WIRE.codec(Cell.class))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("untagged");
  }

  @Override
  @Test
  public void notANumber() {
    Subject<List<Double>> subject = WIRE.subject(new TypeRef<>() {});
    List<Double> values = List.of(Double.NaN, Double.NEGATIVE_INFINITY);
    subject.assertComesBack(values);
    for (Class<?> type :
        List.of(
            float[].class, long[].class, BigDecimal[].class, BigInteger[].class, Instant[].class)) {
      WIRE.subject(type)
          .assertProblems(subject.encode(values), "INVALID_TYPE $[0]", "INVALID_TYPE $[1]");
    }
  }
}
