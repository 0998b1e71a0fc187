package dev.bytecodec.bench.report;

import com.google.errorprone.annotations.FormatMethod;
import dev.bytecodec.bench.report.Standing.Score;
import java.util.List;

/**
 * Draws the standings as SVG: bars that start at "level", on a logarithmic scale, so that a loss
 * points left and is as long as a win of the same size. It has no background, and its colours are
 * of a middle brightness that shows on white and on black.
 */
final class Chart {
  private static final String INK = "#777e87";
  private static final List<String> COLOURS = List.of("#2f81f7", "#d1720b", "#2da44e", "#a371f7");
  private static final double[] TICKS = {0.125, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 16};

  private static final int WIDTH = 860;
  private static final int LEFT = 240;
  private static final int RIGHT = 700;
  private static final int TOP = 84;
  private static final int BAR = 12;
  private static final int GAP = 10;

  private final StringBuilder svg = new StringBuilder();
  private final List<Standing> standings;
  private final List<Integer> jdks;
  private final double least;
  private final double most;

  private Chart(List<Standing> standings) {
    this.standings = standings;
    jdks = Standings.jdks(standings);
    List<Score> scores = standings.stream().flatMap(s -> s.scores().stream()).toList();
    least = scores.stream().mapToDouble(s -> s.ratio().least()).reduce(0.75, Math::min) / 1.05;
    most = scores.stream().mapToDouble(s -> s.ratio().most()).reduce(2, Math::max) * 1.05;
  }

  static String draw(List<Standing> standings) {
    return new Chart(standings.stream().filter(Standing::againstPeers).toList()).draw();
  }

  private String draw() {
    int rowHeight = jdks.size() * BAR + GAP;
    int bottom = TOP + standings.size() * rowHeight;
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " role='img' font-family='sans-serif' font-size='13' fill='%s'>",
        WIDTH, bottom + 26, INK);
    String title = "ByteCodec's speed divided by that of the fastest peer with the right result";
    add("<title>%s</title>", title);
    add("<text x='8' y='20' font-size='15' font-weight='bold'>%s</text>", title);
    legend();
    for (double tick : TICKS) {
      if (tick >= least && tick <= most) {
        gridLine(tick, bottom);
      }
    }
    for (int i = 0; i < standings.size(); i++) {
      row(standings.get(i), TOP + i * rowHeight);
    }
    return svg.append("</svg>\n").toString();
  }

  private void legend() {
    int x = 8;
    for (int jdk : jdks) {
      add("<rect x='%d' y='34' width='18' height='10' fill='%s'/>", x, colour(jdk));
      add("<text x='%d' y='44'>JDK %d</text>", x + 24, jdk);
      x += 90;
    }
    add("<path d='M%d 39h20' stroke='%s' stroke-width='1.5'/>", x, INK);
    add("<text x='%d' y='44'>range of the rounds</text>", x + 26);
    target(x + 180, 32, 14);
    add("<text x='%d' y='44'>target</text>", x + 190);
  }

  private void gridLine(double ratio, int bottom) {
    add(
        "<path d='M%.1f %dV%d' stroke='%s' stroke-opacity='%s'/>",
        x(ratio), TOP - 8, bottom, INK, ratio == 1 ? "1" : "0.25");
    String label = ratio == 1 ? "level" : Double.toString(ratio).replaceFirst("\\.0$", "") + "×";
    for (int y : new int[] {TOP - 14, bottom + 16}) {
      add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x(ratio), y, label);
    }
  }

  private void row(Standing standing, int top) {
    int height = jdks.size() * BAR;
    add(
        "<text x='%d' y='%d' text-anchor='end'>%s</text>",
        LEFT - 10, top + height / 2 + 4, standing.label());
    for (Score score : standing.scores()) {
      bar(score, top + jdks.indexOf(score.jdk()) * BAR);
    }
    Double target = standing.target();
    if (target != null) {
      target(x(target), top - 3, height + 5);
    }
  }

  private void bar(Score score, int top) {
    double end = x(score.ratio().median());
    String colour = colour(score.jdk());
    add(
        "<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s' fill-opacity='0.6'/>",
        Math.min(end, x(1)), top, Math.abs(end - x(1)), BAR - 1, colour);
    add(
        "<path d='M%.1f %.1fH%.1f' stroke='%s' stroke-width='1.5'/>",
        x(score.ratio().least()), top + (BAR - 1) / 2.0, x(score.ratio().most()), colour);
    add(
        "<text x='%d' y='%d' font-size='11' fill='%s'>%s × %s</text>",
        RIGHT + 10, top + BAR - 2, colour, Cells.figure(score.ratio().median()), score.rival());
  }

  private void target(double x, int top, int height) {
    add("<path d='M%.1f %dv%d' stroke='%s' stroke-width='3'/>", x, top, height, INK);
  }

  private String colour(int jdk) {
    return COLOURS.get(jdks.indexOf(jdk) % COLOURS.size());
  }

  private double x(double ratio) {
    return LEFT + (RIGHT - LEFT) * Math.log(ratio / least) / Math.log(most / least);
  }

  @FormatMethod
  private void add(String pattern, Object... args) {
    svg.append(Cells.format(pattern, args)).append('\n');
  }
}
