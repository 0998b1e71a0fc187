package dev.bytecodec.avro.read;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;

/**
 * How much input of a given size may stand for. Records and nulls take no bytes of their own, and
 * compression repeats bytes for next to nothing, so the length of the data bounds neither time nor
 * memory. Each figure here grows with the bytes that the caller passed.
 *
 * <p>Honest data can be as dense as hostile data. So each budget that such data may reach starts
 * from a share of the heap, and a larger heap reads it.
 */
public final class Quotas {
  /** The most that the heap can hold, in bytes. */
  public static final long HEAP = Math.min(Runtime.getRuntime().maxMemory(), 1L << 40);

  private static final long FREE_VALUES = 65_536;
  private static final long FREE_VALUES_PER_BYTE = 64;

  /**
   * A block of the usual 64 KB that repeats one tiny record has 1,700 for each byte, and each may
   * hold several more.
   */
  private static final long FREE_VALUES_PER_COMPRESSED_BYTE = 16_384;

  /** Ordinary data has fewer records than this for each of its expanded bytes. */
  private static final long RECORDS_PER_BYTE = 4;

  /** A list of empty records compresses to almost nothing, so this many are always plausible. */
  private static final long ONE_LONG_LIST = 1 << 25;

  private static final long HEAP_PER_RECORD = 64;
  private static final long HEAP_PER_BYTE = 32;

  /** JSON is longer than Avro, and is held in a growing buffer before it is kept. */
  private static final long JSON_COPIES = 4;

  private Quotas() {}

  /** Returns how many values without bytes of their own so many plain bytes may hold. */
  public static long freeValues(long bytes) {
    return FREE_VALUES + FREE_VALUES_PER_BYTE * bytes;
  }

  /** As {@link #freeValues(long)}, for stored bytes that expand to so many. */
  public static long freeValues(long stored, long expanded) {
    long plausible = Math.max(RECORDS_PER_BYTE * expanded, ONE_LONG_LIST);
    long start = FREE_VALUES + Math.min(plausible, HEAP / HEAP_PER_RECORD);
    return Math.min(freeValues(expanded), start + FREE_VALUES_PER_COMPRESSED_BYTE * stored);
  }

  /** Returns the footprint that one value may have, if it is read from so many stored bytes. */
  public static long memory(long stored) {
    return HEAP / 2 + HEAP_PER_BYTE * stored;
  }

  /**
   * Returns the footprint that one value of an expanded block may have, which is negative if the
   * block leaves no room.
   *
   * @param keepsJson whether some of the value may be printed as JSON
   */
  public static long memory(long stored, long expanded, boolean keepsJson) {
    return keepsJson
        ? memory(stored) / JSON_COPIES - JSON_COPIES * expanded
        : memory(stored) - expanded;
  }

  /** Returns the failure for more than the {@link #freeValues(long)}. */
  public static ReadFailure tooManyValues(long mark, long count) {
    ReadFailure failure =
        new ReadFailure(Reason.LIMIT_EXCEEDED, mark)
            .summary(
                "there are more records and items without bytes than the limit for input of this"
                    + " size");
    return count == 1 ? failure : failure.found("a declared count of " + count);
  }

  /** Returns the failure for more than the {@link #memory(long)}. */
  public static ReadFailure tooMuchMemory(long mark) {
    return new ReadFailure(Reason.LIMIT_EXCEEDED, mark)
        .summary("a few bytes stand for a value beyond the limit of half the heap")
        .hint("raise -Xmx to read it");
  }
}
