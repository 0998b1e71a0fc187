package dev.bytecodec.tests.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.TypeRef;
import dev.bytecodec.annotation.Case;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.tck.support.Corpus;
import dev.bytecodec.value.Patch;
import dev.bytecodec.value.Value;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The change events of three databases' connectors, each bound to records that deny other keys. */
class ChangeEventsTest {
  @DenyUnknown
  record Product(int id, String name, String description, BigDecimal weight) {}

  @DenyUnknown
  record Changed(Patch<String> description, Patch<BigDecimal> weight) {}

  @DenyUnknown
  @Tagged(tag = "op")
  sealed interface Change<T> {}

  @Rename("c")
  record Created<T>(Nothing before, T after) implements Change<T> {}

  @Rename("u")
  record Updated<T>(T before, T after) implements Change<T> {}

  @Rename("d")
  record Deleted<T>(T before, Nothing after) implements Change<T> {}

  @Transparent
  record Nothing() {}

  record Source(String table, long pos, @Flatten Map<String, Value> rest) {}

  record Debezium<T>(
      @Flatten Change<T> change,
      Source source,
      @Rename("ts_ms") @Epoch(MILLISECONDS) Instant at,
      Value transaction) {}

  @Test
  void debeziumHasItsTagAfterTheRows() {
    Codec<Debezium<Product>> codec = Codecs.get(new TypeRef<>() {});
    List<Debezium<Product>> events = readLosslessly(codec, "debezium-data-schema-exclude.txt");
    assertThat(events)
        .hasSize(16)
        .filteredOn(event -> event.change() instanceof Updated)
        .hasSize(4);
    assertThat(events.get(0).at()).isEqualTo(Instant.ofEpochMilli(1589355606100L));
  }

  @DenyUnknown
  @Tagged(tag = "type")
  @RenameAll(Case.LOWER)
  sealed interface Row {}

  record Insert(Product data) implements Row {}

  record Update(Product data, Changed old) implements Row {}

  record Delete(Product data) implements Row {}

  @Untagged
  sealed interface Place permits Within, Last {}

  record Within(int xoffset) implements Place {}

  record Last(boolean commit) implements Place {}

  record Maxwell(
      String database,
      String table,
      @Epoch(SECONDS) Instant ts,
      long xid,
      @Flatten Place place,
      @Flatten Row row) {}

  @Test
  void maxwellHasTwoUnionsSideBySide() {
    List<Maxwell> events = readLosslessly(Codecs.get(Maxwell.class), "maxwell-data.txt");
    assertThat(events).hasSize(20).filteredOn(event -> event.row() instanceof Update).hasSize(6);
    assertThat(events.get(0).place()).isEqualTo(new Within(0));
  }

  @Tagged(tag = "isDdl", kind = Tagged.Kind.BOOLEAN)
  sealed interface Canal {}

  @Rename("true")
  record Schema(String sql) implements Canal {}

  @Rename("false")
  record Rows(String type, List<Product> data, Optional<List<Changed>> old) implements Canal {}

  @Test
  void canalQuotesItsNumbers() {
    Codec<Canal> codec = Codecs.builder().coerce().build().get(Canal.class);
    List<Canal> events = lines("canal-data.txt").map(codec::decode).toList();
    assertThat(events).hasSize(11).filteredOn(Schema.class::isInstance).hasSize(1);
    assertThat(((Rows) events.get(0)).data())
        .hasSize(9)
        .extracting(Product::id, Product::weight)
        .startsWith(tuple(101, new BigDecimal("3.14")));
  }

  private static <T> List<T> readLosslessly(Codec<T> codec, String file) {
    List<T> events = lines(file).map(codec::decode).toList();
    assertThat(events.stream().map(codec::toValue))
        .containsExactlyElementsOf(lines(file).map(Codecs.get(Value.class)::decode).toList());
    return events;
  }

  private static Stream<String> lines(String file) {
    return new String(Corpus.bytes(Corpus.path("cdc-events/" + file)), UTF_8).lines();
  }
}
