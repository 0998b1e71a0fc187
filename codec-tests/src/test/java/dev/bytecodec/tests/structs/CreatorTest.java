package dev.bytecodec.tests.structs;

import static dev.bytecodec.Problem.Kind.INVALID_VALUE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.Rename;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A {@code @Creator} builds the type from its fields. */
public class CreatorTest {
  /** The shape of Lombok's {@code @Value}. */
  public static final class Money {
    private final long cents;
    private final String currency;

    @Creator
    public Money(String currency, long cents) {
      this.cents = cents;
      this.currency = currency;
    }

    public long getCents() {
      return cents;
    }

    public String getCurrency() {
      return currency;
    }
  }

  static final class Range<T> {
    private final T low;
    private final T high;
    public @Nullable String label;

    private Range(T low, T high) {
      this.low = low;
      this.high = high;
    }

    @Creator
    static <E> Range<E> of(E low, @Rename("top") @Alias("max") E high) {
      return new Range<>(low, high);
    }

    public T low() {
      return low;
    }

    public T high() {
      return high;
    }
  }

  public interface Point {
    int x();

    int y();

    @Creator
    static Point of(int x, @Default("5") int y) {
      return new Cartesian(x, y);
    }
  }

  record Cartesian(int x, int y) implements Point {}

  record Ordered(int low, int high) {
    @Creator
    static Ordered of(int high, int low) {
      return high == low ? null : new Ordered(Math.min(low, high), Math.max(low, high));
    }
  }

  @Test
  void parametersAreMatchedByNameAndNotByOrder() {
    assertRoundTrip(
        Codecs.get(Money.class), json("{'cents':5,'currency':'EUR'}"), new Money("EUR", 5));
    assertRefused(Codecs.get(Money.class), json("{'cents':5}"), MISSING_FIELD, "$.currency");
  }

  @Test
  void aGenericFactoryIsFollowedByTheOtherProperties() {
    Codec<Range<Long>> codec = Codecs.get(new TypeRef<Range<Long>>() {});
    Range<Long> range = Range.of(1L, 2L);
    range.label = "a";
    assertRoundTrip(codec, json("{'low':1,'top':2,'label':'a'}"), range);
    assertDecodes(codec, json("{'max':2,'low':1}"), Range.of(1L, 2L));
  }

  @Test
  void anInterfaceIsBoundThroughItsFactory() {
    assertRoundTrip(Codecs.get(Point.class), json("{'x':1,'y':2}"), Point.of(1, 2));
    assertDecodes(Codecs.get(Point.class), json("{'x':1}"), Point.of(1, 5));
  }

  @Test
  void aFactoryReplacesTheCanonicalConstructorAndMayNotReturnNull() {
    assertDecodes(Codecs.get(Ordered.class), json("{'low':2,'high':1}"), new Ordered(1, 2));
    assertRefused(Codecs.get(Ordered.class), json("{'low':1,'high':1}"), INVALID_VALUE, "$");
  }
}
