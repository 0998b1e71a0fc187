package dev.bytecodec.kit.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.Name;
import dev.bytecodec.spi.NameTable;
import java.util.Arrays;
import java.util.Map;

/**
 * A binary format whose reader is a {@link BinaryReader} and whose writer a {@link BinaryWriter}.
 * It prepares the names that those two need, and they work with no other format's.
 */
public abstract class BinaryFormat implements Format {
  /** For subclasses. */
  protected BinaryFormat() {}

  /**
   * Writes the head of text of so many bytes, as {@link BinaryWriter#putHead} does, and returns the
   * index after it. It may overwrite {@link Heads#MAX_LENGTH} bytes.
   */
  protected abstract int putTextHead(int length, byte[] bytes, int at);

  @Override
  public final boolean isText() {
    return false;
  }

  @Override
  public final boolean declaresSizes() {
    return true;
  }

  @Override
  public final Name prepareName(String name) {
    byte[] utf8 = name.getBytes(UTF_8);
    byte[] item = new byte[Heads.MAX_LENGTH + utf8.length];
    int from = putTextHead(utf8.length, item, 0);
    System.arraycopy(utf8, 0, item, from, utf8.length);
    return BinaryName.of(Arrays.copyOf(item, from + utf8.length));
  }

  @Override
  public final NameTable prepareTable(Map<String, Integer> indexes) {
    return BinaryNameTable.of(indexes);
  }
}
