package dev.bytecodec.bench.contender;

import java.util.Locale;

/** Which way a case converts. */
public enum Direction {
  DECODE,
  ENCODE;

  /** Returns what the options and the tables call it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
