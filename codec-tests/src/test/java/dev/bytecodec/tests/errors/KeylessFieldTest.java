package dev.bytecodec.tests.errors;

import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Transparent;
import org.junit.jupiter.api.Test;

/** The value of a type that is written as another one takes no annotation about a key. */
class KeylessFieldTest {
  @Transparent
  record Marked(
      @Rename("b") @Alias("c") @Default("5") @Required @Skip @OmitIf(OmitIf.When.NULL) @Flatten
          int a) {}

  @Test
  void eachIsRefusedOnATransparentField() {
    String start =
        "Marked.a: the field of a @Transparent type has no key of its own, so it takes no @";
    assertThat(reasonsAgainst(Marked.class))
        .allMatch(reason -> reason.startsWith(start))
        .map(reason -> reason.substring(start.length()))
        .containsExactly("Rename", "Alias", "Default", "Required", "Skip", "OmitIf", "Flatten");
  }

  record Parsed(String text) {
    @Creator(Creator.From.VALUE)
    static Parsed of(@Default("x") String text) {
      return new Parsed(text);
    }
  }

  @Test
  void andOnTheValueOfACreator() {
    assertThat(reasonsAgainst(Parsed.class))
        .containsExactly(
            "the value that the @Creator of Parsed takes has no key of its own, so it takes no @Default");
  }

  interface HasId {
    @Rename("_id")
    int id();
  }

  @Transparent
  record Inherits(@Override int id) implements HasId {}

  @Transparent
  record Tied(int id) {
    @Creator
    static Tied of(@Rename("id") int number) {
      return new Tied(number);
    }
  }

  @Test
  void aNameMayBeInheritedOrTieAParameterToTheField() {
    assertRoundTrip(Codecs.get(Inherits.class), "1", new Inherits(1));
    assertRoundTrip(Codecs.get(Tied.class), "1", new Tied(1));
  }

  record Made(@Default("1") int value) {
    @Creator
    static Made of(int value) {
      return new Made(value);
    }
  }

  @Transparent
  record Canonical(@Rename("x") String value) {
    @Creator
    Canonical {}
  }

  @Test
  void aCreatorDoesNotHideTheMarksOfTheField() {
    assertThat(reasonsAgainst(Made.class))
        .singleElement()
        .asString()
        .endsWith("it takes no @Default");
    assertThat(reasonsAgainst(Canonical.class))
        .singleElement()
        .asString()
        .endsWith("it takes no @Rename");
  }
}
