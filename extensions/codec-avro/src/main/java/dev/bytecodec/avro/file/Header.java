package dev.bytecodec.avro.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileConstants;

/** What a file says before its first block. */
final class Header {
  final Schema schema;
  final String compression;
  final byte[] sync;

  Header(FileInput in) throws IOException {
    for (byte expected : DataFileConstants.MAGIC) {
      if (in.read(1)[0] != expected) {
        throw new ReadFailure(Reason.SYNTAX, 0).summary("this is not an Avro container file");
      }
    }
    Schema found = null;
    String codec = DataFileConstants.NULL_CODEC;
    for (long count = in.readLong(); count != 0; count = in.readLong()) {
      if (count < 0) {
        in.readLong();
      }
      for (; count != 0; count -= Long.signum(count)) {
        String key = new String(in.readBytes(), UTF_8);
        long start = in.offset();
        byte[] value = in.readBytes();
        in.requireSmall(in.offset(), 0);
        if (key.equals(DataFileConstants.SCHEMA)) {
          found = HeaderSchema.parse(value, start);
        } else if (key.equals(DataFileConstants.CODEC)) {
          codec = new String(value, UTF_8);
        }
      }
    }
    if (found == null) {
      throw new ReadFailure(Reason.SYNTAX, 0).summary("the file's header has no schema");
    }
    this.schema = found;
    this.compression = codec;
    this.sync = in.read(DataFileConstants.SYNC_SIZE);
  }
}
