package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ReadFailure.Reason;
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
  /** A target with its entry in the map. */
  private static final int ANCHOR_BYTES = 96;

  /** What a reader keeps for a sequence or map at each place that an alias gives it. */
  private static final int OPENED_BYTES = 80;

  /** The least that a decoded scalar takes, or a merged entry. */
  private static final int SCALAR_BYTES = 8;

  /** A node that an alias may name, from its start on. */
  static final class Target {
    private final long sizeBefore;
    private final long bytesBefore;
    private long size;
    private long bytes;
    private @Nullable TreeNode node;

    private Target(long sizeBefore, long bytesBefore) {
      this.bytesBefore = bytesBefore;
      this.sizeBefore = sizeBefore;
    }
  }

  private final Map<String, Target> targets = new HashMap<>();
  private final Expansion expansion;
  private final HeapBudget budget;

  /** The size of the document so far, with its aliases spelled out. */
  private long size;

  /** The memory that it would take to read all of that once more. */
  private long bytes;

  Anchors(int inputLength, HeapBudget budget) {
    this.expansion = new Expansion("aliases", inputLength);
    this.budget = budget;
  }

  Target begin(NodeEvent event, int at) {
    Target target = new Target(size, bytes);
    if (event.getAnchor().isPresent()) {
      String name = event.getAnchor().get().getValue();
      budget.spend(ANCHOR_BYTES + HeapBudget.sizeOf(name), at);
      targets.put(name, target);
    }
    return target;
  }

  void end(Target target, TreeNode node) {
    bytes += node.isContainer() ? OPENED_BYTES : SCALAR_BYTES;
    target.bytes = bytes - target.bytesBefore;
    size += Expansion.NODE_SIZE + (long) node.text().length();
    target.size = size - target.sizeBefore;
    target.node = node;
  }

  /** Adds what an alias names to a sequence or map, or returns why it cannot. */
  @Nullable FaultNode expand(AliasEvent alias, int at, TreeNode parent) {
    String name = alias.getAlias().getValue();
    Target target = targets.get(name);
    if (target == null) {
      return new FaultNode(Reason.SYNTAX, "no anchor before this alias has its name", at)
          .found(MessageParts.quote("*" + name))
          .hint("put quotes around text that starts with *");
    }
    if (target.node == null) {
      return new FaultNode(Reason.LIMIT_EXCEEDED, "the alias is inside the value that it names", at)
          .hint("a value cannot hold itself");
    }
    FaultNode tooMuch = expansion.add(target.size, at);
    if (tooMuch != null) {
      return tooMuch;
    }
    budget.spend(target.bytes, at);
    bytes += target.bytes;
    size += target.size;
    parent.add(target.node);
    return null;
  }
}
