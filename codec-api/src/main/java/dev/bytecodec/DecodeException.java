package dev.bytecodec;

import java.util.List;

/** The input was refused. The cause, if any, is that of the first problem. */
public final class DecodeException extends CodecException {
  private static final long serialVersionUID = 1L;

  private final List<Problem> problems;

  /**
   * Makes an exception for one or more problems.
   *
   * @throws IllegalArgumentException if there are none
   */
  public DecodeException(List<Problem> problems) {
    super(describe(problems), problems.get(0).cause());
    this.problems = List.copyOf(problems);
  }

  /** Returns the problems, never none. {@code decode} stops at the first. */
  public List<Problem> problems() {
    return problems;
  }

  private static String describe(List<Problem> problems) {
    if (problems.isEmpty()) {
      throw new IllegalArgumentException("a DecodeException needs at least one problem");
    }
    StringBuilder text = new StringBuilder();
    for (Problem problem : problems) {
      text.append(text.isEmpty() ? "" : "\n").append(problem);
    }
    return text.toString();
  }
}
