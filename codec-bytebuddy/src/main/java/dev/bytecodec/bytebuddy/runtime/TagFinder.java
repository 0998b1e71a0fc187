package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tag of a union, and says which variant it names. Each search starts at the mark of the
 * whole value and returns there.
 *
 * @param key the key of the tag, or the empty string if the tag is itself a key
 * @param keys that key, for searching
 * @param kind what a tag is on the wire
 * @param names the variant of each tag that is a string
 * @param values the variant of each tag that is not
 * @param expected the tags, as messages list them
 * @param other the variant of an unknown tag, or {@link #WRONG}
 * @param ifAbsent the variant of an object without a tag, or {@link #ABSENT}
 * @param anyScalar whether an integer or boolean stands for its text, and null for an unknown tag
 */
public record TagFinder(
    String key,
    NameIndex keys,
    ValueKind kind,
    NameIndex names,
    Map<Object, Integer> values,
    List<String> expected,
    int other,
    int ifAbsent,
    boolean anyScalar) {

  /** There is a tag, but it names no variant. */
  public static final int WRONG = -1;

  /** There is no tag. */
  public static final int ABSENT = -2;

  /** What messages call the wire form of a union whose tag and content are a pair. */
  public static final String PAIR = "an array of a tag and its content";

  private static final int WRONG_KIND = -3;

  /**
   * Reads a tag, and returns its variant or a negative number. An unknown tag gives {@link #WRONG}
   * even if there is a variant for unknown tags.
   */
  public int read(WireReader in) {
    ValueKind found = in.peek();
    if (found == ValueKind.STRING && kind == ValueKind.STRING) {
      return names.findName(in);
    }
    if (anyScalar) {
      String text = readAsText(in);
      return text != null
          ? values.getOrDefault(text, WRONG)
          : found == ValueKind.NULL ? WRONG : WRONG_KIND;
    }
    if (found != kind && !(found == ValueKind.DECIMAL && kind == ValueKind.INTEGER)) {
      return WRONG_KIND;
    }
    try {
      return values.getOrDefault(
          kind == ValueKind.BOOLEAN ? (Object) in.readBoolean() : (Object) in.readLong(), WRONG);
    } catch (ReadFailure failure) {
      if (failure.isFatal()) {
        throw failure;
      }
      return WRONG_KIND;
    }
  }

  /**
   * Returns the variant of a map that has its tag anywhere, or of a sequence that starts with it.
   */
  public int findField(WireReader in, long start, boolean pair) {
    in.rewind(start);
    boolean found = pair ? in.beginSeq() : keys.seek(in);
    int variant = found ? orOther(read(in)) : pair ? WRONG : ifAbsent;
    in.rewind(start);
    return variant;
  }

  /** Opens the pair at the mark, and returns its variant with the reader before the content. */
  public int beginPair(WireReader in, long start) {
    if (in.beginSeq()) {
      long mark = in.mark();
      int variant = consume(in);
      if (variant < 0) {
        throw wrongTagAt(in, mark);
      }
      if (in.nextElement()) {
        return variant;
      }
    }
    throw new ReadFailure(Reason.INVALID_VALUE, start).expected(PAIR).found("a shorter one");
  }

  /** Consumes a dialect's tag, of whatever kind, and returns its variant or {@link #WRONG}. */
  int consume(WireReader in) {
    int variant = in.tryNull() ? WRONG : read(in);
    if (variant == WRONG_KIND) {
      Lookahead.skip(in);
    }
    return orOther(variant);
  }

  /** Returns the failure for the tag at a mark, which names no variant. */
  ReadFailure wrongTagAt(WireReader in, long mark) {
    in.rewind(mark);
    return wrongTag(in);
  }

  /** Reads a string, integer or boolean as its text. For any other value it consumes nothing. */
  private static @Nullable String readAsText(WireReader in) {
    ValueKind found = in.peek();
    if (found == ValueKind.STRING) {
      return in.readString();
    }
    if (found == ValueKind.BOOLEAN) {
      return String.valueOf(in.readBoolean());
    }
    return found == ValueKind.INTEGER ? in.readNumber().toString() : null;
  }

  /** Returns the variant of a name that stands alone, or as the first key of a map. */
  public int findExternal(WireReader in, long start) {
    ValueKind found = in.peek();
    int variant = WRONG;
    if (found == ValueKind.STRING) {
      variant = orOther(names.findName(in));
    } else if (found == ValueKind.MAP && in.beginMap()) {
      variant = orOther(names.findKey(in));
    }
    in.rewind(start);
    return variant;
  }

  /** Returns the variant whose name is one of the keys of a map. */
  public int findAmongKeys(WireReader in, long start) {
    int variant = ABSENT;
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      long mark = in.mark();
      int named = names.findKey(in);
      if (named >= 0 && variant >= 0 && named != variant) {
        FailureCollector.report(
            ReadFaults.atKey(Reason.DUPLICATE_FIELD, in, mark).summary("a second variant is given"),
            in);
      }
      variant = variant < 0 && named >= 0 ? named : variant;
      Lookahead.skip(in);
    }
    in.rewind(start);
    return variant;
  }

  private int orOther(int variant) {
    return variant == WRONG ? other : Math.max(variant, WRONG);
  }

  /** Returns why {@link #findField} found no variant. */
  public ReadFailure noField(WireReader in, long start, boolean pair) {
    in.rewind(start);
    if (pair ? in.beginSeq() : in.peek() == ValueKind.MAP && keys.seek(in)) {
      return wrongTag(in);
    }
    if (pair) {
      return new ReadFailure(Reason.INVALID_VALUE, start)
          .expected("a tag and its content")
          .found("an empty array");
    }
    if (!wasMap(in, start)) {
      return in.wrongType("an object with the tag " + Excerpts.quoteWhole(key));
    }
    return ReadFaults.withLookalike(missing(in), in, start, Set.of());
  }

  /** Returns the failure for the map that was just read, which has no tag. */
  ReadFailure missing(WireReader in) {
    return ReadFaults.missing(in.endMark(), key)
        .hint("it names the variant: " + Excerpts.oneOf(expected));
  }

  /** Goes past the value at the mark and returns true if it is a map, or stays before it. */
  private static boolean wasMap(WireReader in, long start) {
    in.rewind(start);
    if (in.peek() != ValueKind.MAP) {
      return false;
    }
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      in.skipKey();
      Lookahead.skip(in);
    }
    return true;
  }

  /** Returns why {@link #findExternal} found no variant. */
  public ReadFailure noExternal(WireReader in, long start) {
    in.rewind(start);
    if (in.peek() == ValueKind.STRING) {
      return wrongTag(in);
    }
    if (in.peek() != ValueKind.MAP) {
      return in.wrongType("the name of a variant, or an object with that name as its key");
    }
    return in.beginMap()
        ? ReadFaults.unknownNameKey(in, in.mark(), expected)
        : new ReadFailure(Reason.UNKNOWN_VARIANT, start)
            .summary("no variant is named")
            .expected(expected)
            .found("an empty object");
  }

  /** Returns why {@link #findAmongKeys} found no variant. */
  public ReadFailure noneAmongKeys(WireReader in, long start) {
    return wasMap(in, start)
        ? new ReadFailure(Reason.MISSING_FIELD, in.endMark())
            .summary("missing field")
            .expected(expected)
            .inField(expected.get(0))
        : in.wrongType("an object");
  }

  /** Returns the failure for the next value, a tag that names no variant. */
  public ReadFailure wrongTag(WireReader in) {
    long mark = in.mark();
    if (kind == ValueKind.STRING) {
      return wrongName(in);
    }
    try {
      String found =
          kind == ValueKind.BOOLEAN
              ? String.valueOf(in.readBoolean())
              : String.valueOf(in.readLong());
      return unknownTag(mark, found);
    } catch (ReadFailure wrongKind) {
      return FailureHints.undeclared(wrongKind);
    }
  }

  /** Returns the failure for the next value, which is none of the names of some variants. */
  private ReadFailure wrongName(WireReader in) {
    long mark = in.mark();
    if (in.peek() == ValueKind.STRING) {
      return ReadFaults.unknownName(in, mark, expected);
    }
    String found = anyScalar ? readAsText(in) : null;
    return found == null
        ? FailureHints.undeclared(in.wrongType("the name of a variant"))
        : unknownTag(mark, found);
  }

  private ReadFailure unknownTag(long mark, String found) {
    return new ReadFailure(Reason.UNKNOWN_VARIANT, mark)
        .summary("unknown tag")
        .expected(expected)
        .found(found);
  }
}
