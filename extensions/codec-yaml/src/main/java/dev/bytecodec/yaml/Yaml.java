package dev.bytecodec.yaml;

import dev.bytecodec.spi.Format;
import dev.bytecodec.yaml.wire.YamlFormat;

/**
 * YAML 1.2, with its core schema.
 *
 * <pre>{@code
 * Codec<Config> codec = Codecs.builder().format(Yaml.format()).build().get(Config.class);
 * }</pre>
 *
 * <p>The input is one document. A scalar without quotes is text wherever text is wanted, so {@code
 * no} and {@code 1.10} in a {@code String} stay as they were typed; only the spellings of null do
 * not. Anchors, aliases and the merge key {@code <<} are followed, and what aliases add is bounded.
 * No tag names a class: a value with a tag other than YAML's own can only be skipped.
 *
 * <p>Output is in block style, in UTF-8 with LF. Readers of YAML 1.1 and 1.2 find the same strings,
 * numbers and booleans in it.
 */
public final class Yaml {
  private static final Format FORMAT = new YamlFormat();

  private Yaml() {}

  /** Returns the format, which is immutable. */
  public static Format format() {
    return FORMAT;
  }
}
