package dev.bytecodec.tests.types;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.SYNTAX;
import static dev.bytecodec.Problem.Kind.UNKNOWN_VARIANT;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import java.lang.reflect.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Constants are read and written by name. */
class EnumTest {
  enum State {
    ON,
    @Alias("disabled")
    OFF,
    @Other
    UNKNOWN
  }

  enum Closed {
    ON,
    @Alias("disabled")
    OFF
  }

  @RenameAll(Case.KEBAB)
  private enum Status {
    NOT_FOUND,
    @Rename("é \"ok\"")
    OK,
    WITH_BODY {
      @Override
      public String toString() {
        return "not its name";
      }
    }
  }

  enum Nothing {}

  private static final String STATES = json("['ON','disabled','PAUSED']");

  @Test
  void otherTakesEveryUnknownName() {
    Codec<List<State>> codec = Codecs.get(new TypeRef<List<State>>() {});
    List<State> states = List.of(State.ON, State.OFF, State.UNKNOWN);
    assertDecodes(codec, STATES, states);
    assertRoundTrip(codec, json("['ON','OFF','UNKNOWN']"), states);
  }

  @Test
  void withoutOtherAnUnknownNameIsAProblemThatListsTheNames() {
    Problem problem = assertRefused(Codecs.get(Closed[].class), STATES, UNKNOWN_VARIANT, "$[2]");
    assertThat(problem.expected()).containsExactly("ON", "OFF");
    assertThat(problem.message())
        .isEqualTo("unknown name: expected one of ON, OFF, found \"PAUSED\"");
  }

  @Test
  void otherTakesNothingButWellFormedStrings() {
    assertRefused(Codecs.get(State.class), "0", INVALID_TYPE, "$");
    assertRefused(Codecs.get(State.class), "null", INVALID_TYPE, "$");
    assertRefused(Codecs.get(State.class), json("'a\\x'"), SYNTAX, "$");
  }

  @ParameterizedTest
  @ValueSource(strings = {"on", "O", "ONN", "ON ", "ON\\u0000", ""})
  void theWholeNameMustMatch(String name) {
    assertRefused(Codecs.get(Closed.class), '"' + name + '"', UNKNOWN_VARIANT, "$");
  }

  @Test
  void aNameMayBeEscaped() {
    assertDecodes(Codecs.get(Closed.class), json("'\\u004fFF'"), Closed.OFF);
  }

  @Test
  @SuppressWarnings("GetClassOnEnum") // Frameworks ask for the class of the value they hold.
  void constantsAreRenamedAndMayHaveBodies() {
    assertRoundTrip(
        Codecs.get(Status[].class),
        json("['not-found','é \\'ok\\'','with-body']"),
        Status.values());
    assertRefused(Codecs.get(Status.class), json("'OK'"), UNKNOWN_VARIANT, "$");
    Codec<Status> ofBody = Codecs.get((Type) Status.WITH_BODY.getClass());
    assertEncodes(ofBody, Status.WITH_BODY, json("'with-body'"));
  }

  @Test
  void anEnumWithoutConstantsRefusesEveryName() {
    assertRefused(Codecs.get(Nothing.class), json("'A'"), UNKNOWN_VARIANT, "$");
  }
}
