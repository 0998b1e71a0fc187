package dev.bytecodec.kit.tree;

/**
 * Thrown to give up the building of a tree, by a parser or its {@link HeapBudget}. It must not
 * leave the format: catch it, and make its {@link #fault} the root. That is then the only problem
 * of the document.
 */
public final class ParseAborted extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient FaultNode fault;

  /** Makes one without a stack trace, since it never leaves the format. */
  public ParseAborted(FaultNode fault) {
    super(null, null, false, false);
    this.fault = fault;
  }

  /** Returns why the building was given up. */
  public FaultNode fault() {
    return fault;
  }
}
