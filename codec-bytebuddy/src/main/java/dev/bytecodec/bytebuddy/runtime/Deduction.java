package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.Format;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says which variant of a union an object is, by the keys that it has. */
public final class Deduction {
  private final String typeName;
  private final NameIndex keys;

  /** For each key, a bit for each variant that has it. */
  private final long[] holders;

  private final int ifEmpty;
  private final int otherwise;

  /** Makes one from the keys of each variant, and the index of the default variant or -1. */
  public Deduction(Format format, String typeName, List<List<String>> signatures, int otherwise) {
    Map<String, Integer> indexes = new HashMap<>();
    long[] masks = new long[0];
    int keyless = otherwise;
    for (int variant = 0; variant < signatures.size(); variant++) {
      keyless = signatures.get(variant).isEmpty() && variant != otherwise ? variant : keyless;
      for (String key : signatures.get(variant)) {
        Integer known = indexes.putIfAbsent(key, indexes.size());
        masks = Arrays.copyOf(masks, indexes.size());
        masks[known != null ? known : masks.length - 1] |= 1L << variant;
      }
    }
    this.typeName = typeName;
    this.keys = NameIndex.of(format, indexes, Map.of());
    this.holders = masks;
    this.ifEmpty = keyless;
    this.otherwise = otherwise;
  }

  /** Returns the variant of the map at the mark, or a negative number, and returns to the mark. */
  public int choose(WireReader in, long start) {
    boolean more = in.beginMap();
    int variant = more ? otherwise : ifEmpty;
    for (long left = -1; more; more = in.nextEntry()) {
      int key = keys.findKey(in);
      left &= key >= 0 ? holders[key] : -1;
      if (Long.bitCount(left) == 1) {
        variant = Long.numberOfTrailingZeros(left);
        break;
      }
      Lookahead.skip(in);
    }
    in.rewind(start);
    return variant;
  }

  /** Returns why {@link #choose} found no variant. */
  public ReadFailure undecided(long start) {
    return new ReadFailure(ReadFailure.Reason.NO_VARIANT_MATCHED, start)
        .summary("the keys do not single out one variant of " + typeName);
  }
}
