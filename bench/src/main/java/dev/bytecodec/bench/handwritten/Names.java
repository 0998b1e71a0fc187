package dev.bytecodec.bench.handwritten;

import java.util.Arrays;
import java.util.List;

/**
 * Tells which of a few names stands next. A perfect hash of the first four bytes picks the one
 * candidate, which is then compared whole. Escaped, spaced and unknown names take a slow path.
 */
final class Names {
  private static final int SLOT_BITS = 5;

  /** 2^32 over the golden ratio: its multiples are spread evenly, so few need to be tried. */
  private static final int GOLDEN = 0x9E3779B9;

  private static final int MOST_TRIES = 10_000;

  private final List<String> names;
  private final boolean keys;
  private final Literal[] literals = new Literal[1 << SLOT_BITS];
  private final int[] indexes = new int[1 << SLOT_BITS];
  private final int multiplier;

  /** Takes names that differ within three characters. Keys are read along with their colon. */
  Names(boolean keys, List<String> names) {
    this.names = names;
    this.keys = keys;
    List<Literal> texts =
        names.stream().map(name -> Literal.of('"' + name + (keys ? "\":" : "\""))).toList();
    multiplier = perfectMultiplier(texts);
    // Text that hashes to a spare slot cannot be the first name, so that name fills them.
    Arrays.fill(literals, texts.get(0));
    for (int i = 0; i < texts.size(); i++) {
      int slot = slot(texts.get(i).head(), multiplier);
      literals[slot] = texts.get(i);
      indexes[slot] = i;
    }
  }

  /** Reads a name and returns its index, or -1 if it is none of these. */
  int read(Cursor in) {
    long head = in.word(in.at);
    int slot = slot(head, multiplier);
    Literal text = literals[slot];
    // Both words are always compared: a branch on the length would be unpredictable.
    if ((((head & text.headMask()) ^ text.head())
            | ((in.word(in.at + Long.BYTES) & text.tailMask()) ^ text.tail()))
        != 0) {
      return readAny(in);
    }
    in.at += text.length();
    return indexes[slot];
  }

  /** Reads a key as {@link #read} does, and refuses one whose bit is set in {@code seen}. */
  int readUnseen(Cursor in, int seen) {
    int index = read(in);
    if ((seen & bit(index)) != 0) {
      throw in.refuse("Repeated key " + names.get(index));
    }
    return index;
  }

  /** Refuses an object unless the bit of every name is set in {@code seen}. */
  void requireAll(Cursor in, int seen) {
    int firstMissing = Integer.numberOfTrailingZeros(~seen);
    if (firstMissing < names.size()) {
      throw in.refuse("Missing key " + names.get(firstMissing));
    }
  }

  /** Returns the bit for an index, and none for -1, whose bit is lost with the upper half. */
  static int bit(int index) {
    return (int) (1L << index);
  }

  private int readAny(Cursor in) {
    int index = names.indexOf(Strings.read(in));
    if (keys) {
      in.expect(':');
    }
    return index;
  }

  private static int slot(long head, int multiplier) {
    return ((int) head * multiplier) >>> (Integer.SIZE - SLOT_BITS);
  }

  private static int perfectMultiplier(List<Literal> texts) {
    for (int i = 1; i <= MOST_TRIES; i++) {
      int multiplier = i * GOLDEN;
      if (texts.stream().map(text -> slot(text.head(), multiplier)).distinct().count()
          == texts.size()) {
        return multiplier;
      }
    }
    throw new IllegalArgumentException("The names start too much alike");
  }
}
