package dev.bytecodec.avro.layout;

import dev.bytecodec.spi.ReadFailure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;

/** A finished graph of nodes: how the documents of one schema are seen by one type. */
public final class Layout {
  /**
   * The most values without bytes that one record may bring. A few lines of schema can nest empty
   * records to hold more than any machine could visit.
   */
  public static final int MAX_FREE_VALUES = 4096;

  /** The place of the whole document. */
  public final Field root;

  /** Whether no type has more than {@link #MAX_FREE_VALUES}. */
  public final boolean isBounded;

  /** Finishes the graph below a node. */
  public Layout(Node type) {
    boolean bounded = true;
    for (Node node : reachable(type)) {
      bounded &= weigh(node) <= MAX_FREE_VALUES;
    }
    this.root = Field.holding(Node.NONE, type);
    this.isBounded = bounded;
  }

  /** Returns the layout of documents that are a problem whatever they hold. */
  public static Layout refusing(LongFunction<ReadFailure> failure) {
    return new Layout(Node.refused(null, failure));
  }

  /** Returns a node and all that it leads to, each once. */
  public static List<Node> reachable(Node type) {
    List<Node> found = new ArrayList<>(List.of(type));
    Set<Node> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      found.get(i).parts().stream().filter(seen::add).forEach(found::add);
    }
    return found;
  }

  private static int weigh(Node node) {
    if (node.freeValues >= 0) {
      return node.freeValues;
    }
    // A record that holds itself meets this zero. Its values never end, so the depth limit holds.
    node.freeValues = 0;
    boolean inline = node.hasFields() || node.skipped != null;
    boolean empty =
        inline
            || node.size == 0
            || node.kind == Kind.NULL
            || node.kind == Kind.TAG
            || node.kind == Kind.ABSENT;
    int count = 0;
    for (Node part : inline ? node.parts() : List.<Node>of()) {
      count = Math.min(count + weigh(part), MAX_FREE_VALUES + 1);
      empty &= part.empty;
    }
    node.empty = empty;
    node.freeValues = empty ? count + 1 : count;
    return node.freeValues;
  }
}
