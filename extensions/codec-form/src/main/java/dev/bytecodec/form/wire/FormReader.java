package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.Abort;
import dev.bytecodec.kit.tree.Fault;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.Node;
import dev.bytecodec.kit.tree.Source;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.kit.untyped.Model;
import dev.bytecodec.kit.untyped.Shaper;
import dev.bytecodec.spi.Bounds;
import org.jspecify.annotations.Nullable;

/** Reads one form. */
public final class FormReader extends TreeReader {
  private FormReader(Source source, Node root, @Nullable Fault after, Bounds bounds) {
    super(source, root, after, bounds);
  }

  static FormReader of(Source source, Model model, Bounds bounds) {
    HeapBudget budget = HeapBudget.of(source);
    Pairs pairs;
    try {
      pairs = Pairs.parse(source.text(), budget);
    } catch (Abort e) {
      return new FormReader(source, e.fault(), null, bounds);
    }
    // With a key unread, any field could seem to be missing.
    Fault whole = source.fault() != null ? source.fault() : pairs.badKey();
    Node root =
        whole != null
            ? whole
            : new Shaper(model, bounds, budget).document(Branch.root(model, pairs));
    return new FormReader(source, root, pairs.badValue(), bounds);
  }
}
