package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.IgnoreCase;
import dev.bytecodec.annotation.LastWins;
import dev.bytecodec.json.Json;
import java.util.List;
import java.util.Optional;

/** Coercion, any case, repeated keys and comments. */
final class SloppyInput {
  @IgnoreCase
  @LastWins
  record Reading(
      @Coerce int id, @Coerce List<String> tags, @Coerce(nulls = "n/a") Optional<Double> level) {}

  public static void main(String[] args) {
    Codec<Reading> codec = Codecs.builder().format(Json.lenient()).build().get(Reading.class);
    Reading reading =
        codec.decode(
            """
            {
              "id": 4, "ID": "5", // The later one counts.
              "tags": "outdoor",
              "level": "n/a",
            }
            """);
    System.out.println(codec.encodeToString(reading));
  }

  private SloppyInput() {}
}
