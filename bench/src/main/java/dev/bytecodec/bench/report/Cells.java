package dev.bytecodec.bench.report;

import com.google.errorprone.annotations.FormatMethod;
import dev.bytecodec.bench.check.Verdict;
import dev.bytecodec.bench.result.Figure;
import dev.bytecodec.bench.result.Series;
import dev.bytecodec.bench.result.Spread;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Spells the figures in the tables. */
public final class Cells {
  /** A case whose JIT worked for more than this share of the measurement had not warmed up. */
  private static final double STILL_COMPILING = 0.2;

  private Cells() {}

  /** Formats alike in every locale. */
  @FormatMethod
  public static String format(String pattern, Object... args) {
    return String.format(Locale.ROOT, pattern, args);
  }

  /** Spells a value with at least three significant digits. */
  public static String figure(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  /** Spells the median, and half the range as a share of it. */
  static String withSpread(Spread spread) {
    double share = (spread.most() - spread.least()) / 2 / spread.median();
    return figure(spread.median()) + (spread.count() > 1 ? format(" ±%.0f%%", 100 * share) : "");
  }

  /** Adds the verdict to a figure, so that no table shows a wrong result as if it were right. */
  static String marked(
      Series series, String contender, Optional<Spread> value, Function<Spread, String> spelling) {
    Verdict.Kind kind = series.verdict(contender).kind();
    if (kind == Verdict.Kind.FAILED) {
      return "failed";
    }
    return value.map(v -> spelling.apply(v) + (kind == Verdict.Kind.WRONG ? "\\*" : "")).orElse("");
  }

  /** Returns {@code ~} if the JIT was still at work on any of the contenders. */
  static String unsettled(Series series, String... contenders) {
    for (String contender : contenders) {
      if (series.spread(contender, Figure.COMPILING).map(Spread::median).orElse(0.0)
          > STILL_COMPILING) {
        return "\\~";
      }
    }
    return "";
  }
}
