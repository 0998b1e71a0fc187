package dev.bytecodec.tests.values;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.value.ArrayValue;
import dev.bytecodec.value.BooleanValue;
import dev.bytecodec.value.MissingValue;
import dev.bytecodec.value.NullValue;
import dev.bytecodec.value.ObjectValue;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tree of any document. */
class ValueTest {
  private final Codec<Value> codec = Codecs.get(Value.class);

  @Test
  void orderExactNumbersAndRepeatsAreKept() {
    String document =
        json(
            "{'z':[1.10,-0.0,18446744073709551616,0.1000000000000000000001,1E+400],"
                + "'a':null,'é\\n':true,'z':{}}");
    Value tree = codec.decode(document);
    assertRoundTrip(codec, document, tree);
    assertThat(tree).hasToString(document);
    assertThat(tree.get("z")).isEqualTo(Value.object());
  }

  @Test
  void navigationNeverFails() {
    Value tree = codec.decode(json("{'a':[{'b':'x'},null],'c/d':{'~':1},'':2,'0':3}"));
    assertThat(tree.get("a").get(0).get("b").asString()).contains("x");
    assertThat(tree.get("a").get(1).isNull()).isTrue();
    assertThat(List.of(tree.at("/c~1d/~0"), tree.at("/"), tree.at("/0"), tree.at("")))
        .containsExactly(Value.of(1), Value.of(2), Value.of(3), tree);
    assertThat(
            List.of(
                tree.get(0),
                tree.get("a").get(-1),
                tree.get("a").get(2),
                tree.get("x").get("y").get(0),
                tree.at("/a/00"),
                tree.at("/a/-"),
                tree.at("/a/4294967296"),
                tree.at("/a/0/b/c")))
        .allMatch(Value::isMissing);
    assertThrows(IllegalArgumentException.class, () -> tree.at("a"));
    assertThrows(IllegalArgumentException.class, () -> tree.at("/~2"));
  }

  @Test
  void numbersConvertExactlyOrNotAtAll() {
    assertThat(codec.decode("5.0").asInt()).hasValue(5);
    assertThat(codec.decode("5.5").asLong()).isEmpty();
    assertThat(codec.decode("3e9").asInt()).isEmpty();
    assertThat(codec.decode("-9223372036854775808.0").asLong()).hasValue(Long.MIN_VALUE);
    assertThat(codec.decode("9223372036854775808").asLong()).isEmpty();
    assertThat(codec.decode("1e400").asDouble()).isEmpty();
    assertThat(codec.decode("1.10").asBigDecimal()).contains(new BigDecimal("1.10"));
    assertThat(Value.of("5").asInt()).isEmpty();
  }

  @Test
  void valuesThatMeanTheSameAreEqual() {
    Value read = codec.decode(json("{'a':1e2,'b':[0.10,-0]}"));
    assertThat(read)
        .isEqualTo(Value.object("b", Value.array(0.1f, 0), "a", 100))
        .hasSameHashCodeAs(Value.object("b", List.of(0.1, 0L), "a", BigInteger.valueOf(100)));
    assertThat(Value.array(1, 2)).isNotEqualTo(Value.array(2, 1));
    assertThat(Value.object("a", null)).isNotEqualTo(Value.object());
  }

  @Test
  void buildersCopyAndLeaveTheOriginal() {
    List<Object> items = new ArrayList<>(List.of(1));
    ObjectValue first = Value.object("a", items, "b", null);
    items.add(2);
    assertThat(first.with("c", Value.array().plus('x')).with("a", true).without("b"))
        .hasToString(json("{'a':true,'c':['x']}"));
    assertThat(first).hasToString(json("{'a':[1],'b':null}"));
    assertThrows(UnsupportedOperationException.class, () -> first.entries().clear());
    assertThrows(
        UnsupportedOperationException.class, () -> first.get("a").elements().set(0, first));
  }

  @Test
  void buildersRefuseWhatIsNoTree() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    for (Object bad : List.of(loop, MissingValue.INSTANCE, Instant.EPOCH, Map.of(1, 2))) {
      assertThrows(IllegalArgumentException.class, () -> Value.of(bad));
    }
    assertThrows(IllegalArgumentException.class, () -> Value.object("a"));
    assertThrows(IllegalArgumentException.class, () -> Value.object("a", 1, "a", 2));
    assertUnwritable(codec, MissingValue.INSTANCE, "$");
    assertUnwritable(codec, Value.object("a", List.of(Double.NaN)), "$.a[0]");
  }

  record Order(int id, List<BigDecimal> prices) {}

  @Test
  void treesConvertToAndFromTypedObjects() {
    Codec<Order> orders = Codecs.get(Order.class);
    Order order = new Order(1, List.of(new BigDecimal("1.10")));
    assertThat(orders.toValue(order)).hasToString(json("{'id':1,'prices':[1.10]}"));
    assertThat(orders.fromValue(orders.toValue(order))).isEqualTo(order);
    assertThat(
            assertThrows(
                    DecodeException.class,
                    () -> orders.fromValue(Value.object("id", 1, "prices", List.of(true))))
                .problems())
        .extracting(Problem::path)
        .containsExactly("$.prices[0]");
  }

  record Fields(
      Value any, ObjectValue object, BooleanValue flag, @Default("[1]") ArrayValue array) {}

  @Test
  void aFieldMayAskForOneKind() {
    Codec<Fields> fields = Codecs.get(Fields.class);
    assertDecodes(
        fields,
        json("{'any':null,'object':{},'flag':true}"),
        new Fields(NullValue.INSTANCE, Value.object(), BooleanValue.TRUE, Value.array(1)));
    assertRefused(fields, json("{'object':[]}"), INVALID_TYPE, "$.object");
    assertRefused(fields, "{}", MISSING_FIELD, "$.any");
  }

  /** "Aa" and "BB" have one hash code, so all strings of as many such pairs do. */
  @Test
  void keysThatAllCollideAreEachFound() {
    int pairs = 15;
    IntFunction<String> key =
        n ->
            Integer.toBinaryString(n | 1 << pairs)
                .substring(1)
                .replace("0", "Aa")
                .replace("1", "BB");
    Value tree =
        codec.decode(
            IntStream.range(0, 1 << pairs)
                .mapToObj(n -> '"' + key.apply(n) + "\":" + n)
                .collect(Collectors.joining(",", "{", "}")));
    assertThat(
            IntStream.range(0, 1 << pairs).filter(n -> !tree.get(key.apply(n)).equals(Value.of(n))))
        .isEmpty();
  }
}
