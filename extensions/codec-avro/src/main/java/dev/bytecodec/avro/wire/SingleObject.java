package dev.bytecodec.avro.wire;

import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.layout.LittleEndian;
import dev.bytecodec.spi.ReadFailure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongFunction;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/** Two marker bytes, and the CRC-64-AVRO fingerprint of the schema with its lowest byte first. */
public final class SingleObject extends Headed {
  private static final byte[] MARKER = {(byte) 0xC3, 1};

  private final LongFunction<@Nullable Schema> schemas;
  private final long fingerprint;

  private SingleObject(OwnSchema own, LongFunction<@Nullable Schema> schemas) {
    super(own, MARKER, Long.BYTES);
    this.schemas = schemas;
    this.fingerprint = SchemaNormalization.parsingFingerprint64(own.schema());
  }

  /** Returns the format that finds other writers' schemas by a function. */
  public static AvroFormat format(LongFunction<@Nullable Schema> schemas) {
    return new AvroFormat(own -> new SingleObject(own, schemas));
  }

  @Override
  long idAt(byte[] bytes, int at) {
    return LittleEndian.getLong(bytes, at);
  }

  /** A fingerprint leaves out logical types, so the user's schema goes before the type's own. */
  @Override
  @Nullable Layout find(long id) {
    Schema writer = schemas.apply(id);
    if (writer != null) {
      return own().reading(writer);
    }
    return id == fingerprint ? own().layout() : null;
  }

  @Override
  ReadFailure unknown(long id, long mark) {
    return new ReadFailure(ReadFailure.Reason.INVALID_VALUE, mark)
        .summary("the writer's schema is unknown")
        .found("the fingerprint " + id)
        .hint("let the function given to Avro.singleObject return it");
  }

  @Override
  byte[] makeHeader() {
    return ByteBuffer.allocate(MARKER.length + Long.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MARKER)
        .putLong(fingerprint)
        .array();
  }

  @Override
  String description() {
    return "the header of a single object";
  }
}
