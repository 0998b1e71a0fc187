package dev.bytecodec.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Limits;
import dev.bytecodec.json.Json;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;

/** Checks whole documents without a type, through the reader of the public SPI. */
public final class Skipping {
  private Skipping() {}

  /** Returns whether strict JSON takes the bytes as exactly one document. */
  public static boolean accepts(byte[] document) {
    try (WireReader in = Json.strict().reader(document, 0, document.length, Limits.defaults())) {
      try {
        in.skipValue();
        in.finish();
        return true;
      } catch (ReadFailure failure) {
        assertThat(in.locate(new long[] {failure.mark()}).get(0).offset())
            .isBetween(0L, (long) document.length);
        return false;
      }
    }
  }
}
