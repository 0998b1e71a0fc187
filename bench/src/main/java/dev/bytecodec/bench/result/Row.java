package dev.bytecodec.bench.result;

import dev.bytecodec.bench.contender.Direction;

/** What a row of the tables is about. */
public record Row(String suite, Direction direction, String workload) {
  /** The suite of plain records beside every peer. */
  public static final String CORE = "core";

  /** The suite of one kind of value at a time. */
  public static final String VALUES = "values";

  /** The suite of fresh JVMs. */
  public static final String STARTUP = "startup";

  /** The suite of two threads against one. */
  public static final String THREADS = "threads";

  @Override
  public String toString() {
    return direction.label() + " " + workload;
  }
}
