package dev.bytecodec.toml.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.tree.Node;
import dev.bytecodec.tree.Source;
import dev.bytecodec.tree.TreeReader;
import org.jspecify.annotations.Nullable;

/** The reader of a TOML document. */
public final class TomlReader extends TreeReader {
  TomlReader(Source source, Bounds bounds) {
    super(source, Tables.parse(source, bounds), null, bounds);
  }

  /** A table may be spread over the input, so it is printed anew. Nothing else is a document. */
  @Override
  public @Nullable Slice sliceSince(long mark) {
    Node value = nodeAt(mark);
    if (value.kind() != ValueKind.MAP) {
      return null;
    }
    byte[] printed = TomlPrinter.print(value).getBytes(UTF_8);
    return new Slice(printed, 0, printed.length);
  }
}
