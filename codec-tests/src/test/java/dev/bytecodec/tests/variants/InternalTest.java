package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Variants whose tag stands among their fields. */
class InternalTest {
  @Tagged(tag = "type")
  sealed interface Paint {}

  record Rgb(int r, int g, int b) implements Paint {}

  record Clear() implements Paint {}

  record Swatch(String code) {}

  @Transparent
  record Stock(Swatch swatch) implements Paint {}

  @Transparent
  record Mix(Map<String, Integer> parts) implements Paint {}

  private final Codec<Paint> codec = Codecs.get(Paint.class);

  @Test
  void eachShapeOfVariantIsWrittenTagFirst() {
    assertRoundTrip(codec, json("{'type':'Rgb','r':1,'g':2,'b':3}"), new Rgb(1, 2, 3));
    assertRoundTrip(codec, json("{'type':'Clear'}"), new Clear());
    assertRoundTrip(codec, json("{'type':'Stock','code':'a'}"), new Stock(new Swatch("a")));
    assertRoundTrip(codec, json("{'type':'Mix','red':2}"), new Mix(Map.of("red", 2)));
  }

  @Test
  void theTagIsFoundAnywhereAndInAnySpelling() {
    for (String document :
        List.of(
            "{'r':1,'type':'Rgb','g':2,'b':3}",
            "{'b':3,'g':2,'r':1,'type':'Rgb'}",
            "{ 'type' : 'Rgb' , 'r' : 1 , 'g' : 2 , 'b' : 3 }",
            "{'typ\\u0065':'R\\u0067b','r':1,'g':2,'b':3}",
            "{'x':{'type':'Clear'},'y':['type'],'r':1,'g':2,'b':3,'type':'Rgb'}")) {
      assertDecodes(codec, json(document), new Rgb(1, 2, 3));
    }
    assertDecodes(codec, json("{'red':2,'type':'Mix'}"), new Mix(Map.of("red", 2)));
  }

  @Test
  void aBadTagIsRefusedAtItsPlace() {
    assertRefused(codec, json("{'r':1}"), MISSING_FIELD, "$.type");
    assertRefused(codec, json("{'r':1,'type':'Rbg'}"), UNKNOWN_VARIANT, "$.type");
    assertRefused(codec, json("{'type':null}"), INVALID_TYPE, "$.type");
    assertRefused(codec, json("{'type':['Clear']}"), INVALID_TYPE, "$.type");
    assertRefused(codec, json("{'type':'Clear','type':'Rgb'}"), DUPLICATE_FIELD, "$.type");
    assertRefused(codec, json("{'r':1,'type':'Rgb','type':'Rgb'}"), DUPLICATE_FIELD, "$.type");
    assertRefused(codec, json("['Clear']"), INVALID_TYPE, "$");
  }

  @Test
  void fieldsBeforeALateTagAreChecked() {
    assertRefused(codec, json("{'r':1.5,'g':2,'b':3,'type':'Rgb'}"), INVALID_VALUE, "$.r");
    assertRefused(codec, json("{'r':1,'r':1,'type':'Rgb'}"), DUPLICATE_FIELD, "$.r");
    assertRefused(codec, json("{'x':[1,],'type':'Clear'}"), SYNTAX, "$.x[1]");
  }

  @Test
  void aMapMayNotWriteTheTagsKey() {
    assertUnwritable(codec, new Mix(Map.of("type", 1)), "$.type");
  }

  @Tagged(tag = "type")
  sealed interface Ledger {}

  record Sums(Map<Long, BigDecimal> byAccount, long id) implements Ledger {}

  @Test
  void aLateTagKeepsIntegerKeysAndExactNumbers() {
    assertDecodes(
        Codecs.get(Ledger.class),
        json("{'byAccount':{'7':0.10},'id':9007199254740993,'type':'Sums'}"),
        new Sums(Map.of(7L, new BigDecimal("0.10")), 9007199254740993L));
  }

  @Tagged(tag = "type")
  sealed interface NoRoom {}

  @Tuple
  record Hsv(int h, int s, int v) implements NoRoom {}

  @Transparent
  record Grey(int level) implements NoRoom {}

  enum Metal implements NoRoom {
    GOLD
  }

  record Typed(String type) implements NoRoom {}

  @Test
  void variantsWithNoPlaceForTheTagAreAllRefused() {
    assertThat(reasonsAgainst(NoRoom.class))
        .hasSize(4)
        .anyMatch(reason -> reason.contains("Hsv is not written as an object"))
        .anyMatch(reason -> reason.contains("Grey") && reason.contains("no place for the tag"))
        .anyMatch(reason -> reason.contains("Metal is not written as an object"))
        .anyMatch(reason -> reason.contains("the tag of NoRoom and Typed.type"));
  }

  @DenyUnknown
  @Tagged(tag = "type")
  sealed interface Strict {}

  record Only(int x) implements Strict {}

  @Test
  void theTagIsNotAnUnknownKey() {
    Codec<Strict> strict = Codecs.get(Strict.class);
    assertDecodes(strict, json("{'x':1,'type':'Only'}"), new Only(1));
    assertRefused(strict, json("{'y':2,'x':1,'type':'Only'}"), UNKNOWN_FIELD, "$.y");
  }
}
