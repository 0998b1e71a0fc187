package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeFormat;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Forms, in general or for documents of one type. */
public final class FormFormat extends TreeFormat implements TypedFormat {
  private final @Nullable TypeIndex model;

  /** Makes the format that a registry is given. */
  public FormFormat() {
    this(null);
  }

  private FormFormat(@Nullable TypeIndex model) {
    this.model = model;
  }

  @Override
  public Format forType(String typeName, Description description) {
    return new FormFormat(new TypeIndex(description, true));
  }

  private TypeIndex model() {
    return Objects.requireNonNull(model, "a form is read and written through forType");
  }

  @Override
  public String name() {
    return "Form";
  }

  @Override
  public Class<? extends WireReader> readerClass() {
    return FormReader.class;
  }

  @Override
  public Class<? extends WireWriter> writerClass() {
    return FormWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    FormFormat.class.getModule().addExports(FormFormat.class.getPackageName(), generated);
  }

  @Override
  protected TreeReader read(SourceText source, Bounds bounds) {
    return FormReader.of(source, model(), bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return new FormWriter(model(), bounds);
  }

  @Override
  public String toString() {
    return "forms";
  }
}
