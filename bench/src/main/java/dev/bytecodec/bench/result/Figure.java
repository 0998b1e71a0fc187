package dev.bytecodec.bench.result;

/** Something that a fork measures. */
public enum Figure {
  /** Operations a second on one thread. */
  RATE(true),
  /** Bytes allocated for each operation. */
  ALLOCATED(false),
  /** The mean size in bytes of what an operation returns. */
  RESULT(false),
  /** The time that the JIT took during the measurement, as a share of its length. */
  COMPILING(false),
  /** The rate of two threads divided by that of one. */
  SCALING(true),
  /** Milliseconds from launching a JVM to its exit. */
  PROCESS(false),
  /** Milliseconds from the start of {@code main} to the first decoded message. */
  IN_MAIN(false);

  private final boolean moreIsBetter;

  Figure(boolean moreIsBetter) {
    this.moreIsBetter = moreIsBetter;
  }

  /** Returns how many times as good the first value is as the second. */
  public double advantage(double first, double second) {
    return moreIsBetter ? first / second : second / first;
  }
}
