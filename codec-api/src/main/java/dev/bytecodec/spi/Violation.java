package dev.bytecodec.spi;

/**
 * Refuses a value with a code and a message of the user's own, which become those of the problem. A
 * check, creator, setter or adapter may throw it. It has no stack trace.
 */
public final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;

  /**
   * Makes a violation.
   *
   * @param code what a client can tell this failure by, such as {@code too_young}
   * @param message what is wrong; it is shown even where input is hidden, so it should quote none
   */
  public Violation(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  /** Returns the code. */
  public String code() {
    return code;
  }
}
