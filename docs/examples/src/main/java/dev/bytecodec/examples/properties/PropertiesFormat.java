package dev.bytecodec.examples.properties;

import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeFormat;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.kit.tree.TreeWriter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WireWriter;

/**
 * Java's {@code .properties} files. A key is a path, as in {@code servers[0].port}, and the items
 * of a list come in order. {@link Spelling} says what a value is.
 */
public final class PropertiesFormat extends TreeFormat {
  /** The reader, whose class identifies the format. */
  public static final class Reader extends TreeReader {
    private Reader(SourceText source, Bounds bounds) {
      super(source, PropertiesParser.parse(source), null, bounds);
    }
  }

  /** The writer. */
  public static final class Writer extends TreeWriter {
    private Writer(Bounds bounds) {
      super(bounds);
    }

    @Override
    protected boolean allowsRepeatedKeys() {
      return false;
    }

    @Override
    protected String print(TreeNode root) {
      return PropertiesPrinter.print(root);
    }
  }

  @Override
  public String name() {
    return "Properties";
  }

  @Override
  public Class<Reader> readerClass() {
    return Reader.class;
  }

  @Override
  public Class<Writer> writerClass() {
    return Writer.class;
  }

  @Override
  protected TreeReader read(SourceText source, Bounds bounds) {
    return new Reader(source, bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return new Writer(bounds);
  }
}
