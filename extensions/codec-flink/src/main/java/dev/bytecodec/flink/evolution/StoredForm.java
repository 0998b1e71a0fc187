package dev.bytecodec.flink.evolution;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.avro.state.StoredSchemas;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a savepoint keeps about the documents of one version of a type. It is stored as JSON, so
 * the names of these components never change, and a new one needs a default.
 *
 * @param format the name of the format
 * @param layout a small document in a text format, which shows its indentation
 * @param limits the limits that documents were read under
 * @param avro the schema, if the format is Avro
 */
public record StoredForm(
    String format,
    String layout,
    Map<String, Integer> limits,
    StoredType root,
    Map<String, StoredType> definitions,
    @Nullable AvroSchema avro,
    List<Sample> samples) {

  /** An Avro schema, and the number of bytes before each value. */
  record AvroSchema(String schema, int headerLength) {}

  /**
   * Describes what a codec writes.
   *
   * @param trees gives its registry's codec of trees
   * @param codes gives what its registry writes for a constant
   */
  public static <T> StoredForm of(
      Codec<T> codec, Supplier<Codec<Value>> trees, Function<Enum<?>, Value> codes) {
    DescriptionCopier copier = new DescriptionCopier(codec, codes);
    StoredType root = copier.root();
    Map<String, StoredType> definitions = copier.definitions();
    boolean isAvro = codec.format().readerClass().getName().startsWith("dev.bytecodec.avro.");
    return new StoredForm(
        codec.format().name(),
        codec.format().isText() ? layoutOf(trees.get()) : "",
        limitsOf(codec.limits()),
        root,
        definitions,
        isAvro
            ? new AvroSchema(StoredSchemas.schemaOf(codec), StoredSchemas.headerLength(codec))
            : null,
        Sample.of(codec, SampleTrees.of(root, definitions)));
  }

  private static String layoutOf(Codec<Value> trees) {
    try {
      return new String(trees.encode(Value.object("a", Value.array(1, 2))), UTF_8);
    } catch (EncodeException tooDeep) {
      return "";
    }
  }

  private static Map<String, Integer> limitsOf(Limits limits) {
    return new TreeMap<>(
        Map.of(
            "maxDepth", limits.maxDepth(),
            "maxNumberLength", limits.maxNumberLength(),
            "maxExponent", limits.maxExponent()));
  }

  /** Reads what {@link #toBytes} gave. */
  public static StoredForm fromBytes(byte[] json) {
    return Codecs.get(StoredForm.class).decode(json);
  }

  /** Returns the form as a savepoint holds it. */
  public byte[] toBytes() {
    return Codecs.get(StoredForm.class).encode(this);
  }

  /** Returns a function that reads documents of this form with a later codec. */
  public <T> Function<byte[], T> decoder(Codec<T> codec) {
    return avro == null
        ? codec::decode
        : StoredSchemas.decoder(codec, avro.schema(), avro.headerLength());
  }

  /** Returns whether a value that was made up for this form has a hash code of its identity. */
  public boolean hasUnstableHash() {
    return samples.stream().anyMatch(sample -> sample.hash() == null);
  }

  /** Returns a use of a type, followed by the definitions that it leads to. */
  List<StoredType> chain(StoredType type) {
    List<StoredType> chain = new ArrayList<>(List.of(type));
    // A @Transparent type may hold an optional of itself, and then the references never end.
    while (!type.reference().isEmpty() && chain.size() <= definitions.size()) {
      type = Objects.requireNonNull(definitions.get(type.reference()));
      chain.add(type);
    }
    return chain;
  }

  StoredType resolve(StoredType type) {
    List<StoredType> chain = chain(type);
    return chain.get(chain.size() - 1);
  }
}
