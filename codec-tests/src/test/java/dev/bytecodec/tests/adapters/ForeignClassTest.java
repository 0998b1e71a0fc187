package dev.bytecodec.tests.adapters;

import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.UNKNOWN_FIELD;
import static dev.bytecodec.tests.support.Samples.assertDecodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.spi.Adapter;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Classes that cannot be annotated are bound by a mapping or a mix-in. */
class ForeignClassTest {
  static final class Money {
    private final long cents;
    private final String currencyCode;

    Money(long cents, String currencyCode) {
      this.cents = cents;
      this.currencyCode = currencyCode;
    }

    public long getCents() {
      return cents;
    }

    public String getCurrencyCode() {
      return currencyCode;
    }
  }

  @Tuple
  record Amount(long cents, String currency) {}

  @Test
  void aTwoWayMappingBindsIt() {
    Codec<Money> codec =
        Codecs.builder()
            .adapter(
                Money.class,
                Adapter.<Money, Amount>via(
                    Amount.class,
                    wire -> new Money(wire.cents(), wire.currency()),
                    money -> new Amount(money.getCents(), money.getCurrencyCode())))
            .build()
            .get(Money.class);
    assertRoundTrip(codec, json("[5,'EUR']"), new Money(5, "EUR"));
    assertRefused(codec, "[5,6]", INVALID_TYPE, "$[1]");
  }

  @DenyUnknown
  @RenameAll(Case.SNAKE)
  abstract static class MoneyMixIn {
    @Rename("amount")
    long cents;

    @Creator
    MoneyMixIn(long cents, String currencyCode) {}

    @Default("eur")
    @AfterDecode("capitals")
    abstract String getCurrencyCode();

    static String capitals(String code) {
      return code.toUpperCase(Locale.ROOT);
    }
  }

  @Test
  void aMixInAnnotatesTheTypeItsMembersAndItsConstructor() {
    Codec<Money> codec =
        Codecs.builder().mixIn(Money.class, MoneyMixIn.class).build().get(Money.class);
    assertRoundTrip(codec, json("{'amount':5,'currency_code':'USD'}"), new Money(5, "USD"));
    assertDecodes(codec, json("{'amount':5}"), new Money(5, "EUR"));
    assertRefused(codec, json("{'cents':5}"), UNKNOWN_FIELD, "$.cents");
    assertThat(reasonsAgainst(Money.class)).anyMatch(reason -> reason.contains("@Creator"));
  }

  interface Signal {}

  enum Level {
    LOW,
    HIGH
  }

  record Alarm(@Rename("own") Level level, Instant at, String note) implements Signal {}

  @Tagged(tag = "kind")
  interface SignalMixIn {}

  @RenameAll(Case.LOWER)
  enum LevelMixIn {
    @Other
    LOW
  }

  @Rename("alarm")
  record AlarmMixIn(
      @Rename("severity") Level level, @Epoch(SECONDS) Instant at, @Nullable String note) {}

  @Test
  void mixInsServeUnionsRecordsAndEnumsAndWinOverTheirAnnotations() {
    Codec<Signal> codec =
        Codecs.builder()
            .subtypes(Signal.class, Alarm.class)
            .mixIn(Signal.class, SignalMixIn.class)
            .mixIn(Alarm.class, AlarmMixIn.class)
            .mixIn(Level.class, LevelMixIn.class)
            .build()
            .get(Signal.class);
    assertRoundTrip(
        codec,
        json("{'kind':'alarm','severity':'high','at':0,'note':'a'}"),
        new Alarm(Level.HIGH, Instant.EPOCH, "a"));
    assertDecodes(
        codec,
        json("{'kind':'alarm','severity':'?','at':0}"),
        new Alarm(Level.LOW, Instant.EPOCH, null));
  }

  record Log(List<Instant> times) {}

  record LogMixIn(List<@Epoch(SECONDS) Instant> times) {}

  @Test
  void aMixInAnnotatesTypeArguments() {
    assertRoundTrip(
        Codecs.builder().mixIn(Log.class, LogMixIn.class).build().get(Log.class),
        json("{'times':[0]}"),
        new Log(List.of(Instant.EPOCH)));
  }

  abstract static class Misspelt {
    @Rename("x")
    long cnets;
  }

  @Test
  void aMixInMemberThatMatchesNothingIsRefused() {
    CodecRegistry registry = Codecs.builder().mixIn(Money.class, Misspelt.class).build();
    assertThat(assertThrows(DefinitionException.class, () -> registry.get(Money.class)))
        .hasMessageContaining("annotates cnets");
  }
}
