package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.SourceText;
import dev.bytecodec.kit.tree.TreeFormat;
import dev.bytecodec.kit.tree.TreeReader;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** XML, in general or for documents of one type. */
public final class XmlFormat extends TreeFormat implements TypedFormat {
  private final boolean pretty;
  private final @Nullable Layout layout;

  /** Makes a format that a registry is given. */
  public XmlFormat(boolean pretty) {
    this(pretty, null);
  }

  private XmlFormat(boolean pretty, @Nullable Layout layout) {
    this.pretty = pretty;
    this.layout = layout;
  }

  @Override
  public Format forType(String typeName, Description description) {
    return new XmlFormat(pretty, new Layout(typeName, description));
  }

  @Override
  public Map<Class<?>, List<String>> ignoredAnnotations(Map<Class<?>, Class<?>> mixIns) {
    return IgnoredAnnotations.in(layout(), mixIns);
  }

  private Layout layout() {
    return Objects.requireNonNull(layout, "XML is read and written through forType");
  }

  @Override
  public String name() {
    return "Xml";
  }

  @Override
  public Class<? extends WireReader> readerClass() {
    return XmlReader.class;
  }

  @Override
  public Class<? extends WireWriter> writerClass() {
    return XmlWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    XmlFormat.class.getModule().addExports(XmlFormat.class.getPackageName(), generated);
  }

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return XmlReader.of(bytes, from, to, layout(), bounds);
  }

  @Override
  protected TreeReader read(SourceText source, Bounds bounds) {
    return XmlReader.of(source, layout(), bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return new XmlWriter(layout(), pretty, bounds);
  }

  @Override
  public String toString() {
    return "XML";
  }
}
