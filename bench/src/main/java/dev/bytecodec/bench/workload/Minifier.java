package dev.bytecodec.bench.workload;

import java.util.Arrays;

/** Removes the whitespace between the tokens of valid JSON, and changes no token. */
final class Minifier {
  private Minifier() {}

  static byte[] minify(byte[] json) {
    byte[] out = new byte[json.length];
    int size = 0;
    boolean inString = false;
    boolean escaped = false;
    for (byte b : json) {
      if (inString || (b != ' ' && b != '\n' && b != '\r' && b != '\t')) {
        out[size++] = b;
      }
      if (b == '"' && !escaped) {
        inString = !inString;
      }
      escaped = b == '\\' && !escaped;
    }
    return Arrays.copyOf(out, size);
  }
}
