package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.json.Json;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generic type and a registry with settings. */
final class GenericTypes {
  record Page<T>(List<T> items, @Nullable String next) {}

  public static void main(String[] args) {
    CodecRegistry pretty = Codecs.builder().format(Json.strict().pretty()).build();
    Codec<Page<LocalDate>> codec = pretty.get(new TypeRef<Page<LocalDate>>() {});
    System.out.println(codec.encodeToString(codec.decode("{\"items\":[\"2024-02-29\"]}")));
  }

  private GenericTypes() {}
}
