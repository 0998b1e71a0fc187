package dev.bytecodec.tests.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bytecodec.Codec;
import dev.bytecodec.DecodeException;
import dev.bytecodec.Problem;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.form.Form;
import dev.bytecodec.json.Json;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import dev.bytecodec.toml.Toml;
import dev.bytecodec.xml.Xml;
import dev.bytecodec.yaml.Yaml;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the tests of a document's budgets share. */
final class Budgets {
  static final String FORMATS = "dev.bytecodec.tests.limits.Budgets#formats";

  private Budgets() {}

  static List<Format> formats() {
    return List.of(
        Json.strict(),
        Json.lenient(),
        Cbor.format(),
        MessagePack.format(),
        Avro.format(),
        Yaml.format(),
        Toml.format(),
        Xml.format(),
        Form.format());
  }

  static String array(int size, IntFunction<String> element) {
    return IntStream.range(0, size).mapToObj(element).collect(Collectors.joining(",", "[", "]"));
  }

  static String object(int size, IntFunction<String> key) {
    return IntStream.range(0, size)
        .mapToObj(i -> '"' + key.apply(i) + "\":1")
        .collect(Collectors.joining(",", "{", "}"));
  }

  static Problem assertRefused(Codec<?> codec, String document, String setting) {
    return assertRefused(codec, document.getBytes(StandardCharsets.UTF_8), setting);
  }

  /** Checks that both ways of decoding give the same single problem, which names the setting. */
  static Problem assertRefused(Codec<?> codec, byte[] document, String setting) {
    List<Problem> problems =
        assertThrows(DecodeException.class, () -> codec.decode(document)).problems();
    assertThat(problems).extracting(Problem::kind).containsExactly(Problem.Kind.LIMIT_EXCEEDED);
    assertThat(problems.get(0).message()).contains("Limits." + setting);
    assertThat(codec.tryDecode(document).problems()).isEqualTo(problems);
    return problems.get(0);
  }
}
