package dev.bytecodec.tests.golden;

import static dev.bytecodec.tests.support.Samples.assertRoundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.json.Json;
import dev.bytecodec.tck.support.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * What is written is fixed by two files. If a change to it is meant, the failure names the file
 * that holds the new output: review it, and copy it over the old one.
 */
class GoldenTest {
  @Test
  void compact() throws IOException {
    assertGolden("compact.json", Codecs.get(Catalog.class));
  }

  @Test
  void pretty() throws IOException {
    assertGolden(
        "pretty.json", Codecs.builder().format(Json.strict().pretty()).build().get(Catalog.class));
  }

  private static void assertGolden(String name, Codec<Catalog> codec) throws IOException {
    Path classes = Library.locationOf(GoldenTest.class.getName());
    String written = codec.encodeToString(Catalog.sample());
    Path actual = Files.writeString(classes.resolveSibling("golden-" + name), written + "\n");
    String golden = Files.readString(classes.resolve("golden").resolve(name)).stripTrailing();

    assertThat(written).as("%s, of which the new form is in %s", name, actual).isEqualTo(golden);
    assertRoundTrip(codec, golden, Catalog.sample());
  }
}
