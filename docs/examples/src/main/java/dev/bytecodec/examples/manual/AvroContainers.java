package dev.bytecodec.examples.manual;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.avro.Avro;
import dev.bytecodec.avro.AvroFileWriter;
import dev.bytecodec.avro.AvroFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;
import org.apache.avro.file.CodecFactory;

/** A container file, written and read. */
final class AvroContainers {
  record Item(String sku, int quantity) {}

  public static void main(String[] args) {
    Codec<Item> codec = Codecs.builder().format(Avro.format()).build().get(Item.class);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (AvroFileWriter<Item> out = AvroFiles.writer(codec, file, CodecFactory.deflateCodec(6))) {
      out.write(new Item("A-1", 2));
      out.write(new Item("B-7", 1));
    }
    try (Stream<Item> items = AvroFiles.read(codec, new ByteArrayInputStream(file.toByteArray()))) {
      items.forEach(System.out::println);
    }
  }

  private AvroContainers() {}
}
