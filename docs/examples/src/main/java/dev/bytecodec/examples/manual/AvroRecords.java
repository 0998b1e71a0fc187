package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.avro.annotation.AvroName;
import java.util.HexFormat;

/** A record in Avro, and its schema. */
final class AvroRecords {
  @AvroName("shop.Item")
  record Item(String sku, @Default("1") int quantity) {}

  public static void main(String[] args) {
    Codec<Item> codec = Codecs.builder().format(Avro.format()).build().get(Item.class);
    byte[] bytes = codec.encode(new Item("A-1", 2));
    System.out.println(HexFormat.of().formatHex(bytes) + " " + codec.decode(bytes));
    System.out.println(Avro.schemaOf(codec));
  }

  private AvroRecords() {}
}
