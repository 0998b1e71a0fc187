package dev.bytecodec.tck;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.spi.Format;
import dev.bytecodec.value.Value;

/** Stands in where a format has no peer: the format itself converts, by way of a {@link Value}. */
final class OwnPeer implements Peer {
  private final Codec<Value> jsonTrees = Codecs.get(Value.class);
  private final Codec<Value> ownTrees;

  OwnPeer(Format format) {
    this.ownTrees = Codecs.builder().format(format).build().get(Value.class);
  }

  @Override
  public byte[] write(String json, Codec<?> codec) {
    return ownTrees.encode(jsonTrees.decode(json));
  }

  @Override
  public String read(byte[] document, Codec<?> codec) {
    return jsonTrees.encodeToString(ownTrees.decode(document));
  }
}
