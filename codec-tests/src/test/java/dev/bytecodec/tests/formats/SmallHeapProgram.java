package dev.bytecodec.tests.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.Problem;
import dev.bytecodec.form.Form;
import dev.bytecodec.spi.Format;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.util.List;

/** Skips dense documents in a small heap, and prints what became of each. */
final class SmallHeapProgram {
  record Blank() {}

  private SmallHeapProgram() {}

  public static void main(String[] arguments) {
    Codec<Blank> xml = codec(Xml.format());
    String longName = "n".repeat(500_000);
    for (int i = 0; i < 100; i++) {
      xml.decode("<r><" + longName + i + "/></r>");
    }
    for (int count : new int[] {20_000, 1_000_000}) {
      read(Toml.format(), "z=[" + "1,".repeat(count) + "]");
      read(Yaml.format(), "z: [" + "[],".repeat(count) + "]");
      read(Xml.format(), "<r>" + "<z/>".repeat(count) + "</r>");
      read(Form.format(), "z[][]&".repeat(count));
    }
    String aliases = "y: &y [" + "[],".repeat(1000) + "]\nz: [" + "*y,".repeat(1000) + "]\n";
    read(Yaml.format(), aliases + "#".repeat(500_000));
  }

  private static Codec<Blank> codec(Format format) {
    return Codecs.builder().format(format).build().get(Blank.class);
  }

  private static void read(Format format, String document) {
    List<Problem> problems = codec(format).tryDecode(document.getBytes(UTF_8)).problems();
    System.out.println(
        problems.isEmpty() ? "read" : problems.get(0).kind() + ": " + problems.get(0).message());
  }
}
