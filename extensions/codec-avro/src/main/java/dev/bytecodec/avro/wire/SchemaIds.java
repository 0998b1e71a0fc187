package dev.bytecodec.avro.wire;

import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.layout.LittleEndian;
import dev.bytecodec.spi.ReadFailure;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** A zero byte, and the id that a schema registry gave the schema with its highest byte first. */
public final class SchemaIds extends Headed {
  private static final byte[] MARKER = {0};

  private final IntFunction<@Nullable Schema> schemas;
  private final ToIntFunction<Schema> ids;

  private SchemaIds(
      OwnSchema own, IntFunction<@Nullable Schema> schemas, ToIntFunction<Schema> ids) {
    super(own, MARKER, Integer.BYTES);
    this.schemas = schemas;
    this.ids = ids;
  }

  /** Returns the format that asks a function for each direction. */
  public static AvroFormat format(
      IntFunction<@Nullable Schema> schemas, ToIntFunction<Schema> ids) {
    return new AvroFormat(own -> new SchemaIds(own, schemas, ids));
  }

  @Override
  long idAt(byte[] bytes, int at) {
    return Integer.reverseBytes(LittleEndian.getInt(bytes, at));
  }

  @Override
  @Nullable Layout find(long id) {
    Schema writer = schemas.apply((int) id);
    return writer == null ? null : own().reading(writer);
  }

  @Override
  ReadFailure unknown(long id, long mark) {
    return new ReadFailure(ReadFailure.Reason.INVALID_VALUE, mark)
        .summary("the writer's schema is unknown")
        .found("the id " + id);
  }

  @Override
  byte[] makeHeader() {
    int id = ids.applyAsInt(own().schema());
    return ByteBuffer.allocate(MARKER.length + Integer.BYTES).put(MARKER).putInt(id).array();
  }

  @Override
  String description() {
    return "the header with a schema id";
  }
}
