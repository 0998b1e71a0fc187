package dev.bytecodec.jackson;

import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.ValueKind;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A {@link Date}, which is read from its text or from a number of milliseconds. */
@SuppressWarnings("JavaUtilDate") // It is the type to be bound.
final class Dates implements Adapter<Date> {
  /** A date, then maybe a time, then maybe an offset with or without a colon. */
  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .optionalStart()
          .appendLiteral('T')
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("[XXX][X]")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private final Function<String, Date> parser;

  /** Null if it is written as a number. */
  private final @Nullable Function<Date, String> printer;

  private Dates(Function<String, Date> parser, @Nullable Function<Date, String> printer) {
    this.parser = parser;
    this.printer = printer;
  }

  static boolean isEpoch(Date date) {
    return date.getTime() == 0;
  }

  static Dates iso(ZoneId zone, Rules rules) {
    DateTimeFormatter formatter =
        DateTimeFormatter.ofPattern(
                "uuuu-MM-dd'T'HH:mm:ss.SSS" + (rules.isVersion3() ? "XXX" : "xxx"), Locale.ROOT)
            .withZone(zone);
    return new Dates(
        text -> parseIso(text, zone),
        date -> formatter.format(Instant.ofEpochMilli(date.getTime())));
  }

  static Dates adapter(Mark format, Rules rules) {
    ZoneId zone = Objects.requireNonNullElse(Times.zone(format), ZoneOffset.UTC);
    Dates text = format.text("pattern").isEmpty() ? iso(zone, rules) : inPattern(format, zone);
    return switch (format.text("shape")) {
      case "ANY", "NATURAL", "SCALAR", "STRING" -> text;
      case "NUMBER", "NUMBER_INT", "NUMBER_FLOAT" -> new Dates(text.parser, null);
      default -> throw Formats.unsupported(format, "shape", Date.class);
    };
  }

  /** A {@code SimpleDateFormat} is not thread-safe, so each use has a copy. */
  private static Dates inPattern(Mark format, ZoneId zone) {
    SimpleDateFormat model;
    try {
      model = new SimpleDateFormat(format.text("pattern"), Times.locale(format));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          format.spell("pattern") + " is no pattern: " + e.getMessage(), e);
    }
    model.setTimeZone(TimeZone.getTimeZone(zone));
    model.setLenient(!format.text("lenient").equals("FALSE"));
    return new Dates(
        text -> {
          ParsePosition end = new ParsePosition(0);
          Date date = ((SimpleDateFormat) model.clone()).parse(text, end);
          if (date == null || end.getIndex() < text.length()) {
            throw new IllegalArgumentException(
                "expected a date in the pattern " + model.toPattern());
          }
          return date;
        },
        date -> ((SimpleDateFormat) model.clone()).format(date));
  }

  private static Date parseIso(String text, ZoneId zone) {
    TemporalAccessor parsed = ISO.parse(text);
    LocalTime time =
        Objects.requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
    ZoneId stated = Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), zone);
    return Date.from(LocalDate.from(parsed).atTime(time).atZone(stated).toInstant());
  }

  @Override
  public Date decode(Decoder in) {
    return in.peek() == ValueKind.INTEGER ? new Date(in.readLong()) : parser.apply(in.readString());
  }

  @Override
  public void encode(Encoder out, Date value) {
    if (printer == null) {
      out.writeLong(value.getTime());
    } else {
      out.writeString(printer.apply(value));
    }
  }

  @Override
  public TypeToken<?> wireType() {
    return printer == null ? TypeToken.of(Long.class) : TypeToken.of(String.class);
  }
}
