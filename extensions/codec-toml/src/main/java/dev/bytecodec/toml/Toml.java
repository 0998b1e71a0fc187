package dev.bytecodec.toml;

import dev.bytecodec.spi.Format;
import dev.bytecodec.toml.wire.TomlFormat;

/**
 * TOML 1.0.
 *
 * <pre>{@code
 * Codec<Config> codec = Codecs.builder().format(Toml.format()).build().get(Config.class);
 * }</pre>
 *
 * <p>A document is a table, so a type that never is one is a {@code DefinitionException}. TOML has
 * no null: a field that is null or an empty {@code Optional} is left out if it reads back the same
 * that way, and any other null is an {@code EncodeException}. So is an integer beyond 64 bits, or a
 * decimal beyond the range of a {@code double}. Within that range a decimal keeps all its digits.
 *
 * <p>{@code Instant}, {@code OffsetDateTime}, {@code LocalDateTime}, {@code LocalDate} and {@code
 * LocalTime} are TOML's own dates and times. Input is UTF-8, with or without a byte-order mark.
 */
public final class Toml {
  private static final Format FORMAT = new TomlFormat();

  private Toml() {}

  /** Returns the format, which is immutable. */
  public static Format format() {
    return FORMAT;
  }
}
