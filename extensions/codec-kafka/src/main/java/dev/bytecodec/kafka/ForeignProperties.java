package dev.bytecodec.kafka;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Warns of the properties of Spring's and Confluent's serializers that a client has kept, and that
 * ask for something which ours do not do.
 */
final class ForeignProperties {
  private static final String HEADERS = "headers are neither read nor written; use a sealed type";

  /** A property, the library that reads it, and what to know instead. */
  private record Foreign(String name, String library, String remedy) {}

  /** Kafka Streams configures a new default serde for every use. */
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private ForeignProperties() {}

  /** Warns once of each that is set for a side, and is not false. */
  static void warn(Map<String, ?> configs, String side, boolean namesRegistry) {
    String spring = "springframework";
    String confluent = "confluent";
    for (Foreign property :
        List.of(
            new Foreign("spring.json.type.mapping", spring, HEADERS),
            new Foreign("spring.json.use.type.headers", spring, HEADERS),
            new Foreign("spring.json.add.type.headers", spring, HEADERS),
            new Foreign("spring.json." + side + ".type.method", spring, "use a sealed type"),
            new Foreign("json.fail.unknown.properties", confluent, "use @DenyUnknown"),
            new Foreign("json.fail.invalid.schema", confluent, "no JSON Schema is checked"),
            new Foreign(
                "schema.registry.url",
                confluent,
                "for records with schema ids, name a registry whose format is Avro.schemaIds"))) {
      Object value = configs.get(property.name());
      // The supplier of a registry may have its own client of the schema registry.
      boolean isReplaced = namesRegistry && property.name().equals("schema.registry.url");
      if (value != null
          && !isReplaced
          && !value.toString().strip().equalsIgnoreCase("false")
          && !mayBeForAnother(configs, property.library())
          && WARNED.add(property.name())) {
        System.getLogger(ForeignProperties.class.getPackageName())
            .log(Level.WARNING, "ByteCodec ignores " + property.name() + ": " + property.remedy());
      }
    }
  }

  /** Returns whether the client also names a serializer of that library, as for the other side. */
  private static boolean mayBeForAnother(Map<String, ?> configs, String library) {
    for (Map.Entry<String, ?> entry : configs.entrySet()) {
      String name = entry.getKey();
      if (name.contains("serializer") || name.endsWith("serde")) {
        String named = String.valueOf(entry.getValue()).toLowerCase(Locale.ROOT);
        // Spring's ErrorHandlingDeserializer only wraps another, which may be ours.
        if (named.contains(library) && !named.contains("errorhandling")) {
          return true;
        }
      }
    }
    return false;
  }
}
