package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.NameTable;
import dev.bytecodec.spi.WireReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the index of a key or name in the input. Some of the names may match in any case.
 *
 * @param table the names as they are
 * @param folded those that match in any case, in small letters
 */
public record NameIndex(NameTable table, Map<String, Integer> folded) {
  /** Returns the names, of which the second map holds those that match in any case. */
  public static NameIndex of(
      Format format, Map<String, Integer> exact, Map<String, Integer> caseless) {
    Map<String, Integer> folded = new HashMap<>();
    for (Map.Entry<String, Integer> name : caseless.entrySet()) {
      Integer rival = folded.put(fold(name.getKey()), name.getValue());
      if (rival != null && !rival.equals(name.getValue())) {
        folded.put(fold(name.getKey()), NameTable.UNKNOWN);
      }
    }
    return new NameIndex(format.prepareTable(exact), folded);
  }

  /** Reads a key and returns its index, or {@link NameTable#UNKNOWN}. */
  public int findKey(WireReader in) {
    long mark = in.mark();
    int index = in.findKey(table);
    if (index >= 0 || folded.isEmpty()) {
      return index;
    }
    in.rewind(mark);
    return folded.getOrDefault(fold(in.readKeyLabel()), NameTable.UNKNOWN);
  }

  /** Reads text and returns its index, or {@link NameTable#UNKNOWN}. */
  public int findName(WireReader in) {
    long mark = in.mark();
    int index = in.findName(table);
    if (index >= 0 || folded.isEmpty()) {
      return index;
    }
    in.rewind(mark);
    return folded.getOrDefault(fold(in.readString()), NameTable.UNKNOWN);
  }

  /** Returns whether the next value is a map with any of these keys, and consumes nothing. */
  public boolean anyInMap(WireReader in) {
    long start = in.mark();
    boolean found = seek(in);
    in.rewind(start);
    return found;
  }

  /**
   * Opens a map and goes to the value of the first of these keys, or past the map's end and returns
   * false. An exact match goes before one that comes earlier in another case.
   */
  boolean seek(WireReader in) {
    long start = in.mark();
    if (seek(in, true)) {
      return true;
    }
    if (!folded.isEmpty()) {
      in.rewind(start);
    }
    return !folded.isEmpty() && seek(in, false);
  }

  private boolean seek(WireReader in, boolean exactly) {
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      if ((exactly ? in.findKey(table) : findKey(in)) >= 0) {
        return true;
      }
      Lookahead.skip(in);
    }
    return false;
  }

  /** Returns whether a key of a map would be read as one of these. */
  boolean foldsTo(String key) {
    return !folded.isEmpty() && folded.getOrDefault(fold(key), NameTable.UNKNOWN) >= 0;
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
