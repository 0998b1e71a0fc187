package dev.bytecodec.toml.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.ValueKind;
import org.jspecify.annotations.Nullable;

/** The reader of a TOML document. */
public final class TomlReader extends TreeReader {
  /** A raw table of more nodes is kept without headers, and is then about as long as its input. */
  private static final int MAX_NODES_WITH_HEADERS = 50_000;

  TomlReader(SourceText source, Bounds bounds) {
    super(source, TomlParser.parse(source, bounds), null, bounds);
  }

  /** A table may be spread over the input, so it is printed anew. Nothing else is a document. */
  @Override
  public @Nullable Slice sliceSince(long mark) {
    TreeNode value = nodeAt(mark);
    if (value.kind() != ValueKind.MAP) {
      return null;
    }
    String text =
        value.hasMoreNodesThan(MAX_NODES_WITH_HEADERS)
            ? TomlPrinter.printInline(value)
            : TomlPrinter.print(value);
    byte[] printed = text.getBytes(UTF_8);
    return new Slice(printed, 0, printed.length);
  }
}
