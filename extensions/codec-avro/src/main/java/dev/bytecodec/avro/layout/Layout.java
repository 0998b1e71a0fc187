package dev.bytecodec.avro.layout;

import dev.bytecodec.spi.ReadFailure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;

/** A finished graph of nodes: how the documents of one schema are seen by one type. */
public final class Layout {
  /** The place of the whole document. */
  public final Field root;

  /** Whether the type of a derived layout has a {@code RawValue}, which is kept as JSON. */
  public boolean keepsJson;

  /** Finishes the graph below a node. */
  public Layout(Node type) {

    for (Node node : reachable(type)) {
      Weights.weigh(node);
    }
    this.root = Field.holding(Node.NONE, type);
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
}
