package dev.bytecodec.jackson;

import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.ValueKind;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.function.Function;

/**
 * Declares the JDK's types that Jackson writes in another way than this library does, if at all.
 */
final class JdkTypes {
  private JdkTypes() {}

  static void declare(Declaration declaration, Rules rules) {
    Class<?> type = declaration.type();
    if (type == char[].class) {
      declaration.asAdapted(Adapter.via(String.class, String::toCharArray, String::new));
    } else if (type == Currency.class) {
      declaration.asAdapted(
          Adapter.via(String.class, Currency::getInstance, Currency::getCurrencyCode));
    } else if (type == Date.class) {
      declaration.asAdapted(Dates.iso(ZoneOffset.UTC, rules));
    } else if (type == ZonedDateTime.class) {
      declaration.asAdapted(
          Adapter.via(
              String.class, ZonedDateTime::parse, DateTimeFormatter.ISO_OFFSET_DATE_TIME::format));
    } else if (type == Year.class && rules.isVersion3()) {
      declaration.asAdapted(new AsNumber<>(Year::parse, Year::of, Year::getValue));
    } else if (type == Month.class && rules.isVersion3()) {
      declaration.asAdapted(new AsNumber<>(Month::valueOf, Month::of, Month::getValue));
      declareNames(declaration);
    } else if (type.isEnum() && rules.writesEnumsUsingToString()) {
      declareNames(declaration);
    }
  }

  private static void declareNames(Declaration declaration) {
    for (Object constant : declaration.type().getEnumConstants()) {
      declaration.constant((Enum<?>) constant, List.of(constant.toString()));
    }
  }

  /** A value that is written as a number, and read from that or from its text. */
  private record AsNumber<T>(
      Function<String, T> fromText, Function<Integer, T> fromNumber, Function<T, Integer> toNumber)
      implements Adapter<T> {
    @Override
    public T decode(Decoder in) {
      return in.peek() == ValueKind.STRING
          ? fromText.apply(in.readString())
          : fromNumber.apply(in.readInt());
    }

    @Override
    public void encode(Encoder out, T value) {
      out.writeLong(toNumber.apply(value));
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(Integer.class);
    }
  }
}
