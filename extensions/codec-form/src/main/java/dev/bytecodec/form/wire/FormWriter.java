package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeWriter;
import dev.bytecodec.kit.untyped.ReadBack;
import dev.bytecodec.kit.untyped.Shaper;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WriteFailure;
import org.jspecify.annotations.Nullable;

/** Writes one form, in the plainest spelling that reads back the same. */
public final class FormWriter extends TreeWriter {
  private static final ReadBack READ_BACK = new ReadBack("a form");

  private final TypeIndex model;
  private final Shaper shaper;

  FormWriter(TypeIndex model, Bounds bounds) {
    super(bounds);
    this.model = model;
    this.shaper = new Shaper(model, bounds, HeapBudget.unlimited());
  }

  @Override
  protected boolean wantsPlainDecimals() {
    return true;
  }

  @Override
  protected String print(TreeNode root) {
    String form = new FormPrinter(model, shaper, false).print(root);
    if (difference(root, form) == null) {
      return form;
    }
    form = new FormPrinter(model, shaper, true).print(root);
    WriteFailure failure = difference(root, form);
    if (failure != null) {
      throw failure;
    }
    return form;
  }

  private @Nullable WriteFailure difference(TreeNode root, String form) {
    return READ_BACK.compare(
        root, shaper.document(Branch.root(model, Pairs.parse(form, HeapBudget.unlimited()))));
  }
}
