package dev.bytecodec.kafka;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.Format;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The registries that properties name. Each is made once, since a registry generates its own
 * classes, and Kafka Streams configures a new default serde for every use.
 */
final class Registries {
  private static final CodecRegistry STRICT = Codecs.builder().build();
  private static final CodecRegistry LENIENT = Codecs.builder().format(Json.lenient()).build();

  private static final ClassValue<CodecRegistry> OF_FORMAT =
      new ClassValue<>() {
        @Override
        protected CodecRegistry computeValue(Class<?> entry) {
          try {
            return Codecs.builder().format((Format) entry.getMethod("format").invoke(null)).build();
          } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(entry.getName() + " gives no format: " + e, e);
          }
        }
      };

  private static final ClassValue<CodecRegistry> OF_SUPPLIER =
      new ClassValue<>() {
        @Override
        protected CodecRegistry computeValue(Class<?> type) {
          if (Supplier.class.isAssignableFrom(type)
              && make(type).get() instanceof CodecRegistry registry) {
            return registry;
          }
          throw new IllegalArgumentException("it is no Supplier<CodecRegistry>");
        }
      };

  private Registries() {}

  /** Returns a registry itself, or that of a supplier's class or class name. */
  static CodecRegistry of(@Nullable Object value) {
    if (value instanceof CodecRegistry registry) {
      return registry;
    }
    return OF_SUPPLIER.get(
        value instanceof Class<?> type ? type : TypeNames.load(String.valueOf(value).strip()));
  }

  static CodecRegistry ofFormat(String written) {
    String name = written.strip().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "json" -> STRICT;
      case "json-lenient" -> LENIENT;
      case "cbor" -> ofExtension(name, "Cbor");
      case "msgpack" -> ofExtension(name, "MessagePack");
      case "avro" -> ofExtension(name, "Avro");
      case "form" -> ofExtension(name, "Form");
      case "xml" -> ofExtension(name, "Xml");
      case "yaml" -> ofExtension(name, "Yaml");
      case "toml" -> ofExtension(name, "Toml");
      default ->
          throw new IllegalArgumentException(
              "expected json, json-lenient, cbor, msgpack, avro, form, xml, yaml or toml;"
                  + " for another format, name a registry");
    };
  }

  private static CodecRegistry ofExtension(String name, String entry) {
    Class<?> found = TypeNames.find("dev.bytecodec." + name + "." + entry);
    if (found == null) {
      throw new IllegalArgumentException("add the dependency dev.bytecodec:codec-" + name);
    }
    return OF_FORMAT.get(found);
  }

  private static Supplier<?> make(Class<?> type) {
    try {
      return (Supplier<?>) type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "it must be a public class, with a public constructor without parameters that succeeds: "
              + Objects.requireNonNullElse(e.getCause(), e),
          e);
    }
  }
}
