package dev.bytecodec.jackson;

import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.TypeToken;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.value.Patch;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Month;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads {@code JsonFormat} on a property. It speaks of the content of a container or optional. */
record Formats(Mark format, Rules rules) implements AdapterFactory {
  /** As Jackson limits them, and as numbers outside strings are. */
  private static final int MAX_NUMBER_LENGTH = 1000;

  private static final Map<Class<?>, Function<String, Object>> SCALARS =
      Map.of(
          Boolean.class, Formats::parseBoolean,
          Byte.class, Byte::valueOf,
          Short.class, Short::valueOf,
          Integer.class, Integer::valueOf,
          Long.class, Long::valueOf,
          Float.class, Float::valueOf,
          Double.class, Double::valueOf,
          BigInteger.class, BigInteger::new,
          BigDecimal.class, BigDecimal::new);

  @Override
  public @Nullable Adapter<?> create(TypeToken<?> token) {
    Class<?> type = Subject.box(token.rawType());
    String shape = format.text("shape");
    boolean holdsContent =
        (Subject.isContainer(type) && type != byte[].class && type != char[].class)
            || type == Optional.class
            || type == Patch.class;
    if (type == Month.class && shape.equals("STRING") && rules.isVersion3()) {
      throw unsupported(format, "shape", type);
    }
    if (holdsContent || type == String.class) {
      return null;
    }
    if (type == Date.class) {
      return Dates.adapter(format, rules);
    }
    Function<String, Object> parser = SCALARS.get(type);
    if (parser != null && shape.equals("STRING")) {
      return quoted(token);
    }
    boolean textual =
        type.isEnum()
            || type == UUID.class
            || type == URI.class
            || type == Character.class
            || Times.isTime(type);
    boolean natural =
        switch (shape) {
          case "ANY", "NATURAL" -> true;
          case "STRING" -> textual;
          case "SCALAR" -> textual || parser != null;
          case "NUMBER", "NUMBER_INT", "NUMBER_FLOAT" -> Number.class.isAssignableFrom(type);
          case "BOOLEAN" -> type == Boolean.class;
          case "OBJECT", "POJO" -> !textual && !Subject.isJdk(type);
          default -> false;
        };
    if (!natural) {
      throw unsupported(format, "shape", type);
    }
    if (Times.isTime(type)) {
      return Times.adapter(type, format);
    }
    if (!format.text("pattern").isEmpty() && parser == null && !textual) {
      throw unsupported(format, "pattern", type);
    }
    return null;
  }

  /** Returns the adapter that writes a number or boolean in a string, or null for other types. */
  static @Nullable Adapter<?> quoted(TypeToken<?> token) {
    Class<?> type = Subject.box(token.rawType());
    Function<String, Object> parser = SCALARS.get(type);
    return parser == null ? null : new Quoted<>(type, parser);
  }

  /** Returns the number or boolean of a class that is spelled so, or null if there is none. */
  static @Nullable Object scalar(Class<?> type, String text) {
    Function<String, Object> parser = SCALARS.get(Subject.box(type));
    try {
      Object value = parser == null ? null : parser.apply(text);
      return value != null && value.toString().equals(text) ? value : null;
    } catch (IllegalArgumentException other) {
      return null;
    }
  }

  static IllegalArgumentException unsupported(Mark format, String attribute, Class<?> type) {
    return new IllegalArgumentException(
        format.spell(attribute) + " is not supported for " + type.getSimpleName());
  }

  private static Object parseBoolean(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException("expected true or false");
    }
    return text.equals("true");
  }

  /** A number or boolean that is written in a string, and read with or without one. */
  private record Quoted<T>(Class<T> type, Function<String, Object> parser) implements Adapter<T> {
    @Override
    public T decode(Decoder in) {
      if (in.peek() != ValueKind.STRING) {
        return in.read(type);
      }
      String text = in.readString();
      if (text.length() > MAX_NUMBER_LENGTH) {
        throw in.invalidValue("the number is longer than " + MAX_NUMBER_LENGTH + " characters");
      }
      return type.cast(parser.apply(text));
    }

    @Override
    public void encode(Encoder out, T value) {
      out.writeString(value.toString());
    }

    @Override
    public TypeToken<?> wireType() {
      return TypeToken.of(String.class);
    }
  }
}
