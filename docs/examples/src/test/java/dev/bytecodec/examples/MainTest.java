package dev.bytecodec.examples;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(Object file) {
    return Main.run(
        file.toString(), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }

  @Test
  void printsItsOwnOrders() {
    assertThat(run("")).isZero();
    assertThat(out.toString(UTF_8))
        .contains(
            "payment=Invoice[days=30]",
            "{\"sku\":\"POT-1\",\"quantity\":1,\"price\":19.99}",
            "Orders: 2");
  }

  @Test
  void readsOneOrderFromAFileInUtf16(@TempDir Path folder) throws IOException {
    String order =
        "{\"id\":9,\"placed_at\":\"2024-03-01T08:00:00Z\",\"items\":[],\"payment\":{\"method\":\"invoice\",\"days\":7},\"note\":\"Zoë\"}";
    assertThat(run(Files.writeString(folder.resolve("my order.json"), order, UTF_16))).isZero();
    assertThat(out.toString(UTF_8)).contains("encoded: " + order, "Orders: 1");
  }

  @Test
  void rendersEveryProblemOfABadFile() {
    assertThat(run("docs/examples/bad-order.json")).isEqualTo(Main.BAD_INPUT);
    assertThat(out.size()).isZero();
    assertThat(err.toString(UTF_8))
        .startsWith("docs/examples/bad-order.json:2:9: ")
        .contains("(at $.id)", "(at $.placed_at)", "(at $.items[0].quantity)", "Problems: 4");
  }

  @Test
  void saysWhyAFileCannotBeRead(@TempDir Path folder) {
    assertThat(run("absent.json")).isEqualTo(Main.NO_INPUT);
    assertThat(run(folder)).isEqualTo(Main.NO_INPUT);
    assertThat(err.toString(UTF_8))
        .contains("Cannot read absent.json: there is no such file", "Cannot read " + folder);
  }
}
