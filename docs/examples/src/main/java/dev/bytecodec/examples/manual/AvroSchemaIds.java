package dev.bytecodec.examples.manual;

import dev.bytecodec.CodecRegistry;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.avro.Avro;
import java.util.List;
import org.apache.avro.Schema;

/** A consumer reads what a producer wrote with an older schema. */
final class AvroSchemaIds {
  record OldItem(int count, String sku, boolean gift) {}

  record Item(String sku, @Alias("count") long quantity, @Default("EUR") String currency) {}

  public static void main(String[] args) {
    // A schema registry, in which the index of a schema is its id.
    List<Schema> schemas = List.of(Avro.schemaOf(OldItem.class), Avro.schemaOf(Item.class));
    CodecRegistry codecs =
        Codecs.builder().format(Avro.schemaIds(schemas::get, schemas::indexOf)).build();

    byte[] message = codecs.get(OldItem.class).encode(new OldItem(2, "A-1", true));
    System.out.println(codecs.get(Item.class).decode(message));
  }

  private AvroSchemaIds() {}
}
