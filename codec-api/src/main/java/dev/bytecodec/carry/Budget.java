package dev.bytecodec.carry;

import org.jspecify.annotations.Nullable;

/**
 * The work that one document may cause beyond the reading of its bytes: digits that its exponents
 * stand for, and comparisons between keys with one hash code. Each allowance is a fixed amount,
 * plus an amount for each byte that the caller passed.
 *
 * <p>The budget belongs to the reader, so a value that is read twice, through an alias or by
 * another variant, is paid for twice. A reader starts with the unspent budget that all documents of
 * its codec share, and gets a copy of its own when it first spends, so most documents allocate
 * none. A reader without a budget reads data that the program itself holds, and may spend any
 * amount.
 */
public final class Budget {
  /** Any document may have this many numbers with the largest exponent. */
  private static final long LARGEST_NUMBERS = 100;

  /** The digits allowed for each byte of input. Twenty of them take about eight bytes of memory. */
  private static final long DIGITS_PER_BYTE = 20;

  /** For comparisons, every document counts as this many bytes longer than it is. */
  private static final long SPARE_BYTES = 256 << 10;

  /** One key may collide with this many times as many others as the average key may. */
  private static final long WORST_KEY = 8;

  private final int maxExponent;
  private final int maxCollisions;

  /** The size of the document, or -1 in the budget that documents share. */
  private long inputSize;

  /** Whether the document has several readers in turn, as a file has one for each record. */
  private boolean handedOn;

  private long digits;
  private long comparedBytes;

  /** Makes the unspent budget for the documents of one codec. */
  public Budget(int maxExponent, int maxCollisions) {
    this(maxExponent, maxCollisions, -1);
  }

  private Budget(int maxExponent, int maxCollisions, long inputSize) {
    this.maxExponent = maxExponent;
    this.maxCollisions = maxCollisions;
    this.inputSize = inputSize;
  }

  /** Gives this unspent budget to a reader that is at the start of its document. */
  public void grant(Carrier in) {
    // A kept reader has it already, and storing a reference in an old object is slow.
    if (in.budget != this && (in.budget == null || !in.budget.handedOn)) {
      in.budget = this;
    }
  }

  /** Records how many bytes the caller passed for a reader's document. */
  public static void setInputSize(Carrier in, int bytes) {
    in.inputSize = bytes;
  }

  /** As {@link #setInputSize}, and returns the reader. */
  public static <C extends Carrier> C measured(C in, int bytes) {
    setInputSize(in, bytes);
    return in;
  }

  /** Lets the reader of a part of a document spend from the budget of the whole. */
  public static void share(Carrier whole, Carrier part) {
    part.budget = ownOf(whole);
  }

  /** Returns the budget that a reader has spent from, or null if it has spent nothing. */
  public static @Nullable Budget spentBy(Carrier in) {
    return in.budget == null || in.budget.inputSize < 0 ? null : in.budget;
  }

  /**
   * Lets the reader of the next record of a file go on with what the earlier ones have {@link
   * #spentBy spent}.
   *
   * @param bytes the size of the file so far
   */
  public static void handOn(@Nullable Budget spent, Carrier next, long bytes) {
    next.inputSize = (int) Math.min(bytes, Integer.MAX_VALUE);
    if (spent != null) {
      spent.inputSize = bytes;
      spent.handedOn = true;
      next.budget = spent;
    }
  }

  /** Takes a reader's budget away, so that it can go over what it has paid for once more. */
  public static void lift(Carrier in) {
    in.budget = null;
  }

  /** Pays for digits that the input does not spell out. Returns false if there are too many. */
  public static boolean spendDigits(Carrier in, long count) {
    Budget budget = ownOf(in);
    if (budget == null) {
      return true;
    }
    budget.digits += count;
    return budget.digits
        <= LARGEST_NUMBERS * budget.maxExponent + DIGITS_PER_BYTE * budget.inputSize;
  }

  /**
   * Pays for hashing or comparing values that took so many bytes of input. Returns false if there
   * are too many.
   */
  public static boolean spendComparedBytes(Carrier in, long count) {
    Budget budget = ownOf(in);
    if (budget == null) {
      return true;
    }
    budget.comparedBytes += count;
    return budget.comparedBytes <= budget.maxCollisions * (SPARE_BYTES + budget.inputSize);
  }

  /**
   * Returns whether one key may be compared with so many others. This ends the plainest attack long
   * before the allowance of a large document would.
   */
  public static boolean allowsCollisions(Carrier in, long others) {
    return in.budget == null || others <= WORST_KEY * in.budget.maxCollisions;
  }

  /** Returns the sum that {@link #spendComparedBytes} has been given for a reader's document. */
  public static long comparedBytes(Carrier in) {
    return in.budget == null ? 0 : in.budget.comparedBytes;
  }

  private static @Nullable Budget ownOf(Carrier in) {
    Budget budget = in.budget;
    if (budget != null && budget.inputSize < 0) {
      budget = new Budget(budget.maxExponent, budget.maxCollisions, in.inputSize);
      in.budget = budget;
    }
    return budget;
  }
}
