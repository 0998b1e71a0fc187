package dev.bytecodec.internal.json.write;

import dev.bytecodec.internal.bytes.Scratch;
import dev.bytecodec.internal.bytes.Words;
import dev.bytecodec.internal.engine.JoiningWriter;
import dev.bytecodec.internal.json.name.JsonName;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;

/** The layout without white space. */
public final class CompactJsonWriter extends JsonWriter implements JoiningWriter {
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
    IntegerRuns.write(this, values);
    endSeq(values.length);
  }

  @Override
  public void writeLongs(long[] values) {
    beginSeq(values.length);
    IntegerRuns.write(this, values);
    endSeq(values.length);
  }

  @Override
  public void writeEmptySeq() {
    requireLevel();
    Words.putInt(room(Integer.BYTES), pos, '[' | ']' << 8);
    pos += 2;
  }

  @Override
  public void beginMapWith(Name first) {
    requireLevel();
    levelsLeft--;
    put(((JsonName) first).firstKey());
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
