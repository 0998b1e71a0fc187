package dev.bytecodec.avro.wire;

import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.read.AvroReader;
import dev.bytecodec.avro.read.Origin;
import dev.bytecodec.avro.write.AvroWriter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Documents that start with a marker and a number that names the writer's schema. */
abstract class Headed implements Framing {
  /** Input chooses the numbers, so only this many layouts are kept. */
  private static final int MAX_CACHED = 256;

  private record Known(long id, Layout layout) {}

  private final OwnSchema own;
  private final byte[] marker;
  private final int length;
  private final Origin origin;
  private final Map<Long, Known> cache = new ConcurrentHashMap<>();

  /** Most documents have the schema of the one before. */
  private volatile @Nullable Known latest;

  private volatile byte @Nullable [] header;

  Headed(OwnSchema own, byte[] marker, int idLength) {
    this.own = own;
    this.marker = marker;
    this.length = marker.length + idLength;
    this.origin = new Origin.Message(length);
  }

  /** Returns the number at an index. */
  abstract long idAt(byte[] bytes, int at);

  /** Returns the layout for reading the schema of a number, or null if that is unknown. */
  abstract @Nullable Layout find(long id);

  /** Returns the failure for a number that is unknown. */
  abstract ReadFailure unknown(long id, long mark);

  /** Returns the header of the type's own documents. */
  abstract byte[] makeHeader();

  /** Returns what the header is called. */
  abstract String description();

  @Override
  public final int headerLength() {
    return length;
  }

  @Override
  public final OwnSchema own() {
    return own;
  }

  @Override
  public final WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    for (int i = 0; i < marker.length && i < to - from; i++) {
      if (bytes[from + i] != marker[i]) {
        return refusing(bytes, from, to, bounds, wrongMarker(bytes, from, from + i + 1));
      }
    }
    if (to - from < length) {
      String summary = from == to ? "the input is empty" : "the input ends in " + description();
      return refusing(
          bytes, from, to, bounds, at -> new ReadFailure(Reason.END_OF_INPUT, at).summary(summary));
    }
    long id = idAt(bytes, from + marker.length);
    Known known = latest;
    if (known == null || known.id() != id) {
      known = lookUp(id);
    }
    return known == null
        ? refusing(bytes, from, to, bounds, at -> unknown(id, at))
        : new AvroReader(known.layout().root, bytes, from + length, to, bounds, origin);
  }

  /** The user's function may be slow or use this codec, so no lock is held around it. */
  private @Nullable Known lookUp(long id) {
    Known known = cache.get(id);
    if (known == null) {
      Layout layout = find(id);
      if (layout == null) {
        return null;
      }
      Iterator<Long> victims = cache.keySet().iterator();
      while (cache.size() >= MAX_CACHED && victims.hasNext()) {
        cache.remove(victims.next());
      }
      known = new Known(id, layout);
      cache.put(id, known);
    }
    latest = known;
    return known;
  }

  private LongFunction<ReadFailure> wrongMarker(byte[] bytes, int from, int to) {
    HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
    return at ->
        new ReadFailure(Reason.SYNTAX, at)
            .expected(description() + ", which starts with " + hex.formatHex(marker))
            .found(hex.formatHex(bytes, from, to));
  }

  private static WireReader refusing(
      byte[] bytes, int from, int to, Bounds bounds, LongFunction<ReadFailure> failure) {
    return new AvroReader(Layout.refusing(failure).root, bytes, from, to, bounds, Origin.BARE);
  }

  @Override
  public final WireWriter writer(Bounds bounds) {
    byte[] made = header;
    if (made == null) {
      made = makeHeader();
      header = made;
    }
    return new AvroWriter(own.layout().root, made, bounds.maxDepth());
  }
}
