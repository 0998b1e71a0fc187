package dev.bytecodec.examples.manual;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.spi.Adapter;
import java.math.BigDecimal;
import java.util.Currency;

/** Types that cannot be annotated. */
final class ForeignClasses {
  record Price(BigDecimal amount, Currency currency) {} // Suppose that it cannot be edited.

  interface PriceMixIn {
    @Rename("value")
    BigDecimal amount();
  }

  public static void main(String[] args) {
    Adapter<Currency> byCode =
        Adapter.via(String.class, Currency::getInstance, Currency::getCurrencyCode);
    CodecRegistry registry =
        Codecs.builder()
            .adapter(Currency.class, byCode)
            .mixIn(Price.class, PriceMixIn.class)
            .build();
    System.out.println(registry.get(Price.class).decode("{\"value\":9.90,\"currency\":\"EUR\"}"));
  }

  private ForeignClasses() {}
}
