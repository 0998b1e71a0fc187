package dev.bytecodec.bench.feature;

import java.util.Locale;

/** A group of workloads that one option selects. */
public enum Suite {
  /** Plain records in both directions, against every peer. */
  CORE,
  /** Variants, trees, borrowed text and lenient JSON. */
  MODEL,
  /** Collecting problems, and refusing a message. */
  ERRORS,
  /** CBOR and MessagePack in both directions. */
  FORMATS;

  /** Returns what the options call it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
