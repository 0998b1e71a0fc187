package dev.bytecodec.internal.message;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelled one most likely meant. */
public final class Suggestions {
  /** What to say of a name that differs only in case. */
  public static final String CASE_MATTERS = "case matters, unless the type has @IgnoreCase";

  private static final int MAX_LENGTH = 64;

  private Suggestions() {}

  /** Returns "did you mean …?" with the nearest name, or the empty string if none is near. */
  public static String didYouMean(String found, List<String> names) {
    String nearest = nearest(found, names);
    if (nearest == null) {
      return "";
    }
    String question = "did you mean " + Excerpts.quoteWhole(nearest) + "?";
    return nearest.equalsIgnoreCase(found) ? question + " (" + CASE_MATTERS + ")" : question;
  }

  /**
   * Returns the nearest name within one slip for every three letters, or null. Case and separators
   * are no slips.
   */
  public static @Nullable String nearest(String found, List<String> names) {
    if (found.length() > MAX_LENGTH) {
      return null;
    }
    String wanted = fold(found);
    String nearest = null;
    int fewest = wanted.length() / 3 + 1;
    for (String name : names) {
      String folded = fold(name);
      int slips =
          Math.abs(folded.length() - wanted.length()) >= fewest ? fewest : distance(wanted, folded);
      if (slips < fewest) {
        fewest = slips;
        nearest = name;
      }
    }
    return nearest;
  }

  private static String fold(String name) {
    return name.replace("_", "").replace("-", "").strip().toLowerCase(Locale.ROOT);
  }

  /** Counts the letters to add, drop, change or swap with a neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
