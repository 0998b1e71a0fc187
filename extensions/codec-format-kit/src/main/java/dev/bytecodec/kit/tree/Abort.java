package dev.bytecodec.kit.tree;

/** Gives up the building of a tree. Its fault is then the only problem of the document. */
public final class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Fault fault;

  /** Makes one without a stack trace, since it never leaves the format. */
  public Abort(Fault fault) {
    super(null, null, false, false);
    this.fault = fault;
  }

  /** Returns why the building was given up. */
  public Fault fault() {
    return fault;
  }
}
