package dev.bytecodec.yaml.wire;

import dev.bytecodec.message.Excerpts;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.tree.Fault;
import dev.bytecodec.tree.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;

/**
 * Finds the nodes that aliases name, and bounds what they add to a document. A node is shared and
 * not copied, but it is decoded once for each alias, so it is counted in full each time.
 */
final class Anchors {
  /** What a node counts as, beside the characters of a scalar. */
  private static final int NODE_SIZE = 4;

  private static final long LEAST_ALLOWANCE = 1_000_000;
  private static final long ALLOWANCE_PER_CHARACTER = 10;

  /** A node that an alias may name, from its start on. */
  static final class Target {
    private final long sizeBefore;
    private long size;
    private @Nullable Node node;

    private Target(long sizeBefore) {
      this.sizeBefore = sizeBefore;
    }
  }

  private final Map<String, Target> targets = new HashMap<>();
  private final long allowance;
  private long added;

  /** The size of the document so far, with its aliases spelled out. */
  private long size;

  Anchors(int inputLength) {
    this.allowance = Math.max(LEAST_ALLOWANCE, ALLOWANCE_PER_CHARACTER * inputLength);
  }

  Target begin(NodeEvent event) {
    Target target = new Target(size);
    if (event.getAnchor().isPresent()) {
      targets.put(event.getAnchor().get().getValue(), target);
    }
    return target;
  }

  void end(Target target, Node node) {
    size += NODE_SIZE + (long) node.text().length();
    target.size = size - target.sizeBefore;
    target.node = node;
  }

  /** Adds what an alias names to a sequence or map, or returns why it cannot. */
  @Nullable Fault expand(AliasEvent alias, int at, Node parent) {
    String name = alias.getAlias().getValue();
    Target target = targets.get(name);
    if (target == null) {
      return new Fault(Reason.SYNTAX, "no anchor before this alias has its name", at)
          .found(Excerpts.quote("*" + name))
          .hint("put quotes around text that starts with *");
    }
    if (target.node == null) {
      return new Fault(Reason.LIMIT_EXCEEDED, "the alias is inside the value that it names", at)
          .hint("a value cannot hold itself");
    }
    added += target.size;
    if (added > allowance) {
      return new Fault(
          Reason.LIMIT_EXCEEDED,
          "aliases add more than " + allowance + " characters to the document",
          at);
    }
    size += target.size;
    parent.add(target.node);
    return null;
  }
}
