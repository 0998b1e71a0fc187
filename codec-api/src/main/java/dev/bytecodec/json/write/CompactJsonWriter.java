package dev.bytecodec.json.write;

import dev.bytecodec.bytes.Scratch;
import dev.bytecodec.json.name.JsonName;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.Name;

/** The layout without white space. */
public final class CompactJsonWriter extends JsonWriter {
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
  void endKey() {
    put(':');
  }

  @Override
  void closeLevel(char bracket, int count) {
    levelsLeft++;
    put(bracket);
  }
}
