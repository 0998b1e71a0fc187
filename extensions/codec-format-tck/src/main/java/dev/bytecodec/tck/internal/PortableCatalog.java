package dev.bytecodec.tck.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.tests.golden.Catalog;

/** The sample of every type and feature, without the halves of pairs that only JSON can hold. */
public final class PortableCatalog {
  private PortableCatalog() {}

  public static Catalog sample() {
    Codec<Catalog> json = Codecs.get(Catalog.class);
    return json.decode(withoutHalves(json.encode(Catalog.sample())));
  }

  /** Returns JSON without its escaped surrogates. */
  public static byte[] withoutHalves(byte[] json) {
    return new String(json, ISO_8859_1).replaceAll("(?i)\\\\ud[89a-f]..", "").getBytes(ISO_8859_1);
  }
}
