package dev.bytecodec.toml.wire;

import dev.bytecodec.tree.CodePoints;
import java.util.Arrays;
import org.tomlj.internal.TomlLexer;
import org.tomlj.internal.antlr.v4.runtime.CharStreams;
import org.tomlj.internal.antlr.v4.runtime.Token;

/**
 * Makes each run of blank and comment lines one line of spaces, which moves no other character.
 * TomlJ's time grows with the square of such a run or faster, and a commented file has long ones.
 * Only its own lexer knows for certain which lines are inside strings.
 */
final class Gaps {
  private Gaps() {}

  static String close(String text) {
    TomlLexer lexer = new TomlLexer(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    CodePoints codePoints = new CodePoints(text);
    char[] closed = text.toCharArray();
    // The index up to which the gap is spaces, or -1 until a line has ended.
    int blankTo = -1;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      // The numbers of the types would be compiled in, and differ between TomlJ's versions.
      String type = lexer.getVocabulary().getSymbolicName(token.getType());
      if ("NewLine".equals(type) && blankTo < 0) {
        blankTo = codePoints.indexAfter(token.getStopIndex() + 1);
      } else if ("NewLine".equals(type)) {
        int lineEnd = codePoints.indexAfter(token.getStartIndex());
        Arrays.fill(closed, blankTo, lineEnd, ' ');
        blankTo = lineEnd;
      } else if (!"Comment".equals(type) && !"WS".equals(type)) {
        blankTo = -1;
      }
    }
    return new String(closed);
  }
}
