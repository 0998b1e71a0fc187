package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.ProblemRenderer;
import dev.bytecodec.toml.Toml;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A configuration file in TOML: written, read, and with a slip in it. */
final class TomlFiles {
  record Server(String host, int port) {}

  record Config(LocalDate released, Optional<String> note, List<Server> servers) {}

  public static void main(String[] args) {
    Codec<Config> codec = Codecs.builder().format(Toml.format()).build().get(Config.class);
    List<Server> servers = List.of(new Server("alpha", 8080));
    String file =
        codec.encodeToString(new Config(LocalDate.of(2024, 2, 29), Optional.empty(), servers));
    System.out.println(file);
    System.out.println(codec.decode(file));

    String bad = file.replace("8080", "'8080'");
    System.out.print(ProblemRenderer.render("app.toml", bad, codec.tryDecode(bad).problems()));
  }

  private TomlFiles() {}
}
