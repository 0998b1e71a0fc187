package dev.bytecodec.yaml.wire;

import java.util.Optional;
import org.snakeyaml.engine.v2.common.SpecVersion;

/** The version of YAML that a document is read as. */
public enum Version {
  /** Nothing says which it is. It is read as 1.2, but for integers that 1.1 gives another value. */
  UNSTATED(""),
  /** YAML 1.1, in which {@code 0644} is octal. */
  V1_1("%YAML 1.1\n---\n"),
  /** YAML 1.2, in which {@code 0644} is decimal. */
  V1_2("%YAML 1.2\n---\n");

  /** The lines that state it at the start of a document. */
  final String directive;

  Version(String directive) {
    this.directive = directive;
  }

  /** Returns the version of a document's directive, or else this one. */
  Version unlessStated(Optional<SpecVersion> stated) {
    if (stated.isEmpty()) {
      return this;
    }
    return stated.get().getMinor() < 2 ? V1_1 : V1_2;
  }
}
