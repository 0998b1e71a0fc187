package dev.bytecodec.avro.wire;

import dev.bytecodec.Codec;
import dev.bytecodec.avro.derive.AnnotationUses;
import dev.bytecodec.avro.derive.Deriver;
import dev.bytecodec.avro.layout.AvroKey;
import dev.bytecodec.avro.read.AvroReader;
import dev.bytecodec.avro.read.KeyTable;
import dev.bytecodec.avro.write.AvroWriter;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Avro in one framing, for a registry or for one type. */
public final class AvroFormat implements TypedFormat {
  private final Function<OwnSchema, Framing> framings;
  private final @Nullable Framing framing;
  private final AnnotationUses uses;

  /** Makes the format of a registry, given how to frame the documents of each type. */
  public AvroFormat(Function<OwnSchema, Framing> framings) {
    this(framings, null, new AnnotationUses());
  }

  private AvroFormat(
      Function<OwnSchema, Framing> framings, @Nullable Framing framing, AnnotationUses uses) {
    this.uses = uses;
    this.framings = framings;
    this.framing = framing;
  }

  /**
   * Returns the framing of a codec.
   *
   * @throws IllegalArgumentException if it is not for Avro
   */
  public static Framing framingOf(Codec<?> codec) {
    if (codec.format() instanceof AvroFormat avro) {
      return avro.framing();
    }
    throw new IllegalArgumentException(codec + " is not for Avro; build it with Avro.format()");
  }

  @Override
  public Format forType(String typeName, Description description) {
    AnnotationUses noted = new AnnotationUses();
    OwnSchema own = new OwnSchema(Deriver.derive(typeName, description, noted));
    return new AvroFormat(framings, framings.apply(own), noted);
  }

  @Override
  public Map<Class<?>, List<String>> ignoredAnnotations(Map<Class<?>, Class<?>> mixIns) {
    return uses.withoutEffect(mixIns);
  }

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return framing().reader(bytes, from, to, bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return framing().writer(bounds);
  }

  private Framing framing() {
    if (framing == null) {
      throw new UnsupportedOperationException("Avro needs the type of a document; use a Codec");
    }
    return framing;
  }

  @Override
  public String name() {
    return "Avro";
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public boolean declaresSizes() {
    return true;
  }

  @Override
  public Class<? extends WireReader> readerClass() {
    return AvroReader.class;
  }

  @Override
  public Class<? extends WireWriter> writerClass() {
    return AvroWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    AvroFormat.class.getModule().addExports(AvroReader.class.getPackageName(), generated);
    AvroFormat.class.getModule().addExports(AvroWriter.class.getPackageName(), generated);
  }

  @Override
  public Name prepareName(String name) {
    return new AvroKey(name.intern());
  }

  @Override
  public NameTable prepareTable(Map<String, Integer> indexes) {
    return new KeyTable(new HashMap<>(indexes));
  }

  @Override
  public String toString() {
    return name();
  }
}
