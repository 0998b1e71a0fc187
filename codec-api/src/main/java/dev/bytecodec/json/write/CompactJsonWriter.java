package dev.bytecodec.json.write;

import dev.bytecodec.bytes.Scratch;
import dev.bytecodec.json.name.JsonName;
import dev.bytecodec.number.IntegerArrayWriter;
import dev.bytecodec.number.IntegerPrinter;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;

/** The layout without white space. */
public final class CompactJsonWriter extends JsonWriter implements IntegerArrayWriter {
  /**
   * So many integers of an array share one test for room. Each is followed by a comma, and the last
   * of those is taken back.
   */
  private static final int RUN = 128;

  CompactJsonWriter(Scratch scratch, Bounds bounds) {
    super(scratch, bounds);
  }

  @Override
  public void beginElement(int index) {
    if (index > 0) {
      put(',');
    }
  }

  @Override
  public void writeField(Name name, int index) {
    // Two calls, not a choice of arguments, so that each literal stays a constant.
    if (index > 0) {
      put(((JsonName) name).laterKey());
    } else {
      put(((JsonName) name).bareKey());
    }
  }

  @Override
  public void writeInts(int[] values) {
    beginSeq(values.length);
    for (int i = 0; i < values.length; ) {
      int end = i + Math.min(values.length - i, RUN);
      byte[] bytes = room(RUN * (IntegerPrinter.MAX_LENGTH + 1));
      int at = pos;
      for (; i < end; i++) {
        at = IntegerPrinter.print(values[i], bytes, at);
        bytes[at++] = ',';
      }
      pos = i == values.length ? at - 1 : at;
    }
    endSeq(values.length);
  }

  @Override
  public void writeLongs(long[] values) {
    beginSeq(values.length);
    for (int i = 0; i < values.length; ) {
      int end = i + Math.min(values.length - i, RUN);
      byte[] bytes = room(RUN * (IntegerPrinter.MAX_LENGTH + 1));
      int at = pos;
      for (; i < end; i++) {
        at = IntegerPrinter.print(values[i], bytes, at);
        bytes[at++] = ',';
      }
      pos = i == values.length ? at - 1 : at;
    }
    endSeq(values.length);
  }

  @Override
  void endKey() {
    put(':');
  }

  @Override
  void closeLevel(char bracket, int count) {
    levelsLeft++;
    put(bracket);
  }
}
