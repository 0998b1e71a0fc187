package dev.bytecodec.internal.json.read;

import dev.bytecodec.internal.bytes.OutOfLine;

/** Consumes a value without building it, checking it as strictly as if it were read. */
final class Skipper extends OutOfLine {
  private Skipper() {}

  static void skipValue(JsonReader in) {
    int token = in.token();
    if (token == '{' || token == '[') {
      skipContainer(in);
    } else {
      skipScalar(in, token);
    }
  }

  /**
   * Skips the entry whose key's content starts at an index, if that is plain and right before its
   * colon.
   */
  static boolean skipEntry(JsonReader in, int from) {
    int colon = StringScanner.closingQuote(in, from) + 1;
    if (colon <= 0 || colon == in.limit || in.buf[colon] != ':') {
      return false;
    }
    in.pos = colon + 1;
    skipValue(in);
    return true;
  }

  private static void skipScalar(JsonReader in, int token) {
    if (token == '"') {
      StringScanner.skip(in);
    } else if (DigitWords.isDigit(token) || token == '-') {
      skipNumber(in);
    } else if ((token - 't') * (token - 'f') == 0) {
      // The product tests for both bytes in one branch, since the processor cannot guess which
      // comes.
      in.readBoolean();
    } else if (!in.tryNull()) {
      throw JsonErrors.unexpected(in, in.pos, "a value");
    }
  }

  /**
   * Passes up to 15 digits, or a fraction within one word. {@link ExactNumbers} checks the rest.
   */
  private static void skipNumber(JsonReader in) {
    int at = in.pos;
    long values = DigitWords.values(in, at);
    long others = DigitWords.others(values);
    boolean plain = DigitWords.startsWell(values, others);
    if (others == 0) {
      at += 8;
      values = DigitWords.values(in, at);
      others = DigitWords.others(values);
    } else if ((byte) (values >>> DigitWords.bitsBefore(others)) == DigitWords.POINT) {
      long point = Long.lowestOneBit(others);
      others ^= point;
      plain &= (others & (point << 8)) == 0;
    }
    int bits = DigitWords.bitsBefore(others);
    in.pos =
        plain && others != 0 && DigitWords.endsNumber(values, bits)
            ? at + (bits >>> 3)
            : ExactNumbers.end(in);
  }

  /**
   * A bit for each open level tells an object from an array; it recurses only when those run out.
   */
  private static void skipContainer(JsonReader in) {
    long objects = 0;
    int depth = 0;
    while (true) {
      int token = in.token();
      boolean opened = false;
      if (token != '{' && token != '[') {
        skipScalar(in, token);
      } else if (depth == Long.SIZE) {
        skipContainer(in);
      } else if (in.open(token == '{' ? '}' : ']')) {
        objects = (objects << 1) | (token == '{' ? 1 : 0);
        depth++;
        opened = true;
      }
      while (!opened && depth > 0 && !in.next((objects & 1) != 0 ? '}' : ']')) {
        objects >>>= 1;
        depth--;
      }
      if (depth == 0) {
        return;
      }
      if ((objects & 1) != 0) {
        in.skipKey();
      }
    }
  }
}
