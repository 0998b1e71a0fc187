package dev.bytecodec.flink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.cbor.Cbor;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.flink.api.common.typeinfo.TypeInfo;

/** Has all that Flink would leave to Kryo. */
@TypeInfo(CodecTypeInfoFactory.class)
public record Shipment(int id, Instant sent, Optional<String> note, List<Stop> stops) {
  static final byte[] BAD = "{\"id\":1.5,\"sent\":0}".getBytes(UTF_8);

  sealed interface Stop {}

  record Depot(String name) implements Stop {}

  record Door() implements Stop {}

  public static final class AsCbor implements Supplier<CodecRegistry> {
    @Override
    public CodecRegistry get() {
      return Codecs.builder().format(Cbor.format()).build();
    }
  }

  static Shipment of(int id) {
    return new Shipment(
        id,
        Instant.ofEpochSecond(id, 1),
        Optional.of("é" + id).filter(note -> id % 2 == 0),
        List.of(new Depot("north"), new Door()));
  }

  byte[] json() {
    return Codecs.get(Shipment.class).encode(this);
  }
}
