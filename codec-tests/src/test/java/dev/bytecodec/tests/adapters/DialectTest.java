package dev.bytecodec.tests.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.Dialect;
import dev.bytecodec.spi.TypeToken;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** A dialect of a user's own. Jackson's, in its module, covers the rest of a declaration. */
class DialectTest {
  static class Legacy {
    public String name = "unnamed";
  }

  record Modern(Legacy legacy, int count) {}

  private static CodecRegistry with(Dialect ofLegacy) {
    return Codecs.builder()
        .dialect(
            declaration -> {
              if (declaration.type() == Legacy.class) {
                ofLegacy.declare(declaration);
              }
            })
        .build();
  }

  private static void shout(Declaration declaration) {
    declaration.asObject(declaration.type().getDeclaredConstructors()[0]);
    for (Field field : declaration.type().getFields()) {
      String name = field.getName().toUpperCase(Locale.ROOT);
      declaration.field(name, List.of(field)).from(field).into(field);
    }
  }

  @Test
  void declaresSomeClassesAndLeavesOthersAlone() {
    Codec<Modern> codec = with(DialectTest::shout).get(Modern.class);
    assertThat(codec.encodeToString(codec.decode("{\"count\":1,\"legacy\":{}}")))
        .isEqualTo("{\"legacy\":{\"NAME\":\"unnamed\"},\"count\":1}");
    assertThat(codec.decode("{\"count\":1,\"legacy\":{\"NAME\":null}}").legacy().name).isNull();
    assertThatThrownBy(() -> codec.decode("{\"legacy\":{}}"))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("count");
  }

  @Test
  void anAdapterFactorySeesOnlyTheAnnotationsThatWereWritten() {
    List<TypeToken<?>> asked = new ArrayList<>();
    Codecs.builder()
        .like(with(DialectTest::shout))
        .adapters(
            type -> {
              asked.add(type);
              return null;
            })
        .build()
        .get(Legacy.class);
    assertThat(asked)
        .anyMatch(type -> type.rawType() == String.class)
        .allMatch(type -> type.annotations().isEmpty());
  }

  @Test
  void itsRefusalsAreReportedWithTheirPlace() {
    assertThatThrownBy(() -> with(declaration -> declaration.refuse("too old")).get(Modern.class))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("Modern.legacy: too old");
  }

  @Test
  void itsMistakesAreReportedToo() {
    Dialect twice =
        declaration -> {
          shout(declaration);
          shout(declaration);
        };
    assertThatThrownBy(() -> with(twice).get(Legacy.class))
        .isInstanceOf(DefinitionException.class)
        .hasMessageContaining("the dialect failed for")
        .hasMessageContaining("has a form already");
  }
}
