package dev.bytecodec.tests.loading;

import static dev.bytecodec.tests.support.Garbage.assertCollected;
import static dev.bytecodec.tests.support.Samples.json;
import static dev.bytecodec.tests.support.Samples.reasonsAgainst;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.tck.internal.GenericType;
import dev.bytecodec.tck.support.Allocations;
import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.Sources;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types may come from any loader, and no loader is kept alive. */
class ClassLoaderTest {
  public record Pair<A, B>(A a, B b) {}

  private static final String DOCUMENT = json("{'id':1,'parts':[{'kind':'BOLT'}]}");
  private static final String SOURCE =
      """
      package app;
      public record Thing(%s id, java.util.List<Part> parts) {
        private record Part(Kind kind) {}
        enum Kind { BOLT }
      }
      """;
  private static final ClassLoader JDK = ClassLoader.getPlatformClassLoader();

  private static Path withInt;
  private static Path withString;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    withInt =
        new Sources().add("app.Thing", SOURCE.formatted("int")).compileTo(folder.resolve("int"));
    withString =
        new Sources()
            .add("app.Thing", SOURCE.formatted("String"))
            .compileTo(folder.resolve("string"));
  }

  @Test
  void aLoaderNeedNotSeeTheLibrary() throws Exception {
    assertRewritten(thing(Sources.loader(JDK, List.of(withInt))), DOCUMENT);
  }

  @Test
  void twoClassesOfOneNameAreKeptApartEvenWithinOneType() throws Exception {
    Class<?> first = thing(Sources.loader(withInt));
    Class<?> second = thing(Sources.loader(withString));
    String other = DOCUMENT.replace("1", "\"a\"");
    assertRewritten(first, DOCUMENT);
    assertRewritten(second, other);
    assertRewritten(
        new GenericType(Pair.class, first, second), "{\"a\":" + DOCUMENT + ",\"b\":" + other + "}");
    assertRewritten(
        new GenericType(Pair.class, second.arrayType(), first.arrayType()),
        "{\"a\":[" + other + "],\"b\":[" + DOCUMENT + "]}");
  }

  @Test
  void aCodecIsCachedWhileItsLoaderLives() throws Exception {
    Class<?> type = thing(Sources.loader(withInt));
    WeakReference<Codec<?>> codec = new WeakReference<>(Codecs.get(type));
    System.gc();
    assertThat(Codecs.get(type)).isSameAs(codec.get());
    assertThat(Allocations.bytesOf(() -> Codecs.get(type))).isZero();
  }

  @Test
  void twoHundredLoadersAreCollected() throws Exception {
    List<WeakReference<?>> loaders = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      loaders.add(useAndDrop(i));
    }
    assertCollected(loaders);
  }

  private static WeakReference<?> useAndDrop(int round) throws Exception {
    try (URLClassLoader loader =
        round % 2 == 0 ? Sources.loader(withInt) : Sources.loader(JDK, List.of(withInt))) {
      Class<?> type = thing(loader);
      switch (round % 5) {
        case 0 -> assertRewritten(new GenericType(List.class, type), "[" + DOCUMENT + "]");
        case 1 -> assertRewritten(type.arrayType(), "[" + DOCUMENT + "]");
        case 2 ->
            assertRewritten(
                new GenericType(Pair.class, String.class, type),
                "{\"a\":\"\",\"b\":" + DOCUMENT + "}");
        case 3 ->
            assertThat(reasonsAgainst(new GenericType(Pair.class, type, Thread.class))).hasSize(1);
        default -> assertRewritten(type, DOCUMENT);
      }
      return new WeakReference<>(loader);
    }
  }

  @Test
  void theLibraryIsCollectedWithAnApplicationThatHoldsIt() throws Exception {
    List<Path> entries = new ArrayList<>(Library.entries());
    entries.add(withInt);
    assertCollected(List.of(useLibraryAndDrop(entries, JDK)));
  }

  @Test
  void theLibraryIsCollectedWhileAParentsTypeLivesOn() throws Exception {
    try (URLClassLoader parent = Sources.loader(JDK, List.of(withInt))) {
      assertCollected(List.of(useLibraryAndDrop(Library.entries(), parent)));
    }
  }

  private static WeakReference<?> useLibraryAndDrop(List<Path> entries, ClassLoader parent)
      throws Exception {
    try (URLClassLoader loader = Sources.loader(parent, entries)) {
      for (Map.Entry<Class<?>, String> sample :
          Map.of(thing(loader), DOCUMENT, String[].class, "[\"\\n\"]").entrySet()) {
        Object codec =
            loader
                .loadClass(Codecs.class.getName())
                .getMethod("get", Class.class)
                .invoke(null, sample.getKey());
        Class<?> api = loader.loadClass(Codec.class.getName());
        Object value = api.getMethod("decode", String.class).invoke(codec, sample.getValue());
        assertThat(api.getMethod("encodeToString", Object.class).invoke(codec, value))
            .isEqualTo(sample.getValue());
      }
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aDroppedRegistryLetsGoOfItsCodecs() {
    assertCollected(
        List.of(
            new WeakReference<>(
                Codecs.builder().build().get(new TypeRef<Pair<String, Long>>() {}))));
  }

  private static Class<?> thing(ClassLoader loader) throws ClassNotFoundException {
    return loader.loadClass("app.Thing");
  }

  private static void assertRewritten(Type type, String document) {
    Codec<Object> codec = Codecs.get(type);
    assertThat(codec.encodeToString(codec.decode(document))).isEqualTo(document);
  }
}
