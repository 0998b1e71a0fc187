package dev.bytecodec.cbor.wire;

import dev.bytecodec.kit.binary.BinaryFormat;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;

/** Makes the readers and writers of CBOR. */
public final class CborFormat extends BinaryFormat {
  @Override
  public String name() {
    return "Cbor";
  }

  @Override
  public Class<CborReader> readerClass() {
    return CborReader.class;
  }

  @Override
  public Class<CborWriter> writerClass() {
    return CborWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    CborFormat.class.getModule().addExports(CborFormat.class.getPackageName(), generated);
  }

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return new CborReader(bytes, from, to, bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return new CborWriter(bounds);
  }

  @Override
  protected int putTextHead(int length, byte[] bytes, int at) {
    return Codes.putHead(Codes.TEXT, length, bytes, at);
  }

  @Override
  public String toString() {
    return "CBOR";
  }
}
