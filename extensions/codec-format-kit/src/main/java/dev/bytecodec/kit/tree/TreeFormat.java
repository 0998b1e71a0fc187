package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.WireReader;
import java.util.HashMap;
import java.util.Map;

/**
 * A text format that is parsed into {@link TreeNode}s before it is bound, and printed from them.
 *
 * <p>A subclass parses in {@link #read}, and has its own subclasses of {@link TreeReader} and
 * {@link TreeWriter}. It prepares the names that those two need, and they work with no other
 * format's. Input is UTF-8, UTF-16 or UTF-32, and output is UTF-8. Like every format, it must be
 * immutable.
 */
public abstract class TreeFormat implements Format {
  record TextName(String text) implements Name {}

  record TextNameTable(Map<String, Integer> indexes) implements NameTable {
    int find(String name) {
      return indexes.getOrDefault(name, UNKNOWN);
    }
  }

  /** For subclasses. */
  protected TreeFormat() {}

  /**
   * Parses a document, and returns the reader of its tree. This does not throw for bad input: what
   * is wrong becomes a {@link FaultNode} in the tree. If the source has a {@link SourceText#fault},
   * that is the root.
   */
  protected abstract TreeReader read(SourceText source, Bounds bounds);

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return read(SourceText.of(bytes, from, to), bounds);
  }

  @Override
  public final WireReader reader(String text, Bounds bounds) {
    return read(SourceText.of(text), bounds);
  }

  @Override
  public final boolean isText() {
    return true;
  }

  @Override
  public final Name prepareName(String name) {
    return new TextName(name);
  }

  @Override
  public final NameTable prepareTable(Map<String, Integer> indexes) {
    return new TextNameTable(new HashMap<>(indexes));
  }
}
