package dev.bytecodec.avro.wire;

import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.read.AvroReader;
import dev.bytecodec.avro.read.Origin;
import dev.bytecodec.avro.write.AvroWriter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import org.apache.avro.Schema;

/**
 * Documents without a header, whose writer's schema is known beforehand.
 *
 * @param read the root for reading
 * @param writes whether the type's own schema is that one
 */
public record Bare(OwnSchema own, Field read, boolean writes) implements Framing {
  private static final byte[] NO_HEADER = {};

  /** Returns the framing in which the writer is the type itself. */
  public static Framing of(OwnSchema own) {
    return new Bare(own, own.layout().root, true);
  }

  /** Returns the framing for another writer. */
  public static Framing of(OwnSchema own, Schema writer) {
    return new Bare(own, own.reading(writer).root, own.schema().equals(writer));
  }

  @Override
  public int headerLength() {
    return 0;
  }

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return new AvroReader(read, bytes, from, to, bounds, Origin.BARE);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    if (!writes) {
      throw new UnsupportedOperationException(
          "this codec reads another writer's schema, and could not read what it wrote;"
              + " encode with Avro.format()");
    }
    return new AvroWriter(own.layout().root, NO_HEADER, bounds.maxDepth());
  }
}
