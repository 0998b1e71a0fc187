package dev.bytecodec.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.DecodeException;
import dev.bytecodec.DefinitionException;
import dev.bytecodec.Problem;
import dev.bytecodec.Result;
import dev.bytecodec.TypeRef;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.functions.util.ListCollector;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.metrics.SimpleCounter;
import org.apache.flink.metrics.groups.UnregisteredMetricsGroup;
import org.apache.flink.util.InstantiationUtil;
import org.apache.flink.util.UserCodeClassLoader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SchemaTest extends UnregisteredMetricsGroup
    implements DeserializationSchema.InitializationContext {
  private final CodecDeserializationSchema<Shipment> schema =
      CodecDeserializationSchema.of(Shipment.class);
  private final Map<String, Counter> counters = new HashMap<>();
  private String group = "";

  /** Ships a schema, opens it, and feeds it a good, a bad, a null and an empty message. */
  private <T> List<T> run(DeserializationSchema<T> original) throws Exception {
    DeserializationSchema<T> shipped = InstantiationUtil.clone(original);
    shipped.open(this);
    List<T> emitted = new ArrayList<>();
    for (byte[] message : new byte[][] {Shipment.of(1).json(), Shipment.BAD, null, {}}) {
      shipped.deserialize(message, new ListCollector<>(emitted));
    }
    assertThat(counters.get("bytecodec.Shipment.numBadRecords").getCount()).isEqualTo(2);
    assertThat(counters.get("bytecodec.Shipment.numTombstones").getCount()).isEqualTo(1);
    return emitted;
  }

  @Test
  void failsWithEveryProblem() {
    assertThatThrownBy(() -> run(schema))
        .isInstanceOf(IOException.class)
        .cause()
        .isInstanceOfSatisfying(
            DecodeException.class,
            e -> assertThat(e.problems()).map(Problem::path).containsExactly("$.id", "$.stops"));
  }

  @Test
  void skipsAndCounts() throws Exception {
    assertThat(run(schema.skipping())).containsExactly(Shipment.of(1));
  }

  @Test
  void emitsResultsAndCounts() throws Exception {
    List<Result<Shipment>> results = run(schema.results());
    assertThat(results).map(Result::isOk).containsExactly(true, false, false);
    assertThat(results.get(1).input()).isEqualTo(Shipment.BAD);
  }

  @Test
  void aGenericTypeAndARegistryTravelAndNeedNoOpening() throws Exception {
    // The token is an inner class of this test, which is not serializable.
    CodecTypeInfo<Map<String, int[]>> type =
        CodecTypeInfo.of(new TypeRef<Map<String, int[]>>() {}, Shipment.AsCbor.class);
    var writer = InstantiationUtil.clone(CodecSerializationSchema.of(type));
    var reader = InstantiationUtil.clone(CodecDeserializationSchema.of(type));
    byte[] cbor = writer.serialize(Map.of("a", new int[] {1}));
    assertThat(cbor).asHexString().isEqualTo("A161618101");
    assertThat(reader.deserialize(cbor).get("a")).containsExactly(1);
    assertThat(reader.getProducedType()).isEqualTo(type).hasSameHashCodeAs(type);
    assertThat(writer.serialize(null)).isNull();
    assertThat(reader.deserialize(null)).isNull();
  }

  @Test
  void producesOtherTypeInformationOnRequest() {
    var strings = CodecDeserializationSchema.of(String.class).producing(Types.STRING).skipping();
    assertThat(strings.getProducedType()).isEqualTo(Types.STRING);
    assertThat(strings.results().getProducedType()).isEqualTo(ResultTypeInfo.of(Types.STRING));
  }

  @Test
  <V> void refusesAtOnceWhatWouldFailOrChangeOnTheCluster() {
    assertThatThrownBy(() -> CodecDeserializationSchema.of(Thread.class))
        .isInstanceOf(DefinitionException.class);
    assertThatThrownBy(() -> CodecTypeInfo.of(new TypeRef<List<@Nullable String>>() {}))
        .hasMessageContaining("@Transparent");
    assertThatThrownBy(() -> CodecTypeInfo.of(new TypeRef<List<V>>() {}))
        .hasMessageContaining("type variable V");
    assertThatThrownBy(() -> CodecTypeInfo.of(new TypeRef<List<String>[]>() {}))
        .hasMessageContaining("generic array");
    assertThat(CodecTypeInfo.of(new TypeRef<List<Object>>() {}))
        .hasToString("Codec<java.util.List<java.lang.Object>>");
  }

  @Override
  public MetricGroup addGroup(String key, String value) {
    group = key + "." + value + ".";
    return this;
  }

  @Override
  public Counter counter(String name) {
    return counters.computeIfAbsent(group + name, unused -> new SimpleCounter());
  }

  @Override
  public MetricGroup getMetricGroup() {
    return this;
  }

  @Override
  public UserCodeClassLoader getUserCodeClassLoader() {
    throw new UnsupportedOperationException();
  }
}
