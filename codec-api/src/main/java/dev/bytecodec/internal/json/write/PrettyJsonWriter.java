package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;
import java.nio.charset.StandardCharsets;

/**
 * The layout with a line for each element and entry. An empty array or object stays on its line.
 */
public final class PrettyJsonWriter extends JsonWriter {
  private final byte[] indent;

  /** Makes an empty writer that adds the given spaces or tabs for each level. */
  PrettyJsonWriter(Scratch scratch, Bounds bounds, String indent) {
    super(scratch, bounds);
    this.indent = indent.getBytes(StandardCharsets.US_ASCII);
  }

  @Override
  public void beginElement(int index) {
    if (index > 0) {
      put(',');
    }
    newLine();
  }

  @Override
  public void writeField(Name name, int index) {
    beginElement(index);
    writeName(name);
    endKey();
  }

  @Override
  void endKey() {
    put(':');
    put(' ');
  }

  @Override
  void closeLevel(char bracket, int count) {
    levelsLeft++;
    if (count > 0) {
      newLine();
    }
    put(bracket);
  }

  private void newLine() {
    put('\n');
    for (int level = maxDepth() - levelsLeft; level > 0; level--) {
      put(indent);
    }
  }
}
