package dev.bytecodec.form.wire;

import dev.bytecodec.tree.Fault;
import dev.bytecodec.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a form, in order.
 *
 * @param end the index after the last pair
 * @param badKey why a key cannot be decoded, in which case the pairs stop before it
 * @param badValue why the first value that cannot be decoded cannot
 */
record Pairs(List<Pair> all, int end, @Nullable Fault badKey, @Nullable Fault badValue) {
  /** Splits a form. The question mark of a query and the last line end of a file are no data. */
  static Pairs parse(String text) {
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    List<Pair> all = new ArrayList<>();
    Fault badValue = null;
    for (int from = text.startsWith("?") ? 1 : 0; from < end; ) {
      int to = find(text, '&', from, end);
      int equals = find(text, '=', from, to);
      Node key = Escapes.decode(text, from, equals);
      if (key instanceof Fault fault) {
        return new Pairs(all, end, fault, null);
      }
      Pair pair = new Pair(key.text(), from);
      if (equals < to) {
        Node value = Escapes.decode(text, equals + 1, to);
        pair.fault = value instanceof Fault fault ? fault : null;
        pair.value = pair.fault == null ? value.text() : "";
        pair.quoted = text.startsWith("%", equals + 1);
        badValue = badValue == null ? pair.fault : badValue;
      }
      if (from < to) {
        all.add(pair);
      }
      from = to + 1;
    }
    return new Pairs(all, end, null, badValue);
  }

  private static int find(String text, char wanted, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) != wanted) {
      at++;
    }
    return at;
  }
}
