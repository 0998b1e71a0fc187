package dev.bytecodec.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.value.Value;

/** A codec's schema in the hands of an independent validator, whose jar has the meta-schema. */
final class Judge {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private static final Schema META =
      REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

  private final Schema schema;

  /** Checks the codec's schema against the meta-schema. */
  Judge(Codec<?> codec) {
    JsonNode tree = parse(codec.jsonSchema().toString());
    assertThat(META.validate(tree)).as("faults of %s", tree).isEmpty();
    schema = REGISTRY.getSchema(tree);
  }

  boolean accepts(String document) {
    return schema.validate(parse(document), OutputFormat.BOOLEAN);
  }

  /** Returns a document that was written with single quotes. */
  static Value json(String text) {
    return Codecs.get(Value.class).decode(text.replace('\'', '"'));
  }

  private static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new AssertionError(text, e);
    }
  }
}
