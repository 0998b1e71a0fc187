package dev.bytecodec.tests.errors;

import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.OmitIf.When;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** An annotation that cannot do what it says is refused, and never ignored. */
class AnnotationMisuseTest {
  record Names(int a, @Alias("a") int b) {}

  @RenameAll(Case.SNAKE)
  record Merged(int userId, int user_id) {}

  record Defaults(
      @Default UUID noZero,
      @Default("3000000000") int tooLarge,
      @Default(method = "absent") int noMethod,
      @Default(value = "1", method = "one") int both,
      @Required @Default int torn) {
    static int one() {
      return 1;
    }
  }

  record Endless(@Default("{}") @Nullable Endless next) {}

  record Omissions(
      @OmitIf(When.EMPTY) String required,
      @OmitIf(When.NULL) @Default String neverNull,
      @OmitIf(When.EMPTY) @Default int neverEmpty,
      @OmitIf @Default int noCondition,
      @OmitIf(method = "absent") @Default int noMethod) {}

  enum Others {
    @Other
    A,
    @Other
    B,
    @Rename("A")
    C,
    @Skip
    D
  }

  static class Disagreeing {
    @Rename("a")
    public int x;

    @Rename("b")
    public int getX() {
      return x;
    }
  }

  record TwoCreators(int x, int y) {
    @Creator
    static TwoCreators of(int x, int y) {
      return new TwoCreators(x, y);
    }

    @Creator
    static TwoCreators flipped(int x, int y) {
      return new TwoCreators(y, x);
    }
  }

  @Test
  void namesThatCollide() {
    assertThat(reasonsAgainst(Names.class))
        .containsExactly("Names.b: the name \"a\" is taken by a");
    assertThat(reasonsAgainst(Merged.class))
        .containsExactly("Merged.user_id: the name \"user_id\" is taken by userId");
  }

  @Test
  void defaultsThatGiveNoValue() {
    assertPlaces(Defaults.class, "noZero", "tooLarge", "noMethod", "both", "torn");
    assertPlaces(Endless.class, "next");
  }

  @Test
  void omissionsThatNeverHoldOrCannotBeReadBack() {
    assertPlaces(Omissions.class, "required", "neverNull", "neverEmpty", "noCondition", "noMethod");
  }

  @Test
  void constants() {
    assertPlaces(Others.class, "B", "C", "D");
  }

  @Test
  void membersThatDisagree() {
    assertPlaces(Disagreeing.class, "x");
    assertThat(reasonsAgainst(TwoCreators.class))
        .containsExactly("TwoCreators has more than one @Creator");
  }

  private static void assertPlaces(Class<?> type, String... members) {
    assertThat(reasonsAgainst(type))
        .map(reason -> reason.substring(type.getSimpleName().length() + 1, reason.indexOf(':')))
        .containsExactlyInAnyOrder(members);
  }
}
