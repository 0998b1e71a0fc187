package dev.bytecodec.examples.manual;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.json.Json;
import dev.bytecodec.value.Value;
import jakarta.validation.constraints.Size;

/** The JSON Schema of a record. */
final class Schemas {
  record Search(@Size(max = 80) String text, @Default("true") boolean exact) {}

  public static void main(String[] args) {
    Value schema = Codecs.get(Search.class).jsonSchema();
    CodecRegistry pretty = Codecs.builder().format(Json.strict().pretty()).build();
    System.out.println(pretty.get(Value.class).encodeToString(schema));
  }

  private Schemas() {}
}
