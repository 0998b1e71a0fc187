package dev.bytecodec.avro;

import static dev.bytecodec.avro.Fixtures.AVRO;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.annotation.AvroDecimal;
import dev.bytecodec.avro.annotation.AvroTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.avro.Conversions;
import org.apache.avro.Schema;
import org.apache.avro.data.TimeConversions;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Random values go both ways between ByteCodec and Apache Avro with its own conversions. */
class ExchangeTest {
  enum Tone {
    LOW,
    HIGH
  }

  sealed interface Part {}

  record Leaf(float weight, Tone tone) implements Part {}

  record Branch(List<Part> parts, Map<String, Long> counts) implements Part {}

  record Sample(
      boolean flag,
      int small,
      double real,
      @Nullable String text,
      Part part,
      UUID id,
      BigDecimal exact,
      @AvroDecimal(precision = 40, scale = 3) BigDecimal money,
      LocalDate day,
      @AvroTime(MICROSECONDS) LocalTime clock,
      @AvroTime(MILLISECONDS) Instant at,
      @AvroTime(MICROSECONDS) LocalDateTime local) {}

  private final Random random = new Random(5);
  private final GenericData model = new GenericData();
  private final Codec<Sample> codec = AVRO.get(Sample.class);
  private final Schema schema = Avro.schemaOf(codec);

  ExchangeTest() {
    model.addLogicalTypeConversion(new Conversions.UUIDConversion());
    model.addLogicalTypeConversion(new Conversions.DecimalConversion());
    model.addLogicalTypeConversion(new Conversions.BigDecimalConversion());
    model.addLogicalTypeConversion(new TimeConversions.DateConversion());
    model.addLogicalTypeConversion(new TimeConversions.TimeMicrosConversion());
    model.addLogicalTypeConversion(new TimeConversions.TimestampMillisConversion());
    model.addLogicalTypeConversion(new TimeConversions.LocalTimestampMicrosConversion());
  }

  @Test
  void apacheAvroReadsWhatIsWritten() throws IOException {
    var reader = new GenericDatumReader<GenericRecord>(schema, schema, model);
    for (int round = 0; round < 500; round++) {
      Sample sample = sample();
      assertThat(reader.read(null, DecoderFactory.get().binaryDecoder(codec.encode(sample), null)))
          .usingComparator((a, b) -> tree(a).equals(tree(b)) ? 0 : 1)
          .isEqualTo(generic(sample, schema));
    }
  }

  @Test
  void whatApacheAvroWritesIsRead() throws IOException {
    for (int round = 0; round < 500; round++) {
      Sample sample = sample();
      assertThat(codec.decode(write(sample, schema))).isEqualTo(sample);
    }
  }

  @Test
  void alsoWithItsFieldsAndBranchesInAnyOrder() throws IOException {
    for (int round = 0; round < 20; round++) {
      List<Schema.Field> fields = new ArrayList<>();
      for (Schema.Field field : schema.getFields()) {
        Schema type = field.schema();
        if (type.isUnion()) {
          List<Schema> branches = new ArrayList<>(type.getTypes());
          Collections.shuffle(branches, random);
          type = Schema.createUnion(branches);
        }
        fields.add(new Schema.Field(field.name(), type));
      }
      Collections.shuffle(fields, random);
      Schema writer = Schema.createRecord("Sample", null, "other", false, fields);
      Codec<Sample> reader =
          Codecs.builder().format(Avro.writtenWith(writer)).build().get(Sample.class);
      for (int i = 0; i < 10; i++) {
        Sample sample = sample();
        assertThat(reader.decode(write(sample, writer))).isEqualTo(sample);
      }
    }
  }

  /** The blocking encoder cuts arrays and maps into blocks that have their sizes. */
  private byte[] write(Sample sample, Schema writer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Encoder out =
        random.nextBoolean()
            ? EncoderFactory.get().binaryEncoder(bytes, null)
            : new EncoderFactory().configureBlockSize(64).blockingBinaryEncoder(bytes, null);
    new GenericDatumWriter<>(writer, model).write(generic(sample, writer), out);
    out.flush();
    return bytes.toByteArray();
  }

  private static Object generic(Object value, Schema type) {
    if (value != null && type.isUnion()) {
      String name = value instanceof String ? "string" : value.getClass().getSimpleName();
      return generic(
          value,
          type.getTypes().stream().filter(t -> t.getName().equals(name)).findAny().orElseThrow());
    } else if (value instanceof List<?> list) {
      return list.stream().map(item -> generic(item, type.getElementType())).toList();
    } else if (value instanceof Tone) {
      return new GenericData.EnumSymbol(type, value.toString());
    } else if (!(value instanceof Record)) {
      return value;
    }
    GenericRecord record = new GenericData.Record(type);
    for (Schema.Field field : type.getFields()) {
      try {
        Object member = value.getClass().getMethod(field.name()).invoke(value);
        record.put(field.pos(), generic(member, field.schema()));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(field.name(), e);
      }
    }
    return record;
  }

  /** Returns a datum in classes whose equality is exact. */
  private static Object tree(Object datum) {
    Map<String, Object> entries = new HashMap<>();
    if (datum instanceof GenericRecord record) {
      record.getSchema().getFields().forEach(f -> entries.put(f.name(), tree(record.get(f.pos()))));
      return entries;
    } else if (datum instanceof Map<?, ?> map) {
      map.forEach((key, value) -> entries.put(key.toString(), value));
      return entries;
    } else if (datum instanceof List<?> list) {
      return list.stream().map(ExchangeTest::tree).toList();
    }
    return datum instanceof CharSequence text ? text.toString() : datum;
  }

  private Sample sample() {
    return new Sample(
        random.nextBoolean(),
        (int) number(),
        Double.longBitsToDouble(random.nextLong()),
        random.nextBoolean() ? null : text(),
        part(3),
        new UUID(random.nextLong(), random.nextLong()),
        new BigDecimal(digits(700), random.nextInt(200) - 100),
        new BigDecimal(digits(128), 3),
        LocalDate.ofEpochDay(number() % Integer.MAX_VALUE),
        LocalTime.ofNanoOfDay(random.nextLong(86_400_000_000L) * 1000),
        Instant.ofEpochMilli(number()),
        LocalDateTime.ofEpochSecond(
            random.nextInt(), random.nextInt(1_000_000) * 1000, ZoneOffset.UTC));
  }

  private Part part(int depth) {
    if (depth == 0 || random.nextBoolean()) {
      return new Leaf(Float.intBitsToFloat(random.nextInt()), Tone.values()[random.nextInt(2)]);
    }
    Map<String, Long> counts = new HashMap<>();
    for (int i = random.nextInt(10) == 0 ? 70 : random.nextInt(3); i > 0; i--) {
      counts.put(text(), number());
    }
    return new Branch(
        Stream.generate(() -> part(depth - 1)).limit(random.nextInt(5)).toList(), counts);
  }

  /** Every length of number is as likely as any other. */
  private long number() {
    return random.nextLong() >> random.nextInt(Long.SIZE);
  }

  private BigInteger digits(int maxBits) {
    BigInteger digits = new BigInteger(random.nextInt(maxBits), random);
    return random.nextBoolean() ? digits : digits.negate();
  }

  private String text() {
    int bound = new int[] {0x80, 0x800, 0xD800, 0x110000}[random.nextInt(4)];
    int[] points = random.ints(random.nextInt(70), 0, bound).filter(c -> c >> 11 != 0x1B).toArray();
    return new String(points, 0, points.length);
  }
}
