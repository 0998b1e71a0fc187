package dev.bytecodec.kafka;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.TypeRef;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;

/** What a client's properties say about its keys, or about its values. */
final class CodecConfig {
  private static final String PREFIX = "bytecodec.";
  private static final List<String> KNOWN =
      List.of(
          "format",
          "registry",
          "key.type",
          "key.format",
          "key.registry",
          "value.type",
          "value.format",
          "value.registry");

  private final Map<String, ?> configs;
  private final String side;

  CodecConfig(Map<String, ?> configs, boolean isKey) {
    this.configs = configs;
    this.side = isKey ? "key" : "value";
    for (String name : configs.keySet()) {
      if (name.startsWith(PREFIX) && !KNOWN.contains(name.substring(PREFIX.length()))) {
        throw new ConfigException(
            "Unknown property " + name + "; after \"" + PREFIX + "\" comes one of " + KNOWN);
      }
    }
    ForeignProperties.warn(configs, side, namesRegistry());
  }

  boolean namesType() {
    return typeProperty() != null;
  }

  boolean namesRegistry() {
    String property = registryProperty();
    return property != null && property.endsWith("registry");
  }

  <T> Codec<T> codec() {
    String property = typeProperty();
    if (property == null) {
      throw new ConfigException(
          "Set " + PREFIX + side + ".type to the type of the " + side + "s, as in com.acme.Order");
    }
    CodecRegistry registry = registry();
    Object type = configs.get(property);
    try {
      return codecOf(registry, type);
    } catch (IllegalArgumentException | DefinitionException e) {
      throw invalid(property, e);
    }
  }

  @SuppressWarnings("unchecked") // Whoever wrote the properties vouches for the type.
  private static <T> Codec<T> codecOf(CodecRegistry registry, @Nullable Object type) {
    if (type instanceof TypeRef<?> token) {
      return (Codec<T>) registry.get(token);
    }
    return registry.get(type instanceof Type given ? given : TypeNames.parse(String.valueOf(type)));
  }

  CodecRegistry registry() {
    String property = registryProperty();
    if (property == null) {
      return Registries.ofFormat("json");
    }
    Object value = configs.get(property);
    try {
      return namesRegistry() ? Registries.of(value) : Registries.ofFormat(String.valueOf(value));
    } catch (IllegalArgumentException e) {
      throw invalid(property, e);
    }
  }

  /** The last two are those of Spring's and Confluent's JSON deserializers. */
  private @Nullable String typeProperty() {
    for (String name :
        List.of(
            PREFIX + side + ".type",
            "spring.json." + side + ".default.type",
            "json." + side + ".type")) {
      if (isSet(name)) {
        return name;
      }
    }
    return null;
  }

  private @Nullable String registryProperty() {
    for (String level : List.of(PREFIX + side + ".", PREFIX)) {
      String format = level + "format";
      String registry = level + "registry";
      if (isSet(format) && isSet(registry)) {
        throw new ConfigException(
            "Set " + format + " or " + registry + ", not both: a registry has its own format");
      }
      if (isSet(format) || isSet(registry)) {
        return isSet(format) ? format : registry;
      }
    }
    return null;
  }

  private boolean isSet(String name) {
    return configs.get(name) != null;
  }

  private ConfigException invalid(String property, RuntimeException reason) {
    ConfigException failure =
        new ConfigException(property, configs.get(property), reason.getMessage());
    failure.initCause(reason);
    return failure;
  }
}
