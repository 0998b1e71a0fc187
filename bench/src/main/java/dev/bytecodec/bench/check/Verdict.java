package dev.bytecodec.bench.check;

/**
 * What is known of a contender's results on one workload in one direction.
 *
 * @param reason one line on what went wrong; empty if nothing did
 */
public record Verdict(Kind kind, String reason) {
  /** Every result equals the reference. */
  public static final Verdict RIGHT = new Verdict(Kind.RIGHT, "");

  private static final int LONGEST_REASON = 200;

  /** A wrong contender is still timed; one that failed cannot be. */
  public enum Kind {
    RIGHT,
    WRONG,
    FAILED
  }

  /** Returns the verdict on a contender that gave a result, but not the right one. */
  public static Verdict wrong(String reason) {
    return new Verdict(Kind.WRONG, oneLine(reason));
  }

  /** Returns the verdict on a contender that threw. */
  public static Verdict failed(Throwable thrown) {
    return new Verdict(Kind.FAILED, oneLine(thrown.toString()));
  }

  private static String oneLine(String text) {
    String line = text.replaceAll("\\s+", " ");
    return line.length() <= LONGEST_REASON ? line : line.substring(0, LONGEST_REASON) + "...";
  }
}
