package dev.bytecodec.bench.feature;

import dev.bytecodec.bench.contender.Direction;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * A workload that brings its own contenders. To add one, list it in {@link Features}.
 *
 * @param name its row in the tables
 * @param meaning a sentence for the report on what is compared
 * @param messages makes or reads the messages afresh on each call
 * @param expected makes the right result for each message, without ByteCodec
 * @param comparable turns a result into the form of the expected one
 * @param direction the tables that it stands in
 */
public record Feature(
    String name,
    Suite suite,
    String meaning,
    Supplier<List<byte[]>> messages,
    Expected expected,
    Conversion comparable,
    List<Entrant> entrants,
    Direction direction) {
  /** Makes a feature whose entrants decode. */
  public Feature(
      String name,
      Suite suite,
      String meaning,
      Supplier<List<byte[]>> messages,
      Expected expected,
      Conversion comparable,
      List<Entrant> entrants) {
    this(name, suite, meaning, messages, expected, comparable, entrants, Direction.DECODE);
  }

  /** The source of the right results. */
  public interface Expected {
    /** Returns one result for each message. */
    List<?> results() throws IOException;
  }

  /** A step between a result and its check. It is not timed. */
  public interface Conversion {
    /** For results that can be compared as they are. */
    Conversion NONE = result -> result;

    /** Returns what is compared in place of the result. */
    Object apply(Object result) throws IOException;
  }

  /** Returns the entrant of this name. */
  public Entrant entrant(String column) {
    return entrants.stream().filter(e -> e.name().equals(column)).findFirst().orElseThrow();
  }
}
