package dev.bytecodec.tests.problems;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertProblems;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.spi.Violation;
import dev.bytecodec.tests.golden.Structs;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The user's checks run while decoding, and join the other problems. */
class CheckTest {
  record Person(
      @Check(value = "isAdult", code = "too_young", message = "must be 18 or over") @Default
          int age,
      @Check("isShort") @Check("hasNoSpace") @Nullable String nick,
      @Default List<@Check("isShort") String> tags,
      @Default Map<@Check("isShort") String, @Check("isAdult") Integer> friends,
      Optional<@Check("isShort") String> motto) {
    static boolean isAdult(int age) {
      return age >= 18;
    }

    static boolean isShort(String text) {
      return text.length() <= 3;
    }

    static void hasNoSpace(String text) throws IOException {
      if (text.startsWith(" ")) {
        throw new IOException("it starts with a space");
      }
      if (text.contains(" ")) {
        throw new Violation("space", "must have no space");
      }
    }
  }

  record Booking(@Flatten Structs.Range nights, @Flatten Guests guests, @Default int room) {}

  @Check("isAnyone")
  record Guests(int adults) {
    static boolean isAnyone(Guests guests) {
      return guests.adults() > 0;
    }
  }

  @Untagged
  sealed interface Size {}

  @Transparent
  record Small(@Check("fits") int value) implements Size {
    static boolean fits(int value) {
      return value < 10;
    }
  }

  @Transparent
  record Large(int value) implements Size {}

  record Misspelled(@Check("isPositiv") int x) {}

  private final Codec<Person> people = Codecs.get(Person.class);

  @Test
  void everyFailedCheckIsListedWithItsCode() {
    List<Problem> problems =
        assertProblems(
            people,
            json(
                "{'age':17,'nick':'a b c','tags':['long',1,'ok','longer'],'friends':{'long':1},'motto':'long'}"),
            "INVALID_VALUE $.age",
            "INVALID_VALUE $.nick",
            "INVALID_VALUE $.nick",
            "INVALID_VALUE $.tags[0]",
            "INVALID_TYPE $.tags[1]",
            "INVALID_VALUE $.tags[3]",
            "INVALID_VALUE $.friends.long",
            "INVALID_VALUE $.friends.long",
            "INVALID_VALUE $.motto");
    assertThat(problems)
        .extracting(Problem::code)
        .containsExactly(
            "too_young",
            "isShort",
            "space",
            "isShort",
            "",
            "isShort",
            "isShort",
            "isAdult",
            "isShort");
    assertThat(problems.get(0).message()).isEqualTo("must be 18 or over");
    assertThat(problems.get(1).message()).contains("isShort");
    assertThat(problems.get(2).message()).isEqualTo("must have no space");
  }

  @Test
  void anExceptionFromACheckIsTheCause() {
    Problem problem = assertRefused(people, json("{'nick':' a'}"), INVALID_VALUE, "$.nick");
    assertThat(problem.code()).isEqualTo("hasNoSpace");
    assertThat(problem.cause()).isInstanceOf(IOException.class);
  }

  @Test
  void nullsDefaultsAndBadValuesAreNotChecked() {
    assertDecodes(
        people,
        json("{'nick':null,'motto':null}"),
        new Person(0, null, List.of(), Map.of(), Optional.empty()));
    assertProblems(people, json("{'age':'17'}"), "INVALID_TYPE $.age");
  }

  @Test
  void aTypeIsCheckedOnlyOnceItsFieldsAreGood() {
    assertProblems(
        Codecs.get(Structs.Range[].class),
        json("[{'from':2,'to':1},{'from':-1,'to':-2},{'from':2},{'from':1,'to':2}]"),
        "INVALID_VALUE $[0]",
        "INVALID_VALUE $[1].from",
        "MISSING_FIELD $[2].to");
  }

  @Test
  void eachFlattenedTypeIsChecked() {
    assertThat(Codecs.get(Booking.class).tryDecode(json("{'from':2,'to':1,'adults':0}")).problems())
        .extracting(Problem::code)
        .containsExactly("isOrdered", "isAnyone");
  }

  @Test
  void aFlattenedTypeIsCheckedBesideABadField() {
    assertProblems(
        Codecs.get(Booking.class),
        json("{'from':2,'to':1,'adults':1,'room':''}"),
        "INVALID_VALUE $",
        "INVALID_TYPE $.room");
  }

  @Test
  void aFailedCheckRulesOutAnUntaggedVariant() {
    assertDecodes(Codecs.get(Size[].class), "[9,10]", new Size[] {new Small(9), new Large(10)});
    assertProblems(Codecs.get(Size[].class), "[10,true]", "NO_VARIANT_MATCHED $[1]");
  }

  @Test
  void aCheckThatNamesNoMethodIsRefusedAtOnce() {
    assertThat(reasonsAgainst(Misspelled.class)).singleElement().asString().contains("isPositiv");
  }
}
