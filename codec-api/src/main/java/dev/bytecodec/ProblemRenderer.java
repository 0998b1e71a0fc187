package dev.bytecodec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bytecodec.internal.bytes.WideEncoding;
import dev.bytecodec.internal.message.Excerpts;
import java.util.List;

/**
 * Prints problems as a compiler would, each with its line of the source and a caret:
 *
 * <pre>
 * order.json:3:12: expected an integer, found "2" (at $.items[0].qty)
 *     "qty": "2",
 *            ^
 * </pre>
 *
 * <p>A long line is cut to a window around the caret, and characters that would not show are
 * replaced. The output quotes the input, whatever the registry hides.
 */
public final class ProblemRenderer {
  private static final int BEFORE_CARET = 60;
  private static final int AFTER_CARET = 30;
  private static final String CUT = "...";

  private final String source;
  private int line = 1;
  private int column = 1;
  private int index;

  private ProblemRenderer(String source) {
    this.source = source.startsWith("\uFEFF") ? source.substring(1) : source;
  }

  /** Renders the problems of a document that was decoded from bytes, in any Unicode encoding. */
  public static String render(String name, byte[] source, List<Problem> problems) {
    WideEncoding wide = WideEncoding.detect(source, 0, source.length);
    return render(
        name,
        new String(wide == null ? source : wide.toUtf8(source, 0, source.length), UTF_8),
        problems);
  }

  /**
   * Renders the problems of a document, each ending in a line feed.
   *
   * @param name what to call the document, such as the name of its file
   */
  public static String render(String name, String source, List<Problem> problems) {
    ProblemRenderer renderer = new ProblemRenderer(source);
    StringBuilder text = new StringBuilder();
    for (Problem problem : problems) {
      text.append(name)
          .append(':')
          .append(problem.line())
          .append(':')
          .append(problem.column())
          .append(": ");
      text.append(problem.message())
          .append(" (at ")
          .append(Excerpts.shortenPath(problem.path()))
          .append(")\n");
      renderer.moveTo(problem);
      renderer.appendWindow(text);
    }
    return text.toString();
  }

  /** Problems come in order, so this goes on from the last one. */
  private void moveTo(Problem problem) {
    if (problem.line() < line || (problem.line() == line && problem.column() < column)) {
      line = 1;
      column = 1;
      index = 0;
    }
    while (index < source.length() && (line < problem.line() || column < problem.column())) {
      int c = source.codePointAt(index);
      index += Character.charCount(c);
      boolean endsLine = c == '\n' || (c == '\r' && !source.startsWith("\n", index));
      line += endsLine ? 1 : 0;
      column = endsLine ? 1 : column + 1;
    }
  }

  private void appendWindow(StringBuilder text) {
    int from = index;
    for (int n = 0; n < BEFORE_CARET && from > 0 && !isLineEnd(from - 1); n++) {
      from -= Character.charCount(source.codePointBefore(from));
    }
    int to = index;
    for (int n = 0; n < AFTER_CARET && to < source.length() && !isLineEnd(to); n++) {
      to += Character.charCount(source.codePointAt(to));
    }
    String before =
        (from > 0 && !isLineEnd(from - 1) ? CUT : "") + printable(source.substring(from, index));
    String after =
        printable(source.substring(index, to))
            + (to < source.length() && !isLineEnd(to) ? CUT : "");
    text.append(before).append(after).append('\n');
    text.append(" ".repeat(before.codePoints().map(ProblemRenderer::width).sum())).append("^\n");
  }

  private boolean isLineEnd(int at) {
    return source.charAt(at) == '\n' || source.charAt(at) == '\r';
  }

  private static String printable(String piece) {
    StringBuilder shown = new StringBuilder();
    piece
        .codePoints()
        .forEach(
            c -> shown.appendCodePoint(c == '\t' ? ' ' : Excerpts.isInvisible(c) ? 0xFFFD : c));
    return shown.toString();
  }

  /**
   * Returns the cells that a terminal gives a character: none for a combining mark, two for CJK and
   * emoji.
   */
  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || Character.isIdeographic(c);
    return wide ? 2 : 1;
  }
}
