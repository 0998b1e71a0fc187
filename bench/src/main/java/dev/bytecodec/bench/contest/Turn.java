package dev.bytecodec.bench.contest;

/** A contender's hold on the machine, while the others of its round wait. */
public interface Turn {
  /** Lets each of the others have a turn, and returns when this one is next again. */
  void pass() throws InterruptedException;
}
