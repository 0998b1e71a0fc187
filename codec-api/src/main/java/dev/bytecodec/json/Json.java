package dev.bytecodec.json;

import dev.bytecodec.internal.json.name.JsonName;
import dev.bytecodec.internal.json.name.JsonNameTable;
import dev.bytecodec.internal.json.name.PlainText;
import dev.bytecodec.internal.json.read.JsonInput;
import dev.bytecodec.internal.json.read.JsonReader;
import dev.bytecodec.internal.json.write.CompactJsonWriter;
import dev.bytecodec.internal.json.write.JsonWriter;
import dev.bytecodec.internal.json.write.KeptWriters;
import dev.bytecodec.internal.json.write.PrettyJsonWriter;
import dev.bytecodec.internal.json.write.StringPrinter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON, as RFC 8259 defines it.
 *
 * <p>Input is UTF-8 and is fully validated. A byte-order mark is skipped, and UTF-16 and UTF-32 are
 * detected and converted. Output is UTF-8, with only quotes, backslashes, control characters and
 * unpaired surrogates escaped. Instances are immutable.
 *
 * <pre>{@code
 * CodecRegistry pretty = Codecs.builder().format(Json.strict().pretty()).build();
 * }</pre>
 */
public final class Json implements Format {
  private static final Json STRICT = new Json(false, null);
  private static final Json LENIENT = new Json(true, null);

  private final boolean lenient;
  private final @Nullable String indent;

  private Json(boolean lenient, @Nullable String indent) {
    this.lenient = lenient;
    this.indent = indent;
  }

  /** Returns JSON that accepts nothing outside the standard, and writes no white space. */
  public static Json strict() {
    return STRICT;
  }

  /**
   * Returns JSON that also accepts line and block comments, as in Java, and a comma after the last
   * element or entry. It writes strict JSON. Input that has any of these is copied once, with
   * spaces in their place.
   */
  public static Json lenient() {
    return LENIENT;
  }

  /**
   * Returns this format, writing each element and field on a line of its own, two spaces a level.
   */
  public Json pretty() {
    return pretty("  ");
  }

  /**
   * Returns this format, writing each element and field on a line of its own. Lines end in LF, and
   * the last has no end.
   *
   * @param indent what each level adds to the start of a line
   * @throws IllegalArgumentException if the indent has anything but spaces and tabs
   */
  public Json pretty(String indent) {
    if (!indent.replace(" ", "").replace("\t", "").isEmpty()) {
      throw new IllegalArgumentException("an indent may hold only spaces and tabs");
    }
    return new Json(lenient, indent);
  }

  /** Returns whether comments and trailing commas are accepted. */
  public boolean isLenient() {
    return lenient;
  }

  @Override
  public String name() {
    return "Json";
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public Class<? extends WireReader> readerClass() {
    return JsonReader.class;
  }

  @Override
  public Class<? extends WireWriter> writerClass() {
    return indent == null ? CompactJsonWriter.class : PrettyJsonWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    Module self = Json.class.getModule();
    if (self.isNamed()) {
      self.addExports(readerClass().getPackageName(), generated);
      self.addExports(writerClass().getPackageName(), generated);
    }
  }

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    JsonReader strict = JsonInput.open(bytes, from, to, bounds);
    return lenient ? JsonInput.lenient(strict) : strict;
  }

  @Override
  public WireReader reader(String text, Bounds bounds) {
    JsonReader strict = JsonInput.open(text, bounds);
    return lenient ? JsonInput.lenient(strict) : strict;
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return JsonWriter.open(bounds, indent);
  }

  @Override
  public WireReader borrowReader(byte[] bytes, int from, int to, Bounds bounds) {
    return lenient ? reader(bytes, from, to, bounds) : JsonInput.borrow(bytes, from, to, bounds);
  }

  @Override
  public WireWriter borrowWriter(Bounds bounds) {
    return indent == null ? KeptWriters.borrow(bounds) : writer(bounds);
  }

  @Override
  public Name prepareName(String name) {
    return JsonName.of(
        PlainText.isPlain(name) ? PlainText.quoted(name) : StringPrinter.quoted(name));
  }

  @Override
  public NameTable prepareTable(Map<String, Integer> indexes) {
    return JsonNameTable.of(indexes);
  }

  @Override
  public String toString() {
    return (lenient ? "lenient" : "strict") + (indent == null ? " JSON" : " JSON, pretty");
  }
}
