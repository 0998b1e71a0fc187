package dev.bytecodec.msgpack.wire;

import dev.bytecodec.kit.binary.BinaryFormat;
import dev.bytecodec.kit.binary.Heads;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;

/** Makes the readers and writers of MessagePack. */
public final class MessagePackFormat extends BinaryFormat {
  @Override
  public String name() {
    return "MessagePack";
  }

  @Override
  public Class<MessagePackReader> readerClass() {
    return MessagePackReader.class;
  }

  @Override
  public Class<MessagePackWriter> writerClass() {
    return MessagePackWriter.class;
  }

  @Override
  public void exportTo(Module generated) {
    getClass().getModule().addExports(getClass().getPackageName(), generated);
  }

  @Override
  public WireReader reader(byte[] bytes, int from, int to, Bounds bounds) {
    return new MessagePackReader(bytes, from, to, bounds);
  }

  @Override
  public WireWriter writer(Bounds bounds) {
    return new MessagePackWriter(bounds);
  }

  @Override
  protected int putTextHead(int length, byte[] bytes, int at) {
    return Codes.putHead(Heads.TEXT, length, bytes, at);
  }

  @Override
  public String toString() {
    return name();
  }
}
