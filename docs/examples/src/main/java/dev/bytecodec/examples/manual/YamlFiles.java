package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.yaml.Yaml;
import java.util.List;

/** A configuration file in YAML: read, written, and with a slip in it. */
final class YamlFiles {
  record Server(String host, int port) {}

  record Config(String version, String country, List<Server> servers) {}

  public static void main(String[] args) {
    Codec<Config> codec = Codecs.builder().format(Yaml.format()).build().get(Config.class);
    String file =
        """
        version: 1.10
        country: no
        servers:
          - &main {host: alpha, port: 8080}
          - <<: *main
            host: beta
        """;
    System.out.println(codec.encodeToString(codec.decode(file)));

    String bad = file.replace("beta", "[beta]");
    System.out.print(ProblemRenderer.render("app.yaml", bad, codec.tryDecode(bad).problems()));
  }

  private YamlFiles() {}
}
