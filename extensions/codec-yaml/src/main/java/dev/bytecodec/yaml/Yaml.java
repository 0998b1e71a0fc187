package dev.bytecodec.yaml;

import dev.bytecodec.spi.Format;
import dev.bytecodec.yaml.wire.ParserVersion;
import dev.bytecodec.yaml.wire.Version;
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
 * not. Anchors, aliases and the merge key {@code <<} are followed, and what they add is bounded. No
 * tag names a class: a value with a tag other than YAML's own can only be skipped.
 *
 * <p>Output is in block style, in UTF-8 with LF. Readers of YAML 1.1 and 1.2 find the same strings,
 * numbers and booleans in it.
 */
public final class Yaml {
  private static final Format FORMAT = new YamlFormat(Version.UNSTATED);
  private static final Format VERSION_1_1 = new YamlFormat(Version.V1_1);

  private Yaml() {}

  /**
   * Returns the format, which is immutable. An integer such as {@code 0644}, which is 420 in YAML
   * 1.1 and 644 in YAML 1.2, is a problem unless a {@code %YAML} directive says which is meant.
   *
   * @throws IllegalStateException if SnakeYAML Engine is older than 2.5
   */
  public static Format format() {
    ParserVersion.check();
    return FORMAT;
  }

  /**
   * Returns the format that reads a document without a {@code %YAML} directive as if it had {@code
   * %YAML 1.1}, which suits the files of Kubernetes and Ansible. {@code 0644} is then 420; {@code
   * yes}, {@code off}, {@code 1_000} and {@code 0b11} are read where a boolean or number is wanted.
   * It writes as {@link #format} does, and is immutable.
   *
   * @throws IllegalStateException if SnakeYAML Engine is older than 2.5
   */
  public static Format version11() {
    ParserVersion.check();
    return VERSION_1_1;
  }
}
