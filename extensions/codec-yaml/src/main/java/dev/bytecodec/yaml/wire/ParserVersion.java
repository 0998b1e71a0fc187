package dev.bytecodec.yaml.wire;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.snakeyaml.engine.v2.api.LoadSettingsBuilder;

/** Checks SnakeYAML Engine, of which another dependency may have brought an old version. */
public final class ParserVersion {
  private static final String NEEDED = "2.5";
  private static final String PROPERTIES =
      "/META-INF/maven/org.snakeyaml/snakeyaml-engine/pom.properties";
  private static final String UNKNOWN = "an older one";

  private ParserVersion() {}

  /** Throws {@link IllegalStateException} if the parser lacks the newest method that is called. */
  public static void check() {
    try {
      LoadSettingsBuilder.class.getMethod("setCodePointLimit", int.class);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(
          "codec-yaml needs org.snakeyaml:snakeyaml-engine "
              + NEEDED
              + " or newer, but found "
              + found()
              + "; declare a newer version in your build",
          e);
    }
  }

  private static String found() {
    try (InputStream in = LoadSettingsBuilder.class.getResourceAsStream(PROPERTIES)) {
      Properties properties = new Properties();
      if (in != null) {
        properties.load(in);
      }
      return properties.getProperty("version", UNKNOWN);
    } catch (IOException unreadable) {
      return UNKNOWN;
    }
  }
}
