package dev.bytecodec.avro.read;

import dev.bytecodec.spi.NameTable;
import java.util.Map;

/** Names with their indexes. The names that are looked up come from a layout, with hashes ready. */
public record KeyTable(Map<String, Integer> indexes) implements NameTable {
  int find(String key) {
    return indexes.getOrDefault(key, UNKNOWN);
  }
}
