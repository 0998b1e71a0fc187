package dev.bytecodec.tck;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.json.Json;

/** The contract in JSON. */
class JsonContractTest implements Contract {
  static final Wire WIRE =
      new Wire(
          Json.strict(),
          new Verbatim(),
          Departure.NO_NAN,
          Departure.BYTES_ARE_TEXT,
          Departure.HOLDS_HALF_PAIRS);

  @Override
  public Wire wire() {
    return WIRE;
  }

  private static final class Verbatim implements Peer {
    @Override
    public byte[] write(String json, Codec<?> codec) {
      return json.getBytes(UTF_8);
    }

    @Override
    public String read(byte[] document, Codec<?> codec) {
      return new String(document, UTF_8);
    }
  }
}
