package dev.bytecodec.toml.wire;

import dev.bytecodec.kit.MessageParts;
import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.spi.ReadFailure.Reason;

/** A place in the text of a document. It passes over space, comments and line ends. */
final class Scanner {
  /** What {@link #peek} returns after the last character. */
  static final int END = -1;

  final String text;
  int at;

  Scanner(String text) {
    this.text = text;
  }

  int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  /** Passes over a word if it comes next, and returns whether it did. */
  boolean take(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw unexpected("'" + word + "'");
    }
  }

  boolean takeLineEnd() {
    return take("\n") || take("\r\n");
  }

  void skipSpace() {
    while (peek() == ' ' || peek() == '\t') {
      at++;
    }
  }

  /** Passes over space, comments and line ends. */
  void skipLines() {
    do {
      skipToLineEnd();
    } while (takeLineEnd());
  }

  /** Passes over the rest of a line, which may have only a comment. */
  void endLine() {
    skipToLineEnd();
    if (peek() != END && !takeLineEnd()) {
      throw unexpected("the end of the line");
    }
  }

  private void skipToLineEnd() {
    skipSpace();
    if (take("#")) {
      while (isText(peek())) {
        at++;
      }
    }
  }

  /** Returns whether a character may stand as itself in a comment or a string. */
  static boolean isText(int c) {
    return c == '\t' || (c >= ' ' && c != 0x7F);
  }

  /** Returns the failure for what comes next. */
  ParseAborted unexpected(String expected) {
    return unexpected(expected, "");
  }

  /** As {@link #unexpected(String)}, with a remedy for when the character suggests none itself. */
  ParseAborted unexpected(String expected, String hint) {
    if (peek() == END) {
      return new ParseAborted(
          new FaultNode(Reason.END_OF_INPUT, "the input ends too early", at).expected(expected));
    }
    FaultNode fault = new FaultNode(Reason.SYNTAX, "", at).expected(expected);
    if (peek() == '\n' || text.startsWith("\r\n", at)) {
      return new ParseAborted(fault.found("the end of the line").hint(hint));
    }
    String remedy =
        switch (peek()) {
          case '\u00A0' -> "replace this no-break space with a plain one";
          case '\r' -> "end each line with LF or CRLF";
          default -> hint;
        };
    return new ParseAborted(
        fault.found(MessageParts.quote(Character.toString(text.codePointAt(at)))).hint(remedy));
  }

  /** Returns a fault that has found the text from an index up to this place. */
  FaultNode faultSince(int start, String summary) {
    return new FaultNode(Reason.SYNTAX, summary, start)
        .found(MessageParts.quote(text.substring(start, at)));
  }

  /** Returns the line and column of an index, in words. */
  String placeOf(int index) {
    int lineStart = text.lastIndexOf('\n', index - 1) + 1;
    int line = 1;
    for (int i = 0; i < lineStart; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return "line " + line + ", column " + (text.codePointCount(lineStart, index) + 1);
  }
}
