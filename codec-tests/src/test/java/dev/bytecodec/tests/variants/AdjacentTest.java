package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Variants with one key for the tag and another for the content. */
class AdjacentTest {
  @Tagged(tag = "t", content = "c")
  sealed interface Paint {}

  record Rgb(int r, int g, int b) implements Paint {}

  @Tuple
  record Hsv(int h, int s, int v) implements Paint {}

  @Transparent
  record Grey(int level) implements Paint {}

  @Transparent
  record Named(Optional<String> name) implements Paint {}

  record Clear() implements Paint {}

  enum Metal implements Paint {
    GOLD
  }

  private final Codec<Paint> codec = Codecs.get(Paint.class);

  @Test
  void eachShapeOfVariantIsWrittenTagFirst() {
    assertRoundTrip(codec, json("{'t':'Rgb','c':{'r':1,'g':2,'b':3}}"), new Rgb(1, 2, 3));
    assertRoundTrip(codec, json("{'t':'Hsv','c':[1,2,3]}"), new Hsv(1, 2, 3));
    assertRoundTrip(codec, json("{'t':'Grey','c':7}"), new Grey(7));
    assertRoundTrip(codec, json("{'t':'Named','c':null}"), new Named(Optional.empty()));
    assertRoundTrip(codec, json("{'t':'Clear'}"), new Clear());
    assertRoundTrip(codec, json("{'t':'Metal','c':'GOLD'}"), Metal.GOLD);
  }

  @Test
  void keysComeInAnyOrder() {
    assertDecodes(codec, json("{'c':7,'t':'Grey'}"), new Grey(7));
    assertDecodes(codec, json("{'x':{'t':'Rgb'},'c':[1,2,3],'y':0,'t':'Hsv'}"), new Hsv(1, 2, 3));
    assertDecodes(codec, json("{'c':null,'t':'Clear'}"), new Clear());
  }

  @Test
  void aPairIsReadToo() {
    assertDecodes(codec, json("['Grey',7]"), new Grey(7));
    assertDecodes(codec, json("[ 'Hsv' , [1,2,3] ]"), new Hsv(1, 2, 3));
    assertDecodes(codec, json("['Clear']"), new Clear());
    assertDecodes(codec, json("['Clear',null]"), new Clear());
  }

  @Test
  void badPairsAreRefused() {
    assertRefused(codec, "[]", INVALID_VALUE, "$");
    assertRefused(codec, json("['Grey']"), MISSING_FIELD, "$[1]");
    assertRefused(codec, json("['Grey',7,8]"), INVALID_VALUE, "$[2]");
    assertRefused(codec, json("['Gray',7]"), UNKNOWN_VARIANT, "$[0]");
    assertRefused(codec, json("[7,'Grey']"), INVALID_TYPE, "$[0]");
  }

  @Test
  void badObjectsAreRefused() {
    assertRefused(codec, json("{'c':7}"), MISSING_FIELD, "$.t");
    assertRefused(codec, json("{'t':'Grey'}"), MISSING_FIELD, "$.c");
    assertRefused(codec, json("{'c':'7','t':'Grey'}"), INVALID_TYPE, "$.c");
    assertRefused(codec, json("{'t':'Clear','c':7}"), INVALID_TYPE, "$.c");
    assertRefused(codec, json("{'c':7,'t':'Grey','c':8}"), DUPLICATE_FIELD, "$.c");
    assertRefused(codec, json("{'t':'Grey','t':'Grey','c':8}"), DUPLICATE_FIELD, "$.t");
    assertRefused(codec, json("'Clear'"), INVALID_TYPE, "$");
  }

  @DenyUnknown
  @Tagged(tag = "t", content = "c")
  sealed interface Strict {}

  record Only(int x) implements Strict {}

  @Test
  void unknownKeysAreDeniedOnBothLevels() {
    Codec<Strict> strict = Codecs.get(Strict.class);
    assertDecodes(strict, json("{'c':{'x':1},'t':'Only'}"), new Only(1));
    assertRefused(strict, json("{'t':'Only','c':{'x':1},'y':2}"), UNKNOWN_FIELD, "$.y");
    assertRefused(strict, json("{'t':'Only','c':{'x':1,'y':2}}"), UNKNOWN_FIELD, "$.c.y");
  }
}
