package dev.bytecodec.bench.contender;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;

/** ByteCodec as it comes: strict JSON, on records. */
final class ByteCodecContender implements Contender {
  @Override
  public String name() {
    return Contenders.SUBJECT;
  }

  @Override
  public Style style(Direction direction) {
    return Style.RECORDS;
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    Codec<T> codec = Codecs.get(type);
    return new Binding<T>(codec::decode, codec::encode);
  }
}
