package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import java.util.Optional;

/** A record, read and written. */
final class FirstCodec {
  record Item(String sku, int quantity, Optional<String> note) {}

  public static void main(String[] args) {
    Codec<Item> codec = Codecs.get(Item.class);
    Item item = codec.decode("{\"sku\":\"A-1\",\"quantity\":2}");
    System.out.println(item);
    System.out.println(codec.encodeToString(item));
  }

  private FirstCodec() {}
}
