package dev.bytecodec.bench.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Lays cases out as a Markdown table, padded so that it also reads well in a terminal. */
final class Table {
  private Table() {}

  /**
   * Returns a table with a row per workload and a column per contender; "-" where there is no case.
   */
  static String of(List<Case> cases, List<String> contenders, Function<Case, String> cell) {
    List<String> columns =
        contenders.stream()
            .filter(name -> cases.stream().anyMatch(c -> c.contender.equals(name)))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("workload", columns, name -> name));
    for (String workload : cases.stream().map(c -> c.workload).distinct().toList()) {
      rows.add(
          row(
              workload,
              columns,
              name ->
                  cases.stream()
                      .filter(c -> c.workload.equals(workload) && c.contender.equals(name))
                      .findFirst()
                      .map(cell)
                      .orElse("-")));
    }
    return render(rows);
  }

  private static List<String> row(
      String head, List<String> columns, Function<String, String> cell) {
    List<String> row = new ArrayList<>(List.of(head));
    row.addAll(columns.stream().map(cell).toList());
    return row;
  }

  /** Returns the table of these rows, of which the first is the head. */
  static String render(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder("|");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(' ').append(i == 0 ? row.get(i) + padding : padding + row.get(i)).append(" |");
      }
      lines.add(line.toString());
    }
    StringBuilder rule = new StringBuilder("|");
    for (int i = 0; i < widths.length; i++) {
      rule.append("-".repeat(widths[i] + 1)).append(i == 0 ? "-|" : ":|");
    }
    lines.add(1, rule.toString());
    return String.join("\n", lines);
  }
}
