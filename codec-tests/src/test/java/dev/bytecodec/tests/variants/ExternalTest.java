package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import org.junit.jupiter.api.Test;

/** Variants under their own name, which is how a sealed type without annotations is written. */
class ExternalTest {
  sealed interface Paint {}

  record Rgb(int r, int g, int b) implements Paint {}

  @Tuple
  record Hsv(int h, int s, int v) implements Paint {}

  @Transparent
  record Grey(int level) implements Paint {}

  record Clear() implements Paint {}

  enum Metal implements Paint {
    GOLD,
    TIN {
      @Override
      public String toString() {
        return "tin";
      }
    }
  }

  private final Codec<Paint> codec = Codecs.get(Paint.class);

  @Test
  void eachShapeOfVariantComesBack() {
    assertRoundTrip(codec, json("{'Rgb':{'r':1,'g':2,'b':3}}"), new Rgb(1, 2, 3));
    assertRoundTrip(codec, json("{'Hsv':[1,2,3]}"), new Hsv(1, 2, 3));
    assertRoundTrip(codec, json("{'Grey':7}"), new Grey(7));
    assertRoundTrip(codec, json("'Clear'"), new Clear());
    assertRoundTrip(codec, json("{'Metal':'GOLD'}"), Metal.GOLD);
    assertRoundTrip(codec, json("{'Metal':'TIN'}"), Metal.TIN);
  }

  @Test
  void otherSpellingsAreRead() {
    assertDecodes(codec, json(" { 'Gr\\u0065y' : 7 } "), new Grey(7));
    assertDecodes(codec, json("{'Clear':null}"), new Clear());
    assertDecodes(codec, json("{'Clear':{}}"), new Clear());
  }

  @Test
  void anythingButOneKnownNameIsRefused() {
    assertThat(assertRefused(codec, json("'Clean'"), UNKNOWN_VARIANT, "$").expected())
        .containsExactlyInAnyOrder("Rgb", "Hsv", "Grey", "Clear", "Metal");
    assertRefused(codec, json("{'Gray':7}"), UNKNOWN_VARIANT, "$.Gray");
    assertRefused(codec, "{}", UNKNOWN_VARIANT, "$");
    assertRefused(codec, json("{'Grey':7,'Clear':null}"), UNKNOWN_FIELD, "$.Clear");
    assertRefused(codec, "7", INVALID_TYPE, "$");
    assertRefused(codec, "null", INVALID_TYPE, "$");
  }

  @Test
  void contentMustFitItsVariant() {
    assertRefused(codec, json("'Grey'"), INVALID_TYPE, "$");
    assertRefused(codec, json("{'Clear':7}"), INVALID_TYPE, "$.Clear");
    assertRefused(codec, json("{'Rgb':{'r':1,'g':2}}"), MISSING_FIELD, "$.Rgb.b");
    assertRefused(codec, json("{'Hsv':[1,'2',3]}"), INVALID_TYPE, "$.Hsv[1]");
  }

  @RenameAll(Case.KEBAB)
  sealed interface Step {}

  record TurnLeft(String byWhom) implements Step {}

  @Rename("halt")
  @Alias({"stop", "wait"})
  record StandStill() implements Step {}

  @Test
  void namesFollowTheConventionButFieldsDoNot() {
    Codec<Step> steps = Codecs.get(Step.class);
    assertRoundTrip(steps, json("{'turn-left':{'byWhom':'a'}}"), new TurnLeft("a"));
    assertRoundTrip(steps, json("'halt'"), new StandStill());
    assertDecodes(steps, json("'wait'"), new StandStill());
    assertRefused(steps, json("'StandStill'"), UNKNOWN_VARIANT, "$");
  }

  @Test
  void aWriteFailureHasTheVariantInItsPath() {
    assertUnwritable(Codecs.get(Step.class), new TurnLeft(null), "$.turn-left.byWhom");
  }

  @Test
  void aVariantsOwnCodecHasItsContentAlone() {
    assertRoundTrip(Codecs.get(Rgb.class), json("{'r':1,'g':2,'b':3}"), new Rgb(1, 2, 3));
    assertRoundTrip(Codecs.get(Clear.class), "{}", new Clear());
  }
}
