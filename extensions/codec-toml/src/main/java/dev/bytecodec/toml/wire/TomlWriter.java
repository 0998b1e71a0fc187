package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeWriter;
import dev.bytecodec.schema.Description;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WriteFailure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writer of a TOML document. */
public final class TomlWriter extends TreeWriter {
  private final Bounds bounds;
  private final @Nullable Description description;

  TomlWriter(Bounds bounds, @Nullable Description description) {
    super(bounds);
    this.bounds = bounds;
    this.description = description;
  }

  @Override
  protected boolean allowsRepeatedKeys() {
    return false;
  }

  @Override
  public boolean tryWriteRaw(Slice value) {
    TreeNode table =
        TomlParser.parse(SourceText.of(value.bytes(), value.from(), value.to()), bounds);
    if (table.kind() != ValueKind.MAP) {
      return false;
    }
    write(table);
    return true;
  }

  @Override
  protected String print(TreeNode root) {
    if (root.kind() != ValueKind.MAP) {
      throw new WriteFailure(
          "a TOML document is a table, and this value is not written as one;"
              + " make it a field of a record");
    }
    if (description != null) {
      new Nulls(new Readings(description)).leaveOut(root, List.of(description.root()));
    }
    Representable.check(root);
    return TomlPrinter.print(root);
  }
}
