package dev.bytecodec.avro.file;

import dev.bytecodec.Codec;
import dev.bytecodec.Limits;
import dev.bytecodec.SeriesDecoder;
import dev.bytecodec.avro.layout.Field;
import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.read.AvroReader;
import dev.bytecodec.avro.read.Origin;
import dev.bytecodec.avro.read.Quotas;
import dev.bytecodec.avro.wire.AvroFormat;
import dev.bytecodec.avro.wire.OwnSchema;
import dev.bytecodec.spi.DocumentPath;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.apache.avro.file.DataFileConstants;
import org.jspecify.annotations.Nullable;

/** The records of a file, read a block at a time and decoded in place. */
public final class Records<T extends @Nullable Object> extends Spliterators.AbstractSpliterator<T> {
  private static final byte[] NO_BYTES = {};

  /** For exponents and colliding keys, a stored byte counts as up to so many expanded ones. */
  private static final int USUAL_RATIO = 8;

  private final SeriesDecoder<T> decoder;
  private final OwnSchema own;
  private final Limits limits;
  private final FileInput in;
  private final Place place = new Place();

  private @Nullable Header header;
  private Field root = Field.END;
  private byte[] block = NO_BYTES;
  private int from;
  private int to;
  private long left;
  private long index;

  /** The offset in the file of the next record or, if that is compressed, of its block. */
  private long offset;

  /** The records of a file share one budget for items without bytes. */
  private long allowance = Quotas.freeValues(0);

  /** The bytes of all blocks so far, as they are in the file and once they are expanded. */
  private long storedBytes;

  private long expandedBytes;

  /** The footprint that each record of this block may have. */
  private long memory;

  private @Nullable Compression compression;

  private boolean compressed;
  private boolean failed;

  /** Makes the source. Nothing is read until a record is asked for. */
  public Records(Codec<T> codec, InputStream stream) {
    super(Long.MAX_VALUE, ORDERED);

    this.decoder = new SeriesDecoder<>(codec);
    this.own = AvroFormat.framingOf(codec).own();
    this.limits = codec.limits();
    this.in = new FileInput(stream, limits.maxStreamBytes());
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    if (failed) {
      throw new IllegalStateException("the file cannot be read on after a failure");
    }
    failed = true;
    try {
      while (left == 0) {
        if (!nextBlock()) {
          failed = false;
          return false;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ReadFailure failure) {
      refuse(failure);
    }
    AvroReader reader = new AvroReader(root, block, from, to, limits, place);
    T value = decoder.decode(reader, Math.min(expandedBytes, USUAL_RATIO * storedBytes));
    failed = false;
    left--;
    index++;
    action.accept(value);
    return true;
  }

  /** Has the codec meet a failure of the file's in place of a record, and so report it. */
  private void refuse(ReadFailure failure) {
    root = Layout.refusing(mark -> failure).root;
    offset = failure.mark();
    compressed = true;
    place.inRecord = false;
    from = 0;
    to = 0;
  }

  private boolean nextBlock() throws IOException {
    if (header == null) {
      header = new Header(in);
      root = own.reading(header.schema).root;
      compressed = !header.compression.equals(DataFileConstants.NULL_CODEC);
      compression = compressed ? new Compression(header.compression, in) : null;
    }
    if (in.isAtEnd()) {
      return false;
    }
    block = NO_BYTES; // The last block may be large, and need not stay beside the next.
    long start = in.offset();
    long count = in.readLong();
    byte[] stored = in.readBytes();
    offset = compressed ? start : in.offset() - stored.length;
    if (!Arrays.equals(in.read(header.sync.length), header.sync)) {
      throw new ReadFailure(Reason.SYNTAX, in.offset() - header.sync.length)
          .summary("a block does not end in the file's sync marker");
    }
    ByteBuffer data =
        compression == null ? ByteBuffer.wrap(stored) : compression.expand(stored, start);
    earn(stored.length, data.remaining());
    check(count, data.remaining(), start);
    memory =
        compressed
            ? Quotas.memory(stored.length, data.remaining(), own.layout().keepsJson)
            : Quotas.memory(stored.length);
    if (memory < 0 && own.layout().keepsJson) {
      throw Quotas.tooMuchMemory(start);
    }
    block = data.array();
    from = data.arrayOffset() + data.position();
    to = from + data.remaining();
    left = count;
    return true;
  }

  private void earn(int stored, int expanded) {
    allowance -= Quotas.freeValues(storedBytes, expandedBytes);
    storedBytes += (long) stored + DataFileConstants.SYNC_SIZE;
    expandedBytes += (long) expanded + DataFileConstants.SYNC_SIZE;
    allowance += Quotas.freeValues(storedBytes, expandedBytes);
  }

  private void check(long count, int size, long start) {
    Node type = root.type;
    boolean fits = type.empty ? size == 0 : count <= size && (count > 0 || size == 0);
    int each = Math.max(type.freeValues, 1);
    if ((fits || type.empty) && count > allowance / each) {
      throw Quotas.tooManyValues(start, count);
    }
    // A record pays for itself when it is opened.
    allowance -= type.hasFields() ? 0 : count * each;
    if (count < 0 || !fits) {
      throw new ReadFailure(Reason.SYNTAX, start)
          .summary("a block of " + size + " bytes cannot hold its records")
          .found("a declared count of " + count);
    }
  }

  private final class Place implements Origin {
    boolean inRecord = true;

    @Override
    public long offsetOf(int distance) {
      return compressed ? offset : offset + distance;
    }

    @Override
    public DocumentPath path() {
      return inRecord
          ? DocumentPath.ROOT.index((int) Math.min(index, Integer.MAX_VALUE))
          : DocumentPath.ROOT;
    }

    @Override
    public long allowance(int size) {
      return allowance;
    }

    @Override
    public long memory(int size) {
      return memory;
    }

    @Override
    public boolean isCompressed() {
      return compressed;
    }

    @Override
    public boolean endsAt(int end, int limit, long unspent) {
      allowance = unspent;
      if (left == 1 && end != limit) {
        return false;
      }
      offset = offsetOf(end - from);
      from = end;
      return true;
    }
  }
}
