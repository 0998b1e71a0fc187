package dev.bytecodec.form.wire;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.tree.Abort;
import dev.bytecodec.tree.Fault;
import dev.bytecodec.tree.HeapBudget;
import dev.bytecodec.tree.Node;
import dev.bytecodec.tree.Source;
import dev.bytecodec.tree.TreeReader;
import dev.bytecodec.untyped.Model;
import dev.bytecodec.untyped.Shaper;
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
