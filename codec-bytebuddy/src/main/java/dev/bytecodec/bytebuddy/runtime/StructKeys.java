package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.NameTable;
import java.util.List;

/**
 * The keys that one struct reads, for wording its failures.
 *
 * @param names the wire name of each field, by its index in the table
 * @param known the names of those that are decoded
 * @param table the names and aliases, as the format searches them
 */
public record StructKeys(List<String> names, List<String> known, NameTable table) {}
