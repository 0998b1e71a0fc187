package dev.bytecodec.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.apache.kafka.common.config.ConfigException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class PropertiesTest {
  record Nested(int a) {}

  public static final class Sloppy implements Supplier<CodecRegistry> {
    static final AtomicInteger ASKED = new AtomicInteger();

    @Override
    public CodecRegistry get() {
      ASKED.incrementAndGet();
      return Codecs.builder().coerce().build();
    }
  }

  private static CodecSerde<Object> serde(Map<String, ?> config, boolean isKey) {
    CodecSerde<Object> serde = new CodecSerde<>();
    serde.configure(config, isKey);
    return serde;
  }

  private static Object read(Map<String, ?> config, String text) {
    return serde(config, false).deserializer().deserialize("t", text.getBytes(UTF_8));
  }

  private static String hexOfOne(Map<String, ?> config, boolean isKey) {
    return HexFormat.of().formatHex(serde(config, isKey).serializer().serialize("t", List.of(1)));
  }

  @Test
  void warnsOnceOfAnotherLibrarysPropertyUnlessThatLibraryIsInUse() {
    List<String> lines = new ArrayList<>();
    Logger log = Logger.getLogger("dev.bytecodec.kafka");
    log.setFilter(line -> !lines.add(line.getMessage()));
    try {
      for (int use = 0; use < 2; use++) {
        serde(
            Map.of(
                "json.value.type", "int",
                "json.fail.unknown.properties", true,
                "json.fail.invalid.schema", "false",
                "spring.json.type.mapping", "a:com.acme.A",
                "key.serializer", "org.springframework.kafka.support.serializer.JsonSerializer"),
            false);
      }
    } finally {
      log.setFilter(null);
    }
    assertThat(lines)
        .containsExactly("ByteCodec ignores json.fail.unknown.properties: use @DenyUnknown");
  }

  @Test
  void readsTypesAsSourceSpellsThem() {
    String name =
        " java.util.Map< String ,java.util.List<dev.bytecodec.kafka.PropertiesTest.Nested> > ";
    assertThat(read(Map.of("bytecodec.value.type", name), "{\"k\":[{\"a\":1}]}"))
        .isEqualTo(Map.of("k", List.of(new Nested(1))));
    assertThat(read(Map.of("bytecodec.value.type", "int[][] "), "[[1]]"))
        .isEqualTo(new int[][] {{1}});
  }

  @Test
  void takesTypesAsObjectsAndFromThePropertiesOfOtherDeserializers() {
    for (Map<String, ?> config :
        List.of(
            Map.of("bytecodec.value.type", Nested.class, "json.value.type", "String"),
            Map.of("bytecodec.value.type", new TypeRef<Nested>() {}),
            Map.of("spring.json.value.default.type", Nested.class.getName()),
            Map.of("json.value.type", Nested.class.getName()))) {
      assertThat(read(config, "{\"a\":1}")).isEqualTo(new Nested(1));
    }
  }

  @Test
  void theFormatOfOneSideGoesBeforeTheSharedOne() {
    Map<String, String> config =
        Map.of(
            "bytecodec.key.type", "java.util.List<Integer>",
            "bytecodec.value.type", "java.util.List<Integer>",
            "bytecodec.format", "cbor",
            "bytecodec.key.format", "MsgPack ");
    assertThat(hexOfOne(config, true)).isEqualTo("9101");
    assertThat(hexOfOne(config, false)).isEqualTo("8101");
    assertThat(
            read(Map.of("bytecodec.value.type", "Long", "bytecodec.format", "json-lenient"), "1//"))
        .isEqualTo(1L);
  }

  @Test
  void usesARegistryAndAsksItsSupplierOnce() {
    for (Object registry :
        List.of(Sloppy.class.getCanonicalName(), Sloppy.class, Codecs.builder().coerce().build())) {
      Map<String, ?> config =
          Map.of("bytecodec.value.type", Nested.class, "bytecodec.registry", registry);
      assertThat(read(config, "{\"a\":\"1\"}")).isEqualTo(new Nested(1));
    }
    assertThat(Sloppy.ASKED).hasValue(1);
  }

  @Test
  void asksTheContextClassLoader() {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    AtomicInteger asked = new AtomicInteger();
    Thread.currentThread()
        .setContextClassLoader(
            new ClassLoader(null) {
              @Override
              protected Class<?> findClass(String name) throws ClassNotFoundException {
                asked.incrementAndGet();
                throw new ClassNotFoundException(name);
              }
            });
    try {
      assertThat(read(Map.of("bytecodec.value.type", Item.class.getName()), Item.JSON))
          .isEqualTo(Item.ONE);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    assertThat(asked).hasValue(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bytecodec.value.type     |                             | Set bytecodec.value.type
          bytecodec.value.type     | Order                       | there is no class Order
          bytecodec.value.type     | java.util.List              | Cannot bind List
          bytecodec.value.type     | java.util.List<String       | at character 22
          bytecodec.value.type     | java.util.List<>            | expected a class name
          bytecodec.value.type     | java.util.Map<String>       | takes 2 type arguments, not 1
          bytecodec.value.type     | String Long                 | expected the end
          bytecodec.value.fromat   | cbor                        | Unknown property
          bytecodec.value.format   | bson                        | expected json, json-lenient
          bytecodec.value.format   | toml                        | dev.bytecodec:codec-toml
          bytecodec.value.registry | String                      | no Supplier<CodecRegistry>
          bytecodec.value.registry | java.util.function.Supplier | must be a public class
          bytecodec.registry       | String                      | not both
          """)
  void refusesABadPropertyWhenTheClientIsMade(String name, String value, String reason) {
    Map<String, String> config =
        new HashMap<>(Map.of("bytecodec.value.type", "String", "bytecodec.format", "json"));
    config.put(name, value);
    assertThatThrownBy(() -> serde(config, false))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(reason);
  }
}
