package dev.bytecodec.tests.variants;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tags that are integers or booleans, and the variant of an object without a tag. */
class TagKindTest {
  @Tagged(tag = "v", kind = Tagged.Kind.INTEGER, ifAbsent = V1.class)
  sealed interface Config {}

  @Rename("1")
  record V1(String host) implements Config {}

  @Rename("-9007199254740993")
  @Alias("2")
  record V2(List<String> hosts) implements Config {}

  @Tagged(tag = "ok", content = "body", kind = Tagged.Kind.BOOLEAN)
  sealed interface Answer {}

  @Rename("true")
  @Transparent
  record Yes(int count) implements Answer {}

  @Rename("false")
  record No() implements Answer {}

  private final Codec<Config> configs = Codecs.get(Config.class);
  private final Codec<Answer> answers = Codecs.get(Answer.class);

  @Test
  void integerTagsAreExact() {
    assertRoundTrip(configs, json("{'v':1,'host':'a'}"), new V1("a"));
    assertRoundTrip(configs, json("{'v':-9007199254740993,'hosts':[]}"), new V2(List.of()));
    assertDecodes(configs, json("{'hosts':[],'v':2.0}"), new V2(List.of()));
    assertRefused(configs, json("{'v':-9007199254740992}"), UNKNOWN_VARIANT, "$.v");
    assertRefused(configs, json("{'v':1.5}"), INVALID_VALUE, "$.v");
    assertRefused(configs, json("{'v':18446744073709551617}"), INVALID_VALUE, "$.v");
    assertRefused(configs, json("{'v':'1'}"), INVALID_TYPE, "$.v");
  }

  @Test
  void booleanTagsWorkInObjectsAndPairs() {
    assertRoundTrip(answers, json("{'ok':true,'body':3}"), new Yes(3));
    assertRoundTrip(answers, json("{'ok':false}"), new No());
    assertDecodes(answers, json("{'body':3,'ok':true}"), new Yes(3));
    assertDecodes(answers, "[true,3]", new Yes(3));
    assertRefused(answers, json("{'ok':'true'}"), INVALID_TYPE, "$.ok");
    assertRefused(answers, json("{'ok':1}"), INVALID_TYPE, "$.ok");
  }

  @Test
  void onlyAnAbsentTagGivesTheDefaultVariant() {
    assertDecodes(configs, json("{'host':'a'}"), new V1("a"));
    assertRefused(configs, "{}", MISSING_FIELD, "$.host");
    assertRefused(configs, json("{'host':'a','v':null}"), INVALID_TYPE, "$.v");
    assertRefused(configs, json("{'host':'a','v':3}"), UNKNOWN_VARIANT, "$.v");
  }

  @Tagged(tag = "t", content = "c", ifAbsent = Plain.class)
  sealed interface Body {}

  @Transparent
  record Plain(String text) implements Body {}

  @Transparent
  record Html(String text) implements Body {}

  @Test
  void anAdjacentTagMayBeAbsentToo() {
    assertDecodes(Codecs.get(Body.class), json("{'c':'a'}"), new Plain("a"));
    assertDecodes(Codecs.get(Body.class), json("{'c':'a','t':'Html'}"), new Html("a"));
  }

  @Tagged(tag = "v", kind = Tagged.Kind.INTEGER, ifAbsent = String.class)
  sealed interface Wrong {}

  record Unnumbered() implements Wrong {}

  @Rename("1")
  record One() implements Wrong {}

  @Rename("1")
  record Uno() implements Wrong {}

  @Test
  void badTagsAreAllRefused() {
    assertThat(reasonsAgainst(Wrong.class))
        .hasSize(3)
        .anyMatch(reason -> reason.contains("Unnumbered: its tag must be an integer"))
        .anyMatch(reason -> reason.contains("is taken by"))
        .anyMatch(reason -> reason.contains("ifAbsent names String"));
  }
}
