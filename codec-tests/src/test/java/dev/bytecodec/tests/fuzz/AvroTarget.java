package dev.bytecodec.tests.fuzz;

import static dev.bytecodec.tests.fuzz.Laws.require;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.DecodeException;
import dev.bytecodec.EncodeException;
import dev.bytecodec.Limits;
import dev.bytecodec.Result;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.avro.AvroFileWriter;
import dev.bytecodec.avro.AvroFiles;
import dev.bytecodec.tck.internal.PortableCatalog;
import dev.bytecodec.tests.golden.Catalog;
import dev.bytecodec.tests.golden.Containers;
import dev.bytecodec.tests.golden.Scalars;
import dev.bytecodec.tests.golden.Times;
import dev.bytecodec.tests.golden.Variants;
import dev.bytecodec.value.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * The Avro reader. An input is a container file, which brings any schema, or a message whose id
 * chooses between the type's own schema and two that it has to resolve. A message is skipped, read
 * as a tree and read by generated code, and the three have to agree on whether it is well-formed.
 */
final class AvroTarget {
  record Sample(
      Optional<Scalars> scalars,
      Optional<Times> times,
      Optional<Containers> containers,
      Optional<Shapes> shapes,
      @Nullable Value tree,
      @Nullable Sample next) {}

  record Shapes(
      List<Variants.Paint> external,
      List<Variants.Adjacent> adjacent,
      List<Variants.Internal> internal,
      List<Variants.Versioned> byInteger,
      List<Variants.Layer> flattened) {}

  /** Its names are those of a sample, and each of its types is another's. */
  record Crossed(
      Optional<Rotated> shapes, Times scalars, List<Blank> containers, List<Value> times) {}

  record Rotated(
      List<Variants.Paint> internal,
      List<Variants.Adjacent> external,
      List<Variants.Internal> adjacent,
      List<Variants.Paint> byInteger) {}

  record Blank() {}

  /** A file brings a schema to parse and resolve, and blocks that may inflate to their limit. */
  private static final long FILE_BYTES = 16 << 20;

  private final List<Schema> schemas =
      List.of(
          Avro.schemaOf(Sample.class), Avro.schemaOf(Crossed.class), Avro.schemaOf(Value.class));
  private final CodecRegistry framed =
      Codecs.builder()
          .format(
              Avro.schemaIds(
                  id -> id >= 0 && id < schemas.size() ? schemas.get(id) : null, schemas::indexOf))
          .build();

  /** Output may be deeper than its input. */
  private final CodecRegistry bare =
      Codecs.builder().format(Avro.format()).limits(Limits.defaults().withMaxDepth(2_000)).build();

  private final CodecRegistry files =
      Codecs.builder()
          .format(Avro.format())
          .limits(Limits.defaults().withMaxStreamBytes(1 << 14))
          .build();

  /** Returns a message of each schema, of which the first is the whole sample, and some files. */
  List<byte[]> seeds() {
    Catalog all = PortableCatalog.sample();
    Variants v = all.variants();
    Shapes shapes =
        new Shapes(v.external(), v.adjacent(), v.internal(), v.byInteger(), v.flattened());
    Sample small =
        new Sample(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of(shapes),
            Value.of(null),
            null);
    Sample whole =
        new Sample(
            Optional.of(all.scalars()),
            Optional.of(all.times()),
            Optional.of(all.containers()),
            Optional.empty(),
            all.dynamic().tree(),
            small);
    Rotated rotated = new Rotated(v.external(), v.adjacent(), v.internal(), v.external());
    Crossed crossed =
        new Crossed(Optional.of(rotated), all.times(), List.of(new Blank()), List.of(Value.of(1)));
    Codec<Sample> samples = framed.get(Sample.class);
    return List.of(
        samples.encode(whole),
        samples.encode(small),
        framed.get(Crossed.class).encode(crossed),
        framed.get(Value.class).encode(samples.toValue(whole)),
        file(Rotated.class, rotated, "null"),
        file(Value.class, samples.toValue(small), "null"),
        file(Times.class, all.times(), "null"),
        file(Blank[].class, new Blank[] {new Blank()}, "deflate"));
  }

  private <T> byte[] file(Class<T> type, T value, String compression) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (AvroFileWriter<T> out =
        AvroFiles.writer(bare.get(type), bytes, CodecFactory.fromString(compression))) {
      out.write(value);
      out.write(value);
    }
    return bytes.toByteArray();
  }

  /** Checks one input, and returns whether it was accepted as a sample. */
  boolean check(byte[] input) {
    try {
      return checkReadAndWritten(input);
    } catch (EncodeException e) {
      // A tree keeps repeated keys, and is refused in writing since other readers would drop one.
      require(
          String.valueOf(e.getMessage()).endsWith("a key is given twice"), "it can be written", e);
      return false;
    }
  }

  private boolean checkReadAndWritten(byte[] input) {
    if (input.length > 0 && input[0] == 'O') {
      checkFile(Value.class, input);
      checkFile(Shapes.class, input);
      return false;
    }
    boolean wellFormed = !BinaryTarget.isFatal(framed.get(Blank.class).tryDecode(input));
    check(Value.class, input, wellFormed);
    return check(Sample.class, input, wellFormed);
  }

  private <T> void checkFile(Class<T> type, byte[] input) {
    List<T> values = new ArrayList<>();
    Proportion.check(input, FILE_BYTES, () -> readFile(type, input, values));
    values.forEach(value -> checkComesBack(bare.get(type), value));
  }

  private <T> void readFile(Class<T> type, byte[] input, List<T> values) {
    values.clear();
    try {
      AvroFiles.read(files.get(type), new ByteArrayInputStream(input))
          .limit(100)
          .forEach(values::add);
    } catch (DecodeException e) {
      require(e.problems().get(0).offset() <= input.length, "a problem is in the file", e);
    }
  }

  private <T> boolean check(Class<T> type, byte[] input, boolean wellFormed) {
    Result<T> result =
        BinaryTarget.checkReading(framed.get(type), bare.get(type), input, wellFormed);
    if (result.isOk() && type == Sample.class) {
      require(
          isOneDatum(bare.get(type).encode(result.value())),
          "Apache Avro skips what is written",
          result);
    }
    return result.isOk();
  }

  private static <T> void checkComesBack(Codec<T> codec, T value) {
    byte[] bytes = codec.encode(value);
    require(Arrays.equals(codec.encode(codec.decode(bytes)), bytes), "a value comes back", value);
  }

  private boolean isOneDatum(byte[] bytes) {
    try {
      BinaryDecoder in = DecoderFactory.get().binaryDecoder(bytes, null);
      GenericDatumReader.skip(schemas.get(0), in);
      return in.isEnd();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
