package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeWriter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Slice;

/** The writer of a YAML document. */
public final class YamlWriter extends TreeWriter {
  private final Bounds bounds;
  private final Version assumed;

  /** The version that the raw values so far need stated, to mean what they did. */
  private Version stated = Version.UNSTATED;

  YamlWriter(Bounds bounds, Version assumed) {
    super(bounds);
    this.assumed = assumed;
    this.bounds = bounds;
  }

  @Override
  protected boolean allowsRepeatedKeys() {
    return false;
  }

  @Override
  public boolean tryWriteRaw(Slice value) {
    Composer.Document raw =
        Composer.compose(SourceText.of(value.bytes(), value.from(), value.to()), bounds, assumed);
    if (YamlReader.hasFault(raw.root())) {
      return false;
    }
    if (raw.version() != Version.UNSTATED && VersionedScalar.isIn(raw.root())) {
      if (stated != Version.UNSTATED && stated != raw.version()) {
        return false;
      }
      stated = raw.version();
    }
    write(raw.root());
    return true;
  }

  @Override
  protected String print(TreeNode root) {
    return stated.directive + YamlPrinter.print(root);
  }
}
