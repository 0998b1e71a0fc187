package dev.bytecodec.tests.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.tck.support.Library;
import dev.bytecodec.tck.support.Sources;
import dev.bytecodec.tests.support.ChildJvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application runs as a module or on the class path, with no flag and no warning. */
class ModulePathTest {
  private static final String MODULE =
      """
      module shop {
        requires dev.bytecodec;
        exports shop.api;
        opens shop.open to dev.bytecodec.bytebuddy;
      }
      """;
  private static final String MAIN =
      """
      package shop;
      import dev.bytecodec.*;
      public class Main {
        public static void main(String[] arguments) throws Exception {
          CodecRegistry pretty = Codecs.builder().format(dev.bytecodec.json.Json.strict().pretty("")).build();
          for (String name : arguments) {
            try {
              Codec<Object> codec = pretty.get((java.lang.reflect.Type) Class.forName(name));
              System.out.println(codec.encodeToString(codec.decode("{\\"x\\":1}")).replace("\\n", ""));
              codec.decode("{}");
            } catch (DecodeException e) {
              System.out.println(e.problems().get(0).path());
            } catch (DefinitionException e) {
              System.out.println(e.reasons().get(0));
            }
          }
        }
      }
      """;
  private static final String EXPORTED =
      """
      package shop.api;
      import dev.bytecodec.annotation.Default;
      public record Exported(int x, @Default("[\\"2024-02-29\\"]") java.util.List<java.time.LocalDate> days, @Default("A") shop.closed.Kind kind) {}
      """;
  private static final String WHOLE = "{\"x\": 1,\"days\": [\"2024-02-29\"],\"kind\": \"A\"}";
  private static final String PLAIN = "{\"x\": 1}";

  @TempDir static Path folder;
  private static Path classes;

  @BeforeAll
  static void compile() throws IOException {
    classes =
        new Sources()
            .add("module-info", MODULE)
            .add("shop.Main", MAIN)
            .add("shop.api.Exported", EXPORTED)
            .add("shop.api.Packaged", "package shop.api; record Packaged(int x) {}")
            .add("shop.open.Opened", "package shop.open; record Opened(int x) {}")
            .add("shop.closed.Kind", "package shop.closed; public enum Kind { A }")
            .add("shop.closed.Closed", "package shop.closed; public record Closed(int x) {}")
            .compileTo(folder.resolve("shop"));
  }

  @Test
  void exportedAndOpenedTypesBindAndOthersAreRefusedWithTheLineToAdd() throws Exception {
    String remedy = " cannot be reached; add this line to the module-info.java of shop: opens ";
    assertThat(run("--module-path", Library.pathWith(classes), "--module", "shop/shop.Main"))
        .containsExactly(
            WHOLE,
            "$.x",
            PLAIN,
            "$.x",
            "shop.api.Packaged" + remedy + "shop.api to dev.bytecodec.bytebuddy;",
            "shop.closed.Closed" + remedy + "shop.closed to dev.bytecodec.bytebuddy;");
  }

  @Test
  void onTheClassPathEveryTypeBinds() throws Exception {
    assertThat(run("--class-path", Library.pathWith(classes), "shop.Main"))
        .containsExactly(WHOLE, "$.x", PLAIN, "$.x", PLAIN, "$.x", PLAIN, "$.x");
  }

  private static List<String> run(String... launch) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(launch));
    arguments.addAll(
        List.of(
            "shop.api.Exported", "shop.open.Opened", "shop.api.Packaged", "shop.closed.Closed"));
    return ChildJvm.run(folder, arguments);
  }
}
