package dev.bytecodec.form.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.TreeNode;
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
record Pairs(List<Pair> all, int end, @Nullable FaultNode badKey, @Nullable FaultNode badValue) {
  /** A pair in its list, and its cursors at the root and one level below. */
  private static final long PAIR_BYTES = 46 + 2 * Branch.CURSOR_BYTES;

  /** Splits a form. The question mark of a query and blank lines at the end are no data. */
  static Pairs parse(String text, HeapBudget budget) {
    int end = endOfData(text);
    List<Pair> all = new ArrayList<>();
    FaultNode badValue = null;
    for (int from = text.startsWith("?") ? 1 : 0; from < end; ) {
      int to = find(text, '&', from, end);
      int equals = find(text, '=', from, to);
      TreeNode key = Escapes.decode(text, from, equals);
      if (key instanceof FaultNode fault) {
        return new Pairs(all, end, fault, null);
      }
      // The items of a list repeat their key, which is then kept once.
      String previous = all.isEmpty() ? "" : all.get(all.size() - 1).key;
      boolean repeated = previous.equals(key.text());
      Pair pair = new Pair(repeated ? previous : key.text(), from);
      long size =
          PAIR_BYTES
              + (repeated ? 0 : HeapBudget.sizeOf(pair.key))
              + Branch.CURSOR_BYTES * mostSteps(pair.key);
      if (equals < to) {
        TreeNode value = Escapes.decode(text, equals + 1, to);
        pair.fault = value instanceof FaultNode fault ? fault : null;
        pair.value = pair.fault == null ? value.text() : "";
        pair.quoted = text.startsWith("%", equals + 1);
        size +=
            HeapBudget.sizeOf(value.text()) + (pair.fault == null ? 0 : HeapBudget.sizeOf(value));
        badValue = badValue == null ? pair.fault : badValue;
      }
      if (from < to) {
        budget.spend(size, from);
        all.add(pair);
      }
      from = to + 1;
    }
    return new Pairs(all, end, null, badValue);
  }

  private static int endOfData(String text) {
    int end = text.length();
    for (int at = end - 1; at >= 0 && " \t\r\n".indexOf(text.charAt(at)) >= 0; at--) {
      end = text.charAt(at) == '\n' || text.charAt(at) == '\r' ? at : end;
    }
    return end;
  }

  /** Each step of a key has a cursor for as long as the steps after it are followed. */
  private static int mostSteps(String key) {
    int steps = 0;
    for (int i = 0; i < key.length(); i++) {
      steps += key.charAt(i) == '[' || key.charAt(i) == '.' ? 1 : 0;
    }
    return steps;
  }

  private static int find(String text, char wanted, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) != wanted) {
      at++;
    }
    return at;
  }
}
