package dev.bytecodec.flink.serializer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.avro.annotation.AvroName;
import dev.bytecodec.flink.Formats;
import dev.bytecodec.flink.Formats.AsAvro;
import dev.bytecodec.flink.Formats.AsCbor;
import dev.bytecodec.flink.Formats.AsJson;
import dev.bytecodec.flink.Formats.AsSingleObject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class VariantChangeTest {
  private static final Class<?>[] BOTH = {AsJson.class, AsAvro.class};

  enum Color {
    RED,
    GREEN
  }

  @Test
  void constantsAreAddedAndReorderedByName() {
    enum More {
      RED,
      GREEN,
      BLUE
    }
    enum Reversed {
      GREEN,
      RED
    }
    Upgrade.of(Color.GREEN, More.class).in(BOTH).staysAs(More.GREEN);
    Upgrade.of(Color.GREEN, More.class).in(AsSingleObject.class).migratesTo(More.GREEN);
    Upgrade.of(Color.GREEN, Reversed.class).in(AsJson.class).staysAs(Reversed.GREEN);
    Upgrade.of(Color.GREEN, Reversed.class).in(AsAvro.class).migratesTo(Reversed.GREEN);
  }

  @Test
  void aConstantThatIsGoneNeedsAnHeir() {
    enum Fewer {
      RED
    }
    enum Inherited {
      RED,
      @Alias("GREEN")
      LIME
    }
    enum Open {
      RED,
      @Other
      UNKNOWN
    }
    enum Renamed {
      RED,
      LIME,
      @Other
      UNKNOWN
    }
    Upgrade.of(Color.RED, Fewer.class).in(BOTH).isRefused("GREEN was removed");
    Upgrade.of(Color.GREEN, Inherited.class).in(BOTH).migratesTo(Inherited.LIME);
    Upgrade.of(Color.GREEN, Open.class).in(BOTH).migratesTo(Open.UNKNOWN);
    Upgrade.of(Color.GREEN, Renamed.class).in(BOTH).isRefused("GREEN seems renamed to LIME");
    Upgrade.of(Color.GREEN, String.class).in(BOTH).migratesTo("GREEN");
  }

  enum Coded {
    RED,
    GREEN;

    @EncodeAs
    int code() {
      return this == RED ? 1 : 2;
    }
  }

  @Test
  @SuppressWarnings("UnusedMethod") // The codecs call them.
  void aConstantKeepsItsCode() {
    enum Swapped {
      RED,
      GREEN;

      @EncodeAs
      int code() {
        return this == RED ? 2 : 1;
      }
    }
    enum Recoded {
      RED,
      GREEN;

      @EncodeAs
      int code() {
        return this == RED ? 1 : 3;
      }
    }
    enum Renamed {
      RED,
      LIME;

      @EncodeAs
      int code() {
        return this == RED ? 1 : 2;
      }
    }
    enum Fewer {
      RED;

      @EncodeAs
      int code() {
        return 1;
      }
    }
    Upgrade.of(Coded.GREEN, Swapped.class)
        .in(AsJson.class, AsCbor.class)
        .isRefused("GREEN was written as 2 and is written as 1");
    Upgrade.of(Coded.GREEN, Swapped.class).in(AsAvro.class).staysAs(Swapped.GREEN);
    Upgrade.of(Coded.GREEN, Recoded.class).in(AsJson.class).isRefused("is written as 3");
    Upgrade.of(Coded.GREEN, Color.class).in(AsJson.class).isRefused("is written as \"GREEN\"");
    Upgrade.of(Coded.GREEN, String.class).in(AsJson.class).isRefused("it was Coded and is String");
    Upgrade.of(Coded.RED, Fewer.class).in(AsJson.class).isRefused("2 was removed");
    Upgrade.of(Coded.GREEN, Renamed.class).in(AsJson.class).staysAs(Renamed.LIME);
    Upgrade.of(Color.GREEN, Coded.class).in(AsJson.class).migratesTo(Coded.GREEN);
    record Before(Coded color) {}
    record After(Swapped color) {}
    Upgrade.of(new Before(Coded.RED), After.class)
        .in(Formats.AsToml.class, Formats.AsXml.class, Formats.AsForm.class)
        .isRefused("$.color: RED was written as");
  }

  @Test
  void theValuesThatTheFirstReleaseWroteOtherwiseAreFound() {
    record Same(Color color, @TimePattern("yyyy-MM-dd['T'HH:mm[:ss]]") LocalDateTime at) {}
    record Changed(
        Optional<Coded> color,
        BigDecimal amount,
        @TimePattern("[yyyy-MM-dd][dd/MM/uuuu]") LocalDate day) {}
    assertThat(respellings(Same.class, Formats.AsXml.class)).isEmpty();
    assertThat(respellings(Coded.class, AsAvro.class)).isEmpty();
    assertThat(respellings(Changed.class, AsJson.class))
        .containsExactly(
            "Coded was written by its names, and has codes",
            "a time in the pattern [yyyy-MM-dd][dd/MM/uuuu] was written with all of its optional sections");
    assertThat(respellings(Changed.class, Formats.AsForm.class))
        .hasSize(3)
        .contains("a BigDecimal such as 0.0000001 was written with an exponent");
  }

  private static List<String> respellings(Class<?> type, Class<?> registry) {
    return new PortableCodec<>(TypeName.of(type), registry).respellings();
  }

  sealed interface Pay {
    record Card(String number) implements Pay {}

    record Cash() implements Pay {}
  }

  record Order(Pay pay) {}

  private static final Order ORDER = new Order(new Pay.Card("42"));

  sealed interface Grown permits Grown.Gift, Grown.Cash, Grown.Card {
    record Gift() implements Grown {}

    record Cash() implements Grown {}

    record Card(String number) implements Grown {}
  }

  @Test
  void variantsAreAddedAndReorderedButNotRemoved() {
    record New(Grown pay) {}
    New expected = new New(new Grown.Card("42"));
    Upgrade.of(ORDER, New.class).in(AsJson.class, AsCbor.class).staysAs(expected);
    Upgrade.of(ORDER, New.class).in(AsAvro.class).migratesTo(expected);
    Upgrade.of(expected, Order.class).in(BOTH).isRefused("$.pay: Gift was removed");
  }

  sealed interface Aliased {
    @Alias("Card")
    record Plastic(String number, Optional<String> bank) implements Aliased {}

    @Alias("Cash")
    record Coins() implements Aliased {}
  }

  @Test
  void aRenamedVariantIsFoundByItsAlias() {
    record New(Aliased pay) {}
    Upgrade.of(ORDER, New.class).migratesTo(new New(new Aliased.Plastic("42", Optional.empty())));
  }

  sealed interface Stricter {
    record Card(String number, String bank) implements Stricter {}

    record Cash(int cents) implements Stricter {}
  }

  @Test
  void theFieldsOfVariantsAreCompared() {
    record New(Stricter pay) {}
    Upgrade.of(ORDER, New.class).in(BOTH).isRefused("$.pay.Card.bank: a required field");
    Upgrade.of(ORDER, New.class).in(BOTH).isRefused("$.pay.Cash");
  }

  @Tagged(tag = "type", ifAbsent = Inner.Card.class)
  sealed interface Inner {
    record Card(String number) implements Inner {}

    record Cash() implements Inner {}
  }

  @Test
  void theTaggingCannotChange() {
    record New(Inner pay) {}
    Upgrade.of(ORDER, New.class)
        .in(AsJson.class)
        .isRefused("the tagging was external and is internal under \"type\"");
  }

  @Test
  void aRecordBecomesTheVariantThatNeedsNoTag() {
    Upgrade.of(new Pay.Card("42"), Inner.class).in(BOTH).migratesTo(new Inner.Card("42"));
  }

  @Tagged(tag = "type")
  sealed interface Named {
    @Rename("c")
    record Card() implements Named {}

    @Other
    record Unknown() implements Named {}
  }

  @Tagged(tag = "type")
  sealed interface Moved {
    @Rename("c")
    record Plastic() implements Moved {}

    @Other
    record Unknown() implements Moved {}
  }

  @Tagged(tag = "type")
  sealed interface Known {
    @Rename("c")
    @AvroName(value = "Plastic", aliases = "Card")
    record Plastic() implements Known {}

    @Other
    record Unknown() implements Known {}
  }

  @Test
  void avroKnowsAVariantByItsClassAndNotByItsTag() {
    record Old(Named pay) {}
    record New(Moved pay) {}
    record Found(Known pay) {}
    Old old = new Old(new Named.Card());
    Upgrade.of(old, New.class).in(AsJson.class).staysAs(new New(new Moved.Plastic()));
    Upgrade.of(old, New.class).in(AsAvro.class).isRefused("Avro stored Plastic as Card");
    Upgrade.of(old, Found.class).in(AsAvro.class).migratesTo(new Found(new Known.Plastic()));
  }

  @Untagged
  sealed interface Loose permits Loose.Full, Loose.Brief {
    record Full(int id, String name) implements Loose {}

    record Brief(int id) implements Loose {}
  }

  @Untagged
  sealed interface Turned permits Turned.Brief, Turned.Full {
    record Brief(int id) implements Turned {}

    record Full(int id, String name) implements Turned {}
  }

  @Untagged
  sealed interface Longer permits Longer.Full, Longer.Brief, Longer.Bare {
    record Full(int id, String name) implements Longer {}

    record Brief(int id) implements Longer {}

    record Bare(String name) implements Longer {}
  }

  @Test
  void anUntaggedVariantMustNotTakeTheValuesOfAnother() {
    record Old(Loose it) {}
    record Bad(Turned it) {}
    record Good(Longer it) {}
    Old old = new Old(new Loose.Brief(1));
    Upgrade.of(old, Bad.class).in(AsJson.class).isRefused("Brief is tried first");
    Upgrade.of(old, Good.class).in(AsJson.class).staysAs(new Good(new Longer.Brief(1)));
  }
}
