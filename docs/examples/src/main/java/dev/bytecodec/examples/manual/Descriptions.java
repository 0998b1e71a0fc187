package dev.bytecodec.examples.manual;

import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import java.util.Map;
import java.util.Optional;

/** Walking the description of a record. */
final class Descriptions {
  record Item(@Rename("id") String sku, Optional<Integer> quantity) {}

  public static void main(String[] args) {
    Description description = Codecs.get(Item.class).describe();
    for (Map.Entry<String, WireType> named : description.definitions().entrySet()) {
      for (WireField field : named.getValue().fields()) {
        String mark = field.isRequired() ? "" : "?";
        System.out.println(named.getKey() + "." + field.name() + mark + ": " + field.type().kind());
      }
    }
  }

  private Descriptions() {}
}
