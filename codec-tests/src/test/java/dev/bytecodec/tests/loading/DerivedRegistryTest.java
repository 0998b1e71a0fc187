package dev.bytecodec.tests.loading;

import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Ignored;
import dev.bytecodec.Limits;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Adapter;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One registry can be made from another. */
class DerivedRegistryTest {
  interface Shape {}

  record Dot() implements Shape {}

  record Price(int amount, Currency currency, String note, Shape shape) {}

  interface PriceMixIn {
    @Rename("value")
    int amount();
  }

  @Tuple
  enum Misannotated {
    ONE
  }

  private static final CodecRegistry ORIGINAL =
      Codecs.builder()
          .format(Json.lenient())
          .limits(Limits.defaults().withMaxDepth(7))
          .adapter(
              Currency.class,
              Adapter.via(String.class, Currency::getInstance, Currency::getCurrencyCode))
          .mixIn(Price.class, PriceMixIn.class)
          .subtypes(Shape.class, Dot.class)
          .nullableByDefault()
          .ignoreCase()
          .lastWins()
          .coerceNulls("n/a")
          .hideInput()
          .onIgnored(Ignored.REFUSE)
          .build();

  @Test
  void itTakesOverEverySetting() {
    CodecRegistry copy =
        Codecs.builder()
            .adapter(
                Currency.class, Adapter.via(Integer.class, code -> null, Currency::getNumericCode))
            .like(ORIGINAL)
            .build();
    Price price =
        copy.get(Price.class)
            .decode(json("{'VALUE':1,'value':'2','currency':'EUR','note':'n/a','shape':'Dot',}"));
    assertThat(price).isEqualTo(new Price(2, Currency.getInstance("EUR"), null, new Dot()));
    assertThat(copy.get(Price.class).limits().maxDepth()).isEqualTo(7);
    assertThat(copy.get(int.class).tryDecode(json("'secret'")).toString()).doesNotContain("secret");
    assertThatThrownBy(() -> copy.get(Misannotated.class)).isInstanceOf(DefinitionException.class);
  }

  @Test
  void aRegistryTellsWhatItWasGiven() {
    assertThat(ORIGINAL.format()).isSameAs(Json.lenient());
    assertThat(ORIGINAL.dialect()).isEmpty();
    assertThat(ORIGINAL.mixIns()).isEqualTo(Map.of(Price.class, PriceMixIn.class));
    assertThat(ORIGINAL.subtypes()).isEqualTo(Map.of(Shape.class, List.of(Dot.class)));
  }
}
