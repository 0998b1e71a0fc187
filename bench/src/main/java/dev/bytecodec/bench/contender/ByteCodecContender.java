package dev.bytecodec.bench.contender;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.Ignored;

/** ByteCodec as it comes, which is strict JSON, on one form of the models. */
record ByteCodecContender(String name, Style style) implements Contender {
  /** The models have the peers' annotations beside ours. */
  private static final CodecRegistry REGISTRY = Codecs.builder().onIgnored(Ignored.SILENT).build();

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
