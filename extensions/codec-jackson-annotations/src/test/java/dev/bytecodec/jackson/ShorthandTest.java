package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.bothRefuse;
import static dev.bytecodec.jackson.Peer.readsAlike;
import static dev.bytecodec.jackson.Peer.writesAlike;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonCreator.Mode;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.bytecodec.DefinitionException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Several creators in one class. */
@SuppressWarnings("unused") // Members are used by reflection.
class ShorthandTest {
  record Money(long cents, String currency) {
    @JsonCreator(mode = Mode.DELEGATING)
    static Money parse(String text) {
      return new Money(Long.parseLong(text.substring(4)), text.substring(0, 3));
    }

    @JsonCreator
    static Money of(long amount) {
      return new Money(amount, "EUR");
    }
  }

  static class Link {
    public String href;

    Link() {}

    @JsonCreator(mode = Mode.DELEGATING)
    Link(String text) {
      href = text;
    }
  }

  static class Range {
    public final int from;
    public final int to;

    @JsonCreator
    Range(@JsonProperty("from") int from, @JsonProperty("to") int to) {
      this.from = from;
      this.to = to;
    }

    @JsonCreator
    Range(List<Integer> ends) {
      this(ends.get(0), ends.get(1));
    }
  }

  record Key(@JsonValue String text) {
    @JsonCreator
    Key {}

    @JsonCreator
    static Key of(long number) {
      return new Key("#" + number);
    }
  }

  @Test
  void eachReadsItsKindOfInput() {
    writesAlike(new Money(5, "USD"), new Link("a"), new Range(1, 2), new Key("k"));
    readsAlike(Money.class, "'USD 12'", "7");
    readsAlike(Link.class, "'b'");
    readsAlike(Range.class, "[3,4]");
    readsAlike(Key.class, "12");
    bothRefuse(Money.class, "'x'", "true");
  }

  record Twice(int a) {
    @JsonCreator
    static Twice small(int number) {
      return new Twice(number);
    }

    @JsonCreator
    static Twice large(long number) {
      return new Twice(-1);
    }
  }

  @Test
  void twoOfOneKindAreRefused() {
    assertThatThrownBy(() -> Peer.V2.registry.get(Twice.class))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("is one of several, and those need different kinds of input");
  }
}
