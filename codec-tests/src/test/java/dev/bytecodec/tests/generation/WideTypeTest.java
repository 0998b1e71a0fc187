package dev.bytecodec.tests.generation;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.INVALID_TYPE;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertEncodes;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static dev.bytecodec.tests.support.Samples.assertUnwritable;
import static dev.bytecodec.tests.support.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.tck.support.Sources;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types of any width load, round-trip, and get methods that are small enough for the JIT. */
class WideTypeTest {
  private static final int HOTSPOT_LIMIT = 8_000;
  private static final String DUMP = "bytecodec.dump";
  private static final String BUSY =
      "@Default(\"[\\\"d\\\"]\") @OmitIf(value = {OmitIf.When.EMPTY, OmitIf.When.DEFAULT}, method = \"never\") @Nullable Optional<List<String>> f%d";

  private static ClassLoader loader;

  @TempDir Path dump;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Sources sources = new Sources();
    for (String access : List.of("public", "private", "")) {
      StringBuilder body = new StringBuilder();
      for (int width : new int[] {200, 1_000}) {
        body.append(
            "%s static class Lists%d { %s }"
                .formatted(access, width, repeat(width, "public List<String> f%d;", "")));
      }
      body.append("%s record Ints254(%s) {}".formatted(access, repeat(254, "int f%d", ",")));
      body.append("%s record Longs127(%s) {}".formatted(access, repeat(127, "long f%d", ",")));
      for (int width : new int[] {48, 254}) {
        body.append(
            "%s record Busy%d(%s) { static boolean never(Optional<?> value) { return false; } }"
                .formatted(access, width, repeat(width, BUSY, ",")));
      }
      body.append(
          "%s static class Initialised48 { %s }"
              .formatted(
                  access,
                  repeat(
                      48,
                      "@Default @OmitIf({OmitIf.When.EMPTY, OmitIf.When.DEFAULT}) public List<String> f%d;",
                      "")));
      for (int width : new int[] {32, 33, 48, 49, 64, 65, 129}) {
        body.append(
            "%s record Ints%d(%s) {}".formatted(access, width, repeat(width, "int f%d", ",")));
      }
      body.append("%s enum Many { %s }".formatted(access, repeat(2_000, "C%d", ",")));
      sources.add(
          "Wide" + access,
          "import java.util.*; import dev.bytecodec.annotation.*; import org.jspecify.annotations.Nullable; public class Wide%s { %s }"
              .formatted(access, body));
    }
    loader = Sources.loader(sources.compileTo(folder));
  }

  @BeforeEach
  void startDumping() {
    System.setProperty(DUMP, dump.toString());
  }

  @AfterEach
  void stopDumping() {
    System.clearProperty(DUMP);
  }

  @ParameterizedTest
  @CsvSource({
    "Lists,200,[\"%d\"]",
    "Lists,1000,[\"%d\"]",
    "Ints,254,-1%d",
    "Longs,127,300000000%d",
    "Busy,48,[\"%d\"]",
    "Busy,254,[\"%d\"]",
    "Initialised,48,[\"%d\"]"
  })
  void roundTripsInMethodsThatTheJitTakes(String kind, int width, String value) throws Exception {
    List<String> entries = entries(width, value);
    String document = object(entries);
    Collections.shuffle(entries, new Random(width));
    for (String access : List.of("public", "private", "")) {
      Codec<Object> codec = codec(access, kind + width);
      assertEncodes(codec, codec.decode(document), document);
      assertEncodes(codec, codec.decode(object(entries)), document);
    }
    assertMethodsAreSmall();
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 33, 48, 49, 64, 65, 129})
  void exactlyTheFieldThatIsMissingOrRepeatedIsNamed(int width) throws Exception {
    Codec<Object> codec = codec("public", "Ints" + width);
    for (int index = 0; index < width; index++) {
      List<String> entries = entries(width, "%d");
      String entry = entries.remove(index);
      assertRefused(codec, object(entries), MISSING_FIELD, "$.f" + index);
      entries.add(index, entry);
      entries.add(0, entry);
      assertRefused(codec, object(entries), DUPLICATE_FIELD, "$.f" + index);
    }
  }

  @Test
  void aWideTypeSkipsUnknownKeysFillsDefaultsAndPlacesFailures() throws Exception {
    Codec<Object> codec = codec("private", "Busy254");
    assertEncodes(
        codec,
        codec.decode(json("{'f200':['a'],'?':{},'f31':['b']}")),
        json("{'f31':['b'],'f200':['a']}"));
    assertRefused(codec, json("{'f253':[1]}"), INVALID_TYPE, "$.f253[0]");

    Codec<Object> lists = codec("public", "Lists200");
    Object value = lists.decode(object(entries(200, "[\"%d\"]")));
    value.getClass().getField("f150").set(value, null);
    assertUnwritable(lists, value, "$.f150");
  }

  @Test
  void anEnumMayHaveThousandsOfConstants() throws Exception {
    Codec<Object> codec = codec("private", "Many");
    for (int i = 0; i < 2_000; i++) {
      assertThat(codec.encodeToString(codec.decode("\"C" + i + '"'))).isEqualTo("\"C" + i + '"');
    }
    assertMethodsAreSmall();
  }

  private void assertMethodsAreSmall() throws IOException {
    try (Stream<Path> all = Files.walk(dump)) {
      List<Path> files = all.filter(Files::isRegularFile).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        Map<String, Integer> sizes = MethodSizes.of(Files.readAllBytes(file));
        sizes.remove("<clinit>");
        assertThat(sizes)
            .isNotEmpty()
            .allSatisfy(
                (name, size) ->
                    assertThat(size)
                        .as("%s in %s", name, file.getFileName())
                        .isBetween(1, HOTSPOT_LIMIT - 1));
      }
    }
  }

  /** A new registry generates its classes anew, so that they are dumped for this test. */
  private static Codec<Object> codec(String access, String name) throws ClassNotFoundException {
    return Codecs.builder().build().get((Type) loader.loadClass("Wide" + access + "$" + name));
  }

  private static List<String> entries(int width, String value) {
    return IntStream.range(0, width)
        .mapToObj(i -> "\"f" + i + "\":" + value.formatted(i))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String object(List<String> entries) {
    return "{" + String.join(",", entries) + "}";
  }

  private static String repeat(int count, String template, String separator) {
    return IntStream.range(0, count)
        .mapToObj(template::formatted)
        .collect(Collectors.joining(separator));
  }
}
