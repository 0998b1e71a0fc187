package dev.bytecodec.bench.contender;

import dev.bytecodec.Codec;

/** ByteCodec as it comes, which is strict JSON, on one form of the models. */
record ByteCodecContender(String name, Style style) implements Contender {
  @Override
  public Style style(Direction direction) {
    return style;
  }

  @Override
  public <T> Binding<T> bind(Class<T> type) {
    Codec<T> codec = REGISTRY.get(type);
    return new Binding<T>(codec::decode, codec::encode);
  }
}
