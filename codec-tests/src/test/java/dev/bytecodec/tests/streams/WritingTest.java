package dev.bytecodec.tests.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.TypeRef;
import dev.bytecodec.json.Json;
import dev.bytecodec.value.RawValue;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Values that are written one at a time. */
class WritingTest {
  record Row(String name, List<Double> values) {}

  private static final List<Row> ROWS =
      List.of(new Row("a\n b", List.of(1.5)), new Row("é", List.of()));
  private static final CodecRegistry PRETTY =
      Codecs.builder().format(Json.strict().pretty()).build();

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void eachValueIsOneLine() {
    Codecs.get(Row.class).encodeLines(ROWS, out);
    PRETTY.get(Row.class).encodeLines(ROWS.stream().limit(1), out);
    Codec<RawValue> raw = Codecs.get(RawValue.class);
    raw.encodeLines(List.of(raw.decode("[1,\r\n\t2]")), out);
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            """
            {"name":"a\\n b","values":[1.5]}
            {"name":"é","values":[]}
            {"name": "a\\n b","values": [1.5]}
            [1,2]
            """);
  }

  @Test
  void elementsAreWrittenAsAListIs() {
    for (CodecRegistry registry : List.of(Codecs.builder().build(), PRETTY)) {
      for (int size = 0; size <= ROWS.size(); size++) {
        out.reset();
        registry.get(Row.class).encodeElements(ROWS.stream().limit(size), out);
        assertThat(out.toByteArray())
            .isEqualTo(registry.get(new TypeRef<List<Row>>() {}).encode(ROWS.subList(0, size)));
      }
    }
  }

  @Test
  void eachValueReachesTheStreamBeforeTheNextIsAskedFor() {
    Stream<Integer> sizes = Stream.generate(out::size).limit(3);
    Codecs.get(Integer.class).encodeLines(sizes, out);
    assertThat(out.toString(UTF_8)).isEqualTo("0\n2\n4\n");
  }

  @Test
  void aBadValueIsNamedByItsIndexAndLeavesNothingOfItself() {
    List<Row> rows = List.of(ROWS.get(1), new Row("b", List.of(Double.NaN)));
    assertThatThrownBy(() -> Codecs.get(Row.class).encodeElements(rows, out))
        .isInstanceOfSatisfying(
            EncodeException.class, e -> assertThat(e.path()).isEqualTo("$[1].values[0]"));
    assertThat(out.toString(UTF_8)).isEqualTo("[{\"name\":\"é\",\"values\":[]}");
  }
}
