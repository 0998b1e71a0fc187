package dev.bytecodec.jackson;

import static dev.bytecodec.jackson.Peer.json;
import static dev.bytecodec.jackson.Peer.writesAlike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models that are compiled without parameter names, and run without some of Jackson's jars. */
class CompiledModelTest {
  private static final String SOURCE =
      """
      import com.fasterxml.jackson.annotation.*;
      import com.fasterxml.jackson.databind.PropertyNamingStrategies;
      import com.fasterxml.jackson.databind.annotation.JsonNaming;

      public class Models {
        public static class Named {
          private final String label;
          @JsonCreator Named(@JsonProperty("text") String given) { label = given; }
          @JsonProperty("text") public String getLabel() { return label; }
        }
        public static class Nameless {
          @JsonCreator Nameless(int x, int y) {}
        }
        public static class Beans {
          public int x;
          Beans() {}
          @java.beans.ConstructorProperties("x") Beans(int given) { x = given + 1; }
          @java.beans.Transient public int getHidden() { return 1; }
        }
        public record Plain(@JsonProperty("n") int count, String text) {}
        @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
        public record Snake(int userId) {}
      }
      """;

  private static URL jarOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  @Test
  void needNeitherNamesNorDatabindUnlessTheySaySo(@TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Models.java"), SOURCE);
    URL annotations = jarOf(JsonProperty.class);
    String classPath =
        Path.of(annotations.toURI())
            + java.io.File.pathSeparator
            + Path.of(jarOf(com.fasterxml.jackson.databind.ObjectMapper.class).toURI());
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    URL models = folder.toUri().toURL();
    ClassLoader jdk = ClassLoader.getPlatformClassLoader();
    CodecRegistry registry = Peer.V2.registry;

    try (URLClassLoader loader = new URLClassLoader(new URL[] {models, annotations}, jdk)) {
      Codec<?> named = registry.get(loader.loadClass("Models$Named"));
      assertThat(again(named, "{'text':'t'}")).isEqualTo(json("{'text':'t'}"));
      assertThat(again(registry.get(loader.loadClass("Models$Plain")), "{'n':1}"))
          .isEqualTo(json("{'n':1,'text':null}"));

      Class<?> beans = loader.loadClass("Models$Beans");
      writesAlike(registry.get(beans).decode(json("{'x':1}")));
      assertThatThrownBy(() -> registry.get(loader.loadClass("Models$Nameless")))
          .hasMessageContaining("parameter 2 of the constructor of Nameless has no name");
      assertThatThrownBy(() -> registry.get(loader.loadClass("Models$Snake")))
          .hasMessageContainingAll(
              "@JsonNaming in Snake cannot be read", "put jackson-databind on the class path");
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {models}, jdk)) {
      assertThatThrownBy(() -> registry.get(loader.loadClass("Models$Plain")))
          .hasMessageContainingAll(
              "@JsonProperty in Plain cannot be read", "put jackson-annotations on the class path");
    }
  }

  private static <T> String again(Codec<T> codec, String text) {
    return codec.encodeToString(codec.decode(json(text)));
  }
}
