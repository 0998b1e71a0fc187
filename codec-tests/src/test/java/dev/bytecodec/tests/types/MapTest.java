package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.LIMIT_EXCEEDED;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.tck.internal.GenericType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps of every type, and their keys. */
class MapTest {
  enum Size {
    @Rename("s")
    SMALL,
    @Alias("big")
    LARGE
  }

  static final class Scores extends LinkedHashMap<String, List<Integer>> {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        Map.class,
        HashMap.class,
        LinkedHashMap.class,
        SortedMap.class,
        NavigableMap.class,
        TreeMap.class,
        ConcurrentMap.class,
        ConcurrentHashMap.class,
        ConcurrentNavigableMap.class
      })
  void eachTypeDecodesToOneOfItsKind(Class<?> type) {
    Codec<Map<String, Integer>> codec =
        Codecs.get(new GenericType(type, String.class, Integer.class));
    String document = json("{'a':1,'b':2}");
    assertDecodes(codec, document, Map.of("a", 1, "b", 2));
    assertThat(codec.decode("{}")).isInstanceOf(type).isEmpty();
    assertEncodes(codec, codec.decode(document), document);
    assertRefused(codec, json("{'a':1,'\\u0061':1}"), DUPLICATE_FIELD, "$.a");
  }

  @Test
  void aPlainMapKeepsTheOrderOfTheInput() {
    assertThat(keyedBy(String.class).decode(json("{'z':1,'':2,'a':3}")).keySet())
        .containsExactly("z", "", "a");
  }

  @Test
  void numbersBooleansAndCharactersAreKeys() {
    assertKey(Byte.class, "-128", Byte.MIN_VALUE);
    assertKey(Short.class, "32767", Short.MAX_VALUE);
    assertKey(Integer.class, "-2147483648", Integer.MIN_VALUE);
    assertKey(Long.class, "9223372036854775807", Long.MAX_VALUE);
    assertKey(Float.class, "0.1", 0.1f);
    assertKey(Double.class, "-0.1", -0.1);
    assertKey(BigInteger.class, "1" + "0".repeat(30), BigInteger.TEN.pow(30));
    assertKey(BigDecimal.class, "1.10", new BigDecimal("1.10"));
    assertKey(Boolean.class, "true", true);
    assertKey(Character.class, "\\\"", '"');
    assertKey(String.class, "\\n🚀", "\n🚀");
  }

  @ParameterizedTest
  @CsvSource({
    "java.lang.Integer,3000000000",
    "java.lang.Integer,x",
    "java.lang.Integer,01",
    "java.lang.Byte,128",
    "java.lang.Double,NaN",
    "java.lang.Double,1d",
    "java.lang.Double,1e999",
    "java.lang.Boolean,TRUE",
    "java.lang.Character,ab",
    "java.util.UUID,1-1-1-1-1"
  })
  void aBadKeyIsAnInvalidValueAtThatKey(Class<?> type, String key) {
    assertRefused(keyedBy(type), "{\"" + key + "\":1}", INVALID_VALUE, "$." + key);
  }

  @Test
  void aBigKeyCannotStandForABillionDigits() {
    assertThat(problemOf(keyedBy(BigInteger.class), json("{'1e999999999':1}")).kind())
        .isIn(INVALID_VALUE, LIMIT_EXCEEDED);
  }

  @Test
  void enumKeysUseTheirWireNames() {
    assertKey(Size.class, "s", Size.SMALL);
    Codec<EnumMap<Size, Integer>> codec = Codecs.get(new TypeRef<EnumMap<Size, Integer>>() {});
    assertDecodes(
        codec, json("{'big':2,'s':1}"), new EnumMap<>(Map.of(Size.SMALL, 1, Size.LARGE, 2)));
    assertRefused(codec, json("{'SMALL':1}"), UNKNOWN_VARIANT, "$.SMALL");
    assertRefused(codec, json("{'LARGE':1,'big':2}"), DUPLICATE_FIELD, "$.big");
  }

  @Test
  void aKeyIsRepeatedHoweverItIsSpelledAndWhateverItHeld() {
    assertRefused(keyedBy(Integer.class), json("{'10':1,'1e1':2}"), DUPLICATE_FIELD, "$.1e1");
    assertRefused(
        Codecs.get(new TypeRef<Map<String, @Nullable String>>() {}),
        json("{'a':null,'a':null}"),
        DUPLICATE_FIELD,
        "$.a");
  }

  @Test
  void aSubclassGivesItsTypesThroughItsSupertype() {
    Scores scores = new Scores();
    scores.put("a", List.of(1));
    assertRoundTrip(Codecs.get(Scores.class), json("{'a':[1]}"), scores);
  }

  @Test
  void whatCannotBeWrittenIsPlaced() {
    assertUnwritable(keyedBy(String.class), Collections.singletonMap(null, 1), "$");
    assertUnwritable(keyedBy(String.class), Collections.singletonMap("a b", null), "$[\"a b\"]");
    assertUnwritable(keyedBy(Size.class), Collections.singletonMap(Size.SMALL, null), "$.s");
    assertUnwritable(keyedBy(Double.class), Map.of(Double.NaN, 1), "$.NaN");
  }

  private static <K> void assertKey(Class<K> type, String text, K key) {
    assertRoundTrip(keyedBy(type), "{\"" + text + "\":1}", Map.of(key, 1));
  }

  private static <K> Codec<Map<K, Integer>> keyedBy(Class<K> type) {
    return Codecs.get(new GenericType(Map.class, type, Integer.class));
  }
}
