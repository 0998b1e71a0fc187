package dev.bytecodec.kit.tree;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.WireReader;
import java.util.HashMap;
import java.util.Map;

/** A text format whose reader is a {@link TreeReader} and whose writer a {@link TreeWriter}. */
public abstract class TreeFormat implements Format {
  record Word(String text) implements Name {}

  record Table(Map<String, Integer> indexes) implements NameTable {
    int find(String name) {
      return indexes.getOrDefault(name, UNKNOWN);
    }
  }

  /** For subclasses. */
  protected TreeFormat() {}

  /** Parses a source. It does not fail: what is wrong becomes a {@link Fault} in the tree. */
  protected abstract TreeReader read(Source source, Bounds bounds);

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return read(Source.of(bytes, from, to), bounds);
  }

  @Override
  public final WireReader reader(String text, Bounds bounds) {
    return read(Source.of(text), bounds);
  }

  @Override
  public final boolean isText() {
    return true;
  }

  @Override
  public final Name prepareName(String name) {
    return new Word(name);
  }

  @Override
  public final NameTable prepareTable(Map<String, Integer> indexes) {
    return new Table(new HashMap<>(indexes));
  }
}
