package dev.bytecodec.yaml.wire;

import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeFormat;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WireWriter;

/** Makes the readers and writers of YAML. */
public final class YamlFormat extends TreeFormat {
  private final Version assumed;

  /** Makes the format that reads a document without a directive as this version. */
  public YamlFormat(Version assumed) {
    this.assumed = assumed;
  }

  @Override
  public String name() {
    return "Yaml";
  }

  @Override
  public Class<YamlReader> readerClass() {
    return YamlReader.class;
  }

  @Override
  public Class<YamlWriter> writerClass() {
    return YamlWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    YamlFormat.class.getModule().addExports(YamlFormat.class.getPackageName(), generated);
  }

  @Override
  protected TreeReader read(SourceText source, Bounds bounds) {
    return new YamlReader(source, Composer.compose(source, bounds, assumed), bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return new YamlWriter(bounds, assumed);
  }

  @Override
  public String toString() {
    return "YAML";
  }
}
