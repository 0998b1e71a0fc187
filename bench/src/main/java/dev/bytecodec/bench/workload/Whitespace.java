package dev.bytecodec.bench.workload;

import java.io.ByteArrayOutputStream;

/** Changes the whitespace between the tokens of valid JSON, and changes no token. */
final class Whitespace {
  private Whitespace() {}

  static byte[] minify(byte[] json) {
    return layOut(json, false);
  }

  /** Puts each member and element on a line of its own, with two spaces for each level. */
  static byte[] indent(byte[] json) {
    return layOut(json, true);
  }

  private static byte[] layOut(byte[] json, boolean indent) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(json.length);
    boolean inString = false;
    boolean escaped = false;
    int depth = 0;
    for (byte b : json) {
      if (indent && !inString && (b == '}' || b == ']')) {
        newLine(out, --depth);
      }
      if (inString || (b != ' ' && b != '\n' && b != '\r' && b != '\t')) {
        out.write(b);
      }
      if (indent && !inString) {
        switch (b) {
          case '{', '[' -> newLine(out, ++depth);
          case ',' -> newLine(out, depth);
          case ':' -> out.write(' ');
          default -> {}
        }
      }
      if (b == '"' && !escaped) {
        inString = !inString;
      }
      escaped = b == '\\' && !escaped;
    }
    return out.toByteArray();
  }

  private static void newLine(ByteArrayOutputStream out, int depth) {
    out.write('\n');
    for (int i = 0; i < 2 * depth; i++) {
      out.write(' ');
    }
  }
}
