package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds the failures that generated decoders throw. Text that they need is read again from its
 * mark.
 */
public final class ReadFaults {
  private static final String HOW_TO_ALLOW_ABSENCE =
      "to let it be absent, give it a @Default, mark it @Nullable or make it an Optional, without @Required";

  private ReadFaults() {}

  /**
   * Returns the failure for the first of the required fields that was not seen.
   *
   * @param firstIndex the index of the field that the lowest bit stands for
   */
  public static ReadFailure missing(
      WireReader in, StructKeys keys, int firstIndex, long required, long seen) {
    String name = keys.names().get(firstIndex + Long.numberOfTrailingZeros(required & ~seen));
    return new ReadFailure(Reason.MISSING_FIELD, in.endMark())
        .summary("missing field")
        .expected(name)
        .hint(HOW_TO_ALLOW_ABSENCE)
        .inField(name);
  }

  /** Returns the failure for the key at a mark, which names no field. */
  public static ReadFailure unknownField(WireReader in, long keyMark, StructKeys keys) {
    return atKey(Reason.UNKNOWN_FIELD, in, keyMark).summary("unknown field").expected(keys.known());
  }

  /** Returns the failure for the key at a mark, whose field was read before. */
  public static ReadFailure repeatedField(WireReader in, long keyMark) {
    return atKey(Reason.DUPLICATE_FIELD, in, keyMark).summary("a field is given twice");
  }

  /** Returns the failure for the key at a mark, which equals an earlier key of its map. */
  public static ReadFailure repeatedKey(WireReader in, long keyMark) {
    return atKey(Reason.DUPLICATE_FIELD, in, keyMark).summary("a key is given twice");
  }

  /** Returns the failure for the key at a mark, which names no constant. */
  public static ReadFailure unknownConstantKey(WireReader in, long keyMark, List<String> names) {
    return atKey(Reason.UNKNOWN_VARIANT, in, keyMark).summary("unknown name").expected(names);
  }

  /** Returns the failure for the value at a mark, which names no constant. */
  public static ReadFailure unknownConstant(WireReader in, long mark, List<String> names) {
    in.rewind(mark);
    return new ReadFailure(Reason.UNKNOWN_VARIANT, mark)
        .summary("unknown name")
        .expected(names)
        .foundText(in.readString());
  }

  /** Returns the failure for an entry, whose key is at the mark, that its map refused. */
  public static ReadFailure entryRefused(Exception cause, WireReader in, long keyMark) {
    return atKey(Reason.INVALID_VALUE, in, keyMark)
        .summary("the map refused the entry")
        .causedBy(cause);
  }

  /** Returns the failure for the value at a mark, which the user's code or a collection refused. */
  public static ReadFailure refused(Exception cause, long mark) {
    return cause instanceof ReadFailure failure
        ? failure
        : new ReadFailure(Reason.INVALID_VALUE, mark).summary("invalid value").causedBy(cause);
  }

  /**
   * Returns the failure for an exception from the creator, or from the setter or default of a
   * field.
   *
   * @param start the mark of the struct
   * @param field the index of the field, or a negative number for the creator
   */
  public static ReadFailure refusedIn(
      Exception cause, WireReader in, long start, StructKeys keys, int field) {
    if (field < 0 || cause instanceof ReadFailure) {
      return refused(cause, start);
    }
    in.rewind(start);
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      if (in.findKey(keys.table()) == field) {
        return refused(cause, in.mark());
      }
      in.skipValue();
    }
    return refused(cause, in.endMark()).inField(keys.names().get(field));
  }

  /** Returns what a static creator returned, unless that is null. */
  public static Object created(@Nullable Object value) {
    if (value == null) {
      throw new IllegalStateException("the @Creator returned null");
    }
    return value;
  }

  /**
   * Returns what a default's method returned for a field that allows no null, unless that is null.
   */
  public static Object defaulted(@Nullable Object value) {
    if (value == null) {
      throw new IllegalStateException("the method of the @Default returned null");
    }
    return value;
  }

  private static ReadFailure atKey(Reason reason, WireReader in, long keyMark) {
    in.rewind(keyMark);
    String key = in.readKey();
    return new ReadFailure(reason, keyMark).foundText(key).inField(key);
  }
}
