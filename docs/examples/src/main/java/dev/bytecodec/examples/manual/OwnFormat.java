package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.examples.properties.PropertiesFormat;
import java.util.List;

/** A format from outside the library: written, read, and with a slip in it. */
final class OwnFormat {
  record Server(String host, int port) {}

  record Config(boolean debug, List<Server> servers) {}

  public static void main(String[] args) {
    Codec<Config> codec = Codecs.builder().format(new PropertiesFormat()).build().get(Config.class);
    String file = codec.encodeToString(new Config(true, List.of(new Server("alpha", 8080))));
    System.out.println(file);

    String bad = file.replace("8080", "80a0");
    System.out.print(
        ProblemRenderer.render("app.properties", bad, codec.tryDecode(bad).problems()));
  }

  private OwnFormat() {}
}
