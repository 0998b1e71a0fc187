package dev.bytecodec.yaml.wire;

import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;
import dev.bytecodec.tree.Node;
import dev.bytecodec.tree.Source;
import dev.bytecodec.tree.TreeWriter;

/** The writer of a YAML document. */
public final class YamlWriter extends TreeWriter {
  private final Bounds bounds;

  YamlWriter(Bounds bounds) {
    super(bounds);
    this.bounds = bounds;
  }

  @Override
  protected boolean allowsRepeatedKeys() {
    return false;
  }

  @Override
  public boolean tryWriteRaw(Slice value) {
    Node root = Composer.compose(Source.of(value.bytes(), value.from(), value.to()), bounds).root();
    if (YamlReader.hasFault(root)) {
      return false;
    }
    write(root);
    return true;
  }

  @Override
  protected String print(Node root) {
    return YamlPrinter.print(root);
  }
}
