package dev.bytecodec.bench.feature;

import dev.bytecodec.bench.contender.Binding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.reflect.ReflectData;
import org.apache.avro.reflect.ReflectDatumReader;
import org.apache.avro.reflect.ReflectDatumWriter;
import org.apache.avro.util.ClassSecurityValidator;
import org.jspecify.annotations.Nullable;

/** Apache Avro's reflect reader and writer, with one decoder, encoder and buffer for all calls. */
final class ApacheReflect {
  private final Map<Class<?>, Schema> records = new HashMap<>();
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(buffer, null);
  private final BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(new byte[0], null);
  private final ReflectDatumReader<Object> reader;
  private final ReflectDatumWriter<Object> writer;

  private ApacheReflect(Class<?> type) {
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.DEFAULT,
            loaded -> loaded == List.class || loaded.getName().startsWith("dev.bytecodec.bench.")));
    Schema schema = schemaOf(type);
    this.reader = new ReflectDatumReader<>(schema);
    this.writer = new ReflectDatumWriter<>(schema);
  }

  static Binding<Object> bind(Class<?> type) {
    ApacheReflect avro = new ApacheReflect(type);
    return new Binding<>(avro::read, avro::write);
  }

  private Object read(byte[] bytes) throws IOException {
    return reader.read(null, DecoderFactory.get().binaryDecoder(bytes, decoder));
  }

  private byte[] write(Object value) throws IOException {
    buffer.reset();
    writer.write(value, encoder);
    encoder.flush();
    return buffer.toByteArray();
  }

  /**
   * Returns the schema that {@link ReflectData} makes, but with the fields in their declared order
   * and with JSpecify's nullness, so that both libraries have the same bytes.
   */
  private Schema schemaOf(Type type) {
    if (type instanceof ParameterizedType list) {
      Schema array = Schema.createArray(schemaOf(list.getActualTypeArguments()[0]));
      array.addProp(ReflectData.CLASS_PROP, List.class.getName());
      return array;
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isEnum() || plain.getClassLoader() == null) {
      return ReflectData.get().getSchema(plain);
    }
    Schema record = records.get(plain);
    if (record == null) {
      Schema reflected = ReflectData.get().getSchema(plain);
      record = Schema.createRecord(reflected.getName(), null, reflected.getNamespace(), false);
      records.put(plain, record);
      List<Schema.Field> fields = new ArrayList<>();
      for (Field field : plain.getFields()) {
        Schema value = schemaOf(field.getGenericType());
        boolean nullable = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
        fields.add(
            new Schema.Field(field.getName(), nullable ? ReflectData.makeNullable(value) : value));
      }
      record.setFields(fields);
    }
    return record;
  }
}
