package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.kit.untyped.Shaper;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.spi.Bounds;
import org.jspecify.annotations.Nullable;

/** Reads one form. */
public final class FormReader extends TreeReader {
  private FormReader(SourceText source, TreeNode root, @Nullable FaultNode after, Bounds bounds) {
    super(source, root, after, bounds);
  }

  static FormReader of(SourceText source, TypeIndex model, Bounds bounds) {
    HeapBudget budget = HeapBudget.of(source);
    Pairs pairs;
    try {
      pairs = Pairs.parse(source.text(), budget);
    } catch (ParseAborted e) {
      return new FormReader(source, e.fault(), null, bounds);
    }
    // With a key unread, any field could seem to be missing.
    FaultNode whole = source.fault() != null ? source.fault() : pairs.badKey();
    TreeNode root =
        whole != null
            ? whole
            : new Shaper(model, bounds, budget).document(Branch.root(model, pairs));
    return new FormReader(source, root, pairs.badValue(), bounds);
  }
}
