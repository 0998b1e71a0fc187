package dev.bytecodec.tests.flatten;

import static dev.bytecodec.Problem.Kind.DUPLICATE_FIELD;
import static dev.bytecodec.Problem.Kind.MISSING_FIELD;
import static dev.bytecodec.tests.support.Samples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.value.Value;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Groups that are narrow alone, and together fill several words of presence bits. */
class WideTableTest {
  private static final int GROUP = 27;

  @Test
  void everyKeyOfAWideTableIsTracked(@TempDir Path folder) throws Exception {
    String source =
        """
        import dev.bytecodec.annotation.*;
        import java.util.*;
        public record Wide(@Flatten A a, @Flatten Optional<B> b, @Flatten U u, @Flatten Map<String, Integer> rest) {
          record A(%s) {}
          record B(%s) {}
          @Tagged(tag = "type") sealed interface U {}
          record C(%s) implements U {}
          record D() implements U {}
        }"""
            .formatted(fields("a"), fields("b"), fields("c"));
    try (URLClassLoader loader =
        Sources.loader(new Sources().add("Wide", source).compileTo(folder))) {
      Codec<Object> codec = Codecs.get((Type) loader.loadClass("Wide"));
      Map<String, Object> all = new LinkedHashMap<>();
      putGroup(all, "a");
      putGroup(all, "b");
      all.put("type", "C");
      putGroup(all, "c");
      all.put("extra", 1);
      assertComesBackFromAnyOrder(codec, all);
      assertEachKeyIsNeededOnce(codec, all);
      all.keySet().removeIf(key -> key.startsWith("b"));
      assertComesBackFromAnyOrder(codec, all);
      all.keySet().removeIf(key -> key.startsWith("c"));
      all.put("type", "D");
      assertComesBackFromAnyOrder(codec, all);
    }
  }

  private static void assertComesBackFromAnyOrder(Codec<Object> codec, Map<String, Object> all) {
    List<String> keys = new ArrayList<>(all.keySet());
    String written = document(all, keys);
    for (int turn = 0; turn < 2 * keys.size(); turn++) {
      if (turn < keys.size()) {
        Collections.rotate(keys, 1);
      } else {
        Collections.shuffle(keys, new Random(turn));
      }
      assertThat(codec.encodeToString(codec.decode(document(all, keys)))).isEqualTo(written);
    }
  }

  private static void assertEachKeyIsNeededOnce(Codec<Object> codec, Map<String, Object> all) {
    for (String key : all.keySet()) {
      List<String> keys = new ArrayList<>(all.keySet());
      keys.add(0, key);
      assertOnly(codec, document(all, keys), DUPLICATE_FIELD, key);
      keys.removeAll(List.of(key));
      if (!key.equals("extra")) {
        assertOnly(codec, document(all, keys), MISSING_FIELD, key);
      }
    }
  }

  private static void assertOnly(Codec<?> codec, String document, Problem.Kind kind, String key) {
    assertThat(codec.tryDecode(document).problems())
        .containsExactly(assertRefused(codec, document, kind, "$." + key));
  }

  private static String document(Map<String, Object> all, List<String> keys) {
    return keys.stream()
        .map(key -> Value.of(key) + ":" + Value.of(all.get(key)))
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static void putGroup(Map<String, Object> all, String prefix) {
    for (int i = 0; i < GROUP; i++) {
      all.put(prefix + i, all.size());
    }
  }

  private static String fields(String prefix) {
    return IntStream.range(0, GROUP)
        .mapToObj(i -> "int " + prefix + i)
        .collect(Collectors.joining(", "));
  }
}
