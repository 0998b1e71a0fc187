package dev.bytecodec.toml.wire;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeFormat;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.WireWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the readers and writers of TOML. A writer needs the type to know which nulls may go. */
public final class TomlFormat extends TreeFormat implements TypedFormat {
  private final @Nullable Description description;

  /** Makes the format of no type in particular, which writes no null. */
  public TomlFormat() {
    this(null);
  }

  private TomlFormat(@Nullable Description description) {
    this.description = description;
  }

  @Override
  public Format forType(String typeName, Description type) {
    if (!new Readings(type).mayBeTable(type.root())) {
      throw new DefinitionException(
          typeName,
          List.of(
              "a TOML document is a table, and this type is never written as one;"
                  + " make it a field of a record"));
    }
    return new TomlFormat(type);
  }

  @Override
  public String name() {
    return "Toml";
  }

  @Override
  public Class<TomlReader> readerClass() {
    return TomlReader.class;
  }

  @Override
  public Class<TomlWriter> writerClass() {
    return TomlWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    TomlFormat.class.getModule().addExports(TomlFormat.class.getPackageName(), generated);
  }

  @Override
  protected TreeReader read(SourceText source, Bounds bounds) {
    return new TomlReader(source, bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return new TomlWriter(bounds, description);
  }

  @Override
  public String toString() {
    return "TOML";
  }
}
