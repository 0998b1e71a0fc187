package dev.bytecodec.yaml.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;
import org.jspecify.annotations.Nullable;

/** The reader of a YAML document. */
public final class YamlReader extends TreeReader {
  /** A raw value of more nodes is kept in flow style, which is about as long as its input. */
  private static final int MAX_BLOCK_NODES = 50_000;

  private final Version version;

  YamlReader(SourceText source, Composer.Document document, Bounds bounds) {
    super(source, document.root(), document.after(), bounds);
    this.version = document.version();
  }

  /** A span of YAML depends on its indent and on the anchors before it, so it is printed anew. */
  @Override
  public @Nullable Slice sliceSince(long mark) {
    TreeNode value = nodeAt(mark);
    if (hasFault(value)) {
      return null;
    }
    String text =
        value.hasMoreNodesThan(MAX_BLOCK_NODES)
            ? YamlPrinter.printInFlow(value)
            : YamlPrinter.print(value);
    byte[] printed =
        (VersionedScalar.isIn(value) ? version.directive + text : text).getBytes(UTF_8);
    return new Slice(printed, 0, printed.length);
  }

  static boolean hasFault(TreeNode node) {
    for (TreeNode item : node.items()) {
      if (hasFault(item)) {
        return true;
      }
    }
    return node instanceof FaultNode;
  }
}
