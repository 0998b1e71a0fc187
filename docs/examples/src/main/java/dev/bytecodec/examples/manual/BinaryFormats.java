package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.cbor.Cbor;
import dev.bytecodec.msgpack.MessagePack;
import dev.bytecodec.spi.Format;
import java.util.HexFormat;
import java.util.List;

/** One type in two binary formats. */
final class BinaryFormats {
  record Item(String sku, int quantity) {}

  public static void main(String[] args) {
    for (Format format : List.of(Cbor.format(), MessagePack.format())) {
      Codec<Item> codec = Codecs.builder().format(format).build().get(Item.class);
      byte[] bytes = codec.encode(new Item("A-1", 2));
      System.out.println(HexFormat.of().formatHex(bytes) + " " + codec.decode(bytes));
    }
  }

  private BinaryFormats() {}
}
