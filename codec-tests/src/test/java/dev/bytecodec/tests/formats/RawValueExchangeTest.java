package dev.bytecodec.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.form.Form;
import dev.bytecodec.json.Json;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A raw value that one format has read is of use in another. */
class RawValueExchangeTest {
  record Point(int x, int y) {}

  record Envelope(String kind, RawValue body) {}

  static List<Format> formats() {
    return List.of(
        Json.strict(),
        Cbor.format(),
        MessagePack.format(),
        Avro.format(),
        Yaml.format(),
        Toml.format(),
        Xml.format(),
        Form.format());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void theBinaryFormatsTakeIt(Format source) {
    Codec<Envelope> codec = Codecs.builder().format(source).build().get(Envelope.class);
    Envelope envelope =
        codec.decode(codec.encode(new Envelope("a", RawValue.ofJson("{ \"x\": 1, \"y\": 2.0 }"))));
    for (Format target : List.of(Cbor.format(), MessagePack.format())) {
      CodecRegistry other = Codecs.builder().format(target).build();
      assertThat(other.get(Point.class).decode(envelope.body())).isEqualTo(new Point(1, 2));
      assertThat(other.get(Envelope.class).toValue(envelope))
          .hasToString("{\"kind\":\"a\",\"body\":{\"x\":1,\"y\":2.0}}");
    }
  }
}
