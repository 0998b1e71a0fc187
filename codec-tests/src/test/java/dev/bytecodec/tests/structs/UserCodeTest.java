package dev.bytecodec.tests.structs;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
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
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.OmitIf.When;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Constructors and accessors may throw, and may use codecs themselves. */
class UserCodeTest {
  record Age(int years) {
    Age {
      if (years < 0) {
        throw new IllegalArgumentException("an age cannot be negative");
      }
    }
  }

  static class Touchy {
    public int getLevel() throws IOException {
      throw new IOException("unreadable");
    }

    public void setLevel(int level) throws IOException {
      throw new IOException("not " + level);
    }
  }

  /** Holds a document of its own type as text, and reads and writes it in mid-call. */
  record Nest(String before, @Nullable String inner, String after) {
    Nest {
      if (inner != null) {
        before += Codecs.get(Nest.class).decode(inner).after();
      }
    }

    @Override
    public String after() {
      return inner == null
          ? after
          : Codecs.get(Nest.class).encodeToString(new Nest("", null, after));
    }
  }

  record SelfServed(int x, @Default("[]") List<SelfServed> more) {
    static final Codec<SelfServed> CODEC = Codecs.get(SelfServed.class);
    static final SelfServed ONE = CODEC.decode("{\"x\":1}");
  }

  static class LateStatics {
    static final Codec<LateStatics> CODEC = Codecs.get(LateStatics.class);
    static final List<String> NAMES = List.of("a");

    @Default
    @OmitIf(When.DEFAULT)
    public String name = NAMES.get(0);
  }

  enum Mode {
    ON;

    static final Codec<Mode> CODEC = Codecs.get(Mode.class);
  }

  @Test
  void aConstructorsExceptionIsAnInvalidValueAtItsObject() {
    DecodeException failure =
        assertThrows(
            DecodeException.class,
            () -> Codecs.get(Age[].class).decode(json("[{'years':1}, {'years':-1}]")));
    assertThat(failure)
        .hasMessage("$[1] (line 1, column 15): invalid value: an age cannot be negative")
        .hasCauseExactlyInstanceOf(IllegalArgumentException.class);
    assertThat(failure.problems().get(0).kind()).isEqualTo(INVALID_VALUE);
  }

  @Test
  void aCheckedExceptionFromAnAccessorIsPlacedAtItsField() {
    assertThat(
            assertRefused(
                    Codecs.get(Touchy.class), json("{'?':0,'level':3}"), INVALID_VALUE, "$.level")
                .cause())
        .isInstanceOf(IOException.class)
        .hasMessage("not 3");
    assertThat(assertUnwritable(Codecs.get(Touchy.class), new Touchy(), "$.level"))
        .hasCauseExactlyInstanceOf(IOException.class);
  }

  @Test
  void aCodecMayBeEnteredAgainWhileItDecodes() {
    String document =
        json(
            "[{'before':'\\té','inner':'{\\'before\\':\\'\\',\\'after\\':\\'\\\\nü\\'}','after':''},{'before':'\\tö','after':''}]");
    assertThat(Codecs.get(Nest[].class).decode(document))
        .extracting(Nest::before)
        .containsExactly("\té\nü", "\tö");
  }

  @Test
  void aCodecMayBeEnteredAgainWhileItEncodes() {
    Nest nest = new Nest("a", json("{'before':'','after':''}"), "z");
    assertEncodes(
        Codecs.get(Nest.class),
        nest,
        json(
            "{'before':'a','inner':'{\\'before\\':\\'\\',\\'after\\':\\'\\'}','after':'{\\'before\\':\\'\\',\\'inner\\':null,\\'after\\':\\'z\\'}'}"));
  }

  @Test
  void anInnerFailureIsTheCauseOfTheOuterOne() {
    Problem problem =
        assertRefused(
            Codecs.get(Nest[].class),
            json("[{'before':'','inner':'{','after':''}]"),
            INVALID_VALUE,
            "$[0]");
    assertThat(problem.cause()).isInstanceOf(DecodeException.class);
  }

  @Test
  void aTypeMayHoldItsOwnCodec() {
    assertThat(SelfServed.ONE).isEqualTo(new SelfServed(1, List.of()));
    assertThat(Codecs.get(SelfServed.class)).isSameAs(SelfServed.CODEC);
    assertRoundTrip(LateStatics.CODEC, "{}", new LateStatics());
    // Here the call comes first, and binding starts the initialiser that calls again.
    assertThat(Codecs.get(Mode.class)).isSameAs(Mode.CODEC);
    assertRoundTrip(Mode.CODEC, json("'ON'"), Mode.ON);
  }
}
