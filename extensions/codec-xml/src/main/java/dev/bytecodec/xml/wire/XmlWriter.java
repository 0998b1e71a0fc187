package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeWriter;
import dev.bytecodec.kit.untyped.ReadBack;
import dev.bytecodec.kit.untyped.Shaper;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WriteFailure;
import org.jspecify.annotations.Nullable;

/** Writes one XML document, with as few marks as it takes to read back the same. */
public final class XmlWriter extends TreeWriter {
  private static final ReadBack READ_BACK = new ReadBack("XML");

  private final Layout layout;
  private final boolean pretty;
  private final Shaper shaper;

  XmlWriter(Layout layout, boolean pretty, Bounds bounds) {
    super(bounds);
    this.layout = layout;
    this.pretty = pretty;
    this.shaper = new Shaper(layout.model, bounds, HeapBudget.unlimited());
  }

  @Override
  protected boolean wantsPlainDecimals() {
    return true;
  }

  @Override
  protected String print(TreeNode root) {
    Element document = new ElementBuilder(layout, shaper, false).document(root);
    if (difference(root, document) != null) {
      document = new ElementBuilder(layout, shaper, true).document(root);
      WriteFailure failure = difference(root, document);
      if (failure != null) {
        throw failure;
      }
    }
    return new XmlPrinter(pretty).print(document);
  }

  private @Nullable WriteFailure difference(TreeNode root, Element document) {
    return READ_BACK.compare(root, shaper.document(layout.root.open(document, layout)));
  }
}
