package dev.bytecodec;

import java.util.List;

/**
 * A type cannot be bound. One exception lists everything that is wrong with the type and with the
 * types that it reaches, each with the chain of fields that leads there.
 */
public final class DefinitionException extends CodecException {
  private static final long serialVersionUID = 1L;

  private final List<String> reasons;

  /**
   * Makes an exception.
   *
   * @param type the name of the type that was asked for
   * @param reasons each thing that is wrong, with its place
   */
  public DefinitionException(String type, List<String> reasons) {
    super("Cannot bind " + type + ":\n  - " + String.join("\n  - ", reasons), null);
    this.reasons = List.copyOf(reasons);
  }

  /** Returns each thing that is wrong, as in {@code Order.items -> Item.tag: the reason}. */
  public List<String> reasons() {
    return reasons;
  }
}
