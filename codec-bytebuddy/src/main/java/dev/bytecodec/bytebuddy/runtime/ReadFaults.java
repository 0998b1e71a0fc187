package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.internal.message.Suggestions;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.Violation;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds the failures that generated decoders throw. Text that they need is read again from its
 * mark.
 */
public final class ReadFaults {
  private static final String HOW_TO_ALLOW_ABSENCE =
      "to let it be absent, give it a @Default, mark it @Nullable or make it an Optional, without @Required";

  private static final int MAX_KEYS_COMPARED = 200;

  private ReadFaults() {}

  /**
   * Reports each of the required slots that was not seen, which throws unless failures are being
   * collected.
   *
   * @param firstIndex the index of the slot that the lowest bit stands for
   */
  public static void requireAll(
      WireReader in, long start, SlotKeys keys, int firstIndex, long required, long seen) {
    for (long left = required & ~seen; left != 0; left &= left - 1) {
      ReadFailure failure = missingSlot(in, keys, firstIndex + Long.numberOfTrailingZeros(left));
      FailureCollector.report(
          keys.positional() ? failure : withLookalike(failure, in, start, keys.spellings()), in);
    }
  }

  /** Returns the failure for a slot that the value just read lacks. */
  public static ReadFailure missingSlot(WireReader in, SlotKeys keys, int slot) {
    String name = keys.names().get(slot);
    ReadFailure failure =
        keys.positional()
            ? new ReadFailure(Reason.MISSING_FIELD, in.endMark())
                .summary("the array is too short, and lacks")
                .expected(name)
                .inElement(keys.known().indexOf(name))
            : missing(in.endMark(), name).hint(HOW_TO_ALLOW_ABSENCE);
    failure.expected(keys.ifMissing().get(slot).expected());
    Violation complaint = keys.ifMissing().get(slot).complaint();
    if (complaint == null) {
      return failure;
    }
    failure.ownMessage(String.valueOf(complaint.getMessage()));
    return failure.code(complaint.code());
  }

  /** Returns the failure for a field that the map with this end lacks. */
  public static ReadFailure missing(long endMark, String name) {
    return new ReadFailure(Reason.MISSING_FIELD, endMark)
        .summary("missing field")
        .expected(name)
        .inField(name);
  }

  /**
   * Adds to the failure for a missing field the key that was likely meant for it, if the map at the
   * mark has one. Unknown keys are skipped in silence, so otherwise nothing would point at a slip
   * in one.
   */
  static ReadFailure withLookalike(
      ReadFailure failure, WireReader in, long start, Set<String> known) {
    if (TrialMemo.isActive(in)) {
      return failure;
    }
    long end = in.mark();
    in.rewind(start);
    int left = MAX_KEYS_COMPARED;
    for (boolean more = in.beginMap(); more && left-- > 0; more = in.nextEntry()) {
      String key = in.readKeyLabel();
      if (!known.contains(key) && Suggestions.nearest(key, failure.expected()) != null) {
        boolean onlyCase = key.equalsIgnoreCase(failure.expected().get(0));
        failure
            .foundText(key)
            .hint(onlyCase ? Suggestions.CASE_MATTERS : "did you mean that key to be this field?");
      }
      Lookahead.skip(in);
    }
    in.rewind(end);
    return failure;
  }

  /** Returns the failure for the key at a mark, which names no field. */
  public static ReadFailure unknownField(WireReader in, long keyMark, List<String> known) {
    return unknownKey(Reason.UNKNOWN_FIELD, in, keyMark, known).summary("unknown field");
  }

  /** Returns the failure for the key at a mark, which names no constant or variant. */
  public static ReadFailure unknownNameKey(WireReader in, long keyMark, List<String> names) {
    return unknownKey(Reason.UNKNOWN_VARIANT, in, keyMark, names).summary("unknown name");
  }

  private static ReadFailure unknownKey(
      Reason reason, WireReader in, long keyMark, List<String> names) {
    in.rewind(keyMark);
    String hint = Suggestions.didYouMean(in.readKeyLabel(), names);
    return atKey(reason, in, keyMark).expected(names).hint(hint);
  }

  /** Returns the failure for the value at a mark, which names no constant or variant. */
  public static ReadFailure unknownName(WireReader in, long mark, List<String> names) {
    in.rewind(mark);
    return noSuchName(in.readString(), mark, names);
  }

  /** Returns the failure for a name that was read at a mark, and is none of the given ones. */
  public static ReadFailure noSuchName(String name, long mark, List<String> names) {
    return new ReadFailure(Reason.UNKNOWN_VARIANT, mark)
        .summary("unknown name")
        .expected(names)
        .foundText(name)
        .hint(Suggestions.didYouMean(name, names));
  }

  /** Returns the failure for the key at a mark, whose field was read before. */
  public static ReadFailure repeatedField(WireReader in, long keyMark) {
    return atKey(Reason.DUPLICATE_FIELD, in, keyMark).summary("a field is given twice");
  }

  /** Returns the failure for the key at a mark, which equals an earlier key of its map. */
  public static ReadFailure repeatedKey(WireReader in, long keyMark) {
    return atKey(Reason.DUPLICATE_FIELD, in, keyMark).summary("a key is given twice");
  }

  /** Returns the failure for the key at a mark, which follows the one that named a variant. */
  public static ReadFailure secondKey(WireReader in, long keyMark) {
    return atKey(Reason.UNKNOWN_FIELD, in, keyMark)
        .summary("an object that names a variant has no second key");
  }

  /** Returns the failure for the name at a mark, whose variant needs content. */
  public static ReadFailure noContent(WireReader in, long mark) {
    in.rewind(mark);
    String name = in.readString();
    return new ReadFailure(Reason.INVALID_TYPE, mark)
        .expected("an object with the variant's name and content")
        .foundText(name);
  }

  /** Returns the failure for the next element, which is one more than a tuple has. */
  public static ReadFailure extraElement(WireReader in, int size) {
    return new ReadFailure(Reason.INVALID_VALUE, in.mark())
        .summary("the array is too long")
        .expected("at most " + size + (size == 1 ? " element" : " elements"));
  }

  /** Returns the failure for the value at a mark, which the user's code or a collection refused. */
  public static ReadFailure refused(Exception cause, long mark) {
    if (cause instanceof DefinitionException) {
      throw (RuntimeException) cause; // A cast to its own class would make the verifier load that.
    }
    if (cause instanceof ReadFailure failure) {
      return failure;
    }
    ReadFailure failure = new ReadFailure(Reason.INVALID_VALUE, mark).summary("invalid value");
    if (cause instanceof MethodCheck.CodedFailure coded) {
      failure.causedBy(Objects.requireNonNull(coded.getCause()));
      return failure.code(String.valueOf(coded.getMessage()));
    }
    return failure.causedBy(cause);
  }

  /**
   * Returns the failure for an exception from a creator, or from the setter or default of a slot.
   *
   * @param start the mark of the whole value
   * @param slot the index of the slot, or a negative number for a creator
   */
  public static ReadFailure refusedIn(
      Exception cause, WireReader in, long start, SlotKeys keys, int slot) {
    if (slot < 0 || keys.positional() || cause instanceof ReadFailure) {
      return refused(cause, start);
    }
    long end = in.mark();
    in.rewind(start);
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      if (keys.keys().findKey(in) == slot) {
        long value = in.mark();
        in.rewind(end);
        return refused(cause, value);
      }
      Lookahead.skip(in);
    }
    return refused(cause, in.endMark()).inField(keys.names().get(slot));
  }

  /** Returns what a method of the user's returned where null is not allowed, unless it is null. */
  public static Object returned(@Nullable Object value, String method) {
    if (value == null) {
      throw new IllegalStateException(method + " returned null");
    }
    return value;
  }

  /** Returns a failure at the key at a mark, and leaves the reader at the key's value. */
  static ReadFailure atKey(Reason reason, WireReader in, long keyMark) {
    in.rewind(keyMark);
    String key = in.readKeyLabel();
    return new ReadFailure(reason, keyMark).foundText(key).inField(key);
  }

  /** Returns a failure of the key at a mark, with that key at the end of its path. */
  public static ReadFailure inKey(ReadFailure failure, WireReader in, long keyMark) {
    in.rewind(keyMark);
    return failure.inField(in.readKeyLabel());
  }
}
