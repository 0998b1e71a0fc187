package dev.bytecodec.avro;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.avro.derive.AnnotationUses;
import dev.bytecodec.avro.derive.Deriver;
import dev.bytecodec.avro.wire.AvroFormat;
import dev.bytecodec.avro.wire.Bare;
import dev.bytecodec.avro.wire.OwnSchema;
import dev.bytecodec.avro.wire.SchemaIds;
import dev.bytecodec.avro.wire.SingleObject;
import dev.bytecodec.spi.Format;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Avro's binary encoding, as formats for {@code Codecs.builder().format(...)}.
 *
 * <pre>{@code
 * Codec<Order> codec = Codecs.builder().format(Avro.format()).build().get(Order.class);
 * Schema schema = Avro.schemaOf(codec);
 * }</pre>
 *
 * <p>A type is always written with the schema that is derived from it. The formats differ in how a
 * reader learns the writer's schema, which it then resolves against its own type. A type that Avro
 * cannot express is a {@link DefinitionException} from {@code get}.
 *
 * <p>The functions given here must be thread-safe. A codec calls them when it first meets a schema,
 * and remembers up to 256 schemas. What they throw reaches the caller as it is, even from {@code
 * tryDecode}, so that a registry that is down is not taken for a bad message.
 *
 * @see AvroFiles
 */
public final class Avro {
  private static final Format BARE = new AvroFormat(Bare::of);

  private Avro() {}

  /**
   * Returns the format without a header. It reads only what was written with the type's own schema,
   * and cannot tell if that was another.
   */
  public static Format format() {
    return BARE;
  }

  /**
   * Returns the format that reads documents without a header that were written with a schema.
   * Unless that is the type's own, encoding throws {@link UnsupportedOperationException}.
   */
  public static Format writtenWith(Schema writer) {
    Objects.requireNonNull(writer, "writer");
    return new AvroFormat(own -> Bare.of(own, writer));
  }

  /** Returns the single-object encoding, for documents that have the type's own schema. */
  public static Format singleObject() {
    return singleObject(fingerprint -> null);
  }

  /**
   * Returns the single-object encoding, whose header has the fingerprint of the writer's schema.
   *
   * @param schemaOfFingerprint gives the schema with a CRC-64-AVRO fingerprint, or null. Null is a
   *     problem, unless the fingerprint is that of the type's own schema.
   */
  public static Format singleObject(LongFunction<@Nullable Schema> schemaOfFingerprint) {
    return SingleObject.format(Objects.requireNonNull(schemaOfFingerprint, "schemaOfFingerprint"));
  }

  /**
   * As {@link #schemaIds(IntFunction, ToIntFunction)}, for a consumer. Encoding throws {@link
   * UnsupportedOperationException}.
   */
  public static Format schemaIds(IntFunction<@Nullable Schema> schemaOfId) {
    return schemaIds(
        schemaOfId,
        schema -> {
          throw new UnsupportedOperationException(
              "to encode, give Avro.schemaIds a function for the id of a schema");
        });
  }

  /**
   * Returns the framing that is used on Kafka with a schema registry: a zero byte, and the id of
   * the writer's schema in four bytes.
   *
   * @param schemaOfId gives the schema with an id, or null, which is a problem and is not
   *     remembered
   * @param idOfSchema gives the id of a type's schema. A codec asks when it first encodes, and more
   *     than once only if threads race or the function throws.
   */
  public static Format schemaIds(
      IntFunction<@Nullable Schema> schemaOfId, ToIntFunction<Schema> idOfSchema) {
    return SchemaIds.format(
        Objects.requireNonNull(schemaOfId, "schemaOfId"),
        Objects.requireNonNull(idOfSchema, "idOfSchema"));
  }

  /**
   * Returns the schema of a class, with a registry's default settings.
   *
   * @throws DefinitionException if Avro cannot express it
   */
  public static Schema schemaOf(Class<?> type) {
    return schemaOf(Codecs.get(type));
  }

  /**
   * Returns the schema of a codec's type, with its registry's settings and adapters. The codec may
   * be of any format. Each call makes a new schema.
   *
   * @throws DefinitionException if Avro cannot express the type
   */
  public static Schema schemaOf(Codec<?> codec) {
    return new OwnSchema(Deriver.derive(codec.toString(), codec.describe(), new AnnotationUses()))
        .schema();
  }
}
