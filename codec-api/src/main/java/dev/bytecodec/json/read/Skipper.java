package dev.bytecodec.json.read;

import dev.bytecodec.bytes.OutOfLine;
import dev.bytecodec.json.name.JsonNameTable;

/** Consumes a value without building it, checking it as strictly as if it were read. */
final class Skipper extends OutOfLine {
  private static final int QUOTE_AND_COLON = '"' | ':' << 8;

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
   * As {@link JsonReader#skipUnknownEntries}. It stops at a key that is not plain, or stands apart
   * from its colon.
   */
  static boolean skipEntries(JsonReader in, JsonNameTable names, boolean afterValue) {
    int at = afterValue ? in.pos + 1 : in.pos;
    for (boolean any = false; ; any = true) {
      long word = in.word(at);
      if ((byte) word != '"') {
        at = Spaces.skip(in, at);
        word = in.word(at);
      }
      if ((byte) word != '"' || names.mayHave((int) word)) {
        return any;
      }
      int end = StringScanner.plainEnd(in, at + 1);
      if ((short) in.word(end) != QUOTE_AND_COLON) {
        return any;
      }
      in.pos = end + 2;
      skipValue(in);
      at = in.pos;
      if (at == in.limit || in.buf[at++] != ',') {
        return true;
      }
    }
  }

  private static void skipScalar(JsonReader in, int token) {
    if (token == '"') {
      StringScanner.skip(in);
    } else if (DigitWords.isDigit(token) || token == '-') {
      skipNumber(in);
    } else if (token == 't' || token == 'f') {
      in.readBoolean();
    } else if (!in.tryNull()) {
      throw JsonErrors.unexpected(in, in.pos, "a value");
    }
  }

  private static void skipNumber(JsonReader in) {
    int at = in.pos;
    long values = DigitWords.values(in, at);
    long others = DigitWords.others(values);
    boolean plain = DigitWords.startsWell(values, others);
    if (others == 0) {
      at += 8;
      values = DigitWords.values(in, at);
      others = DigitWords.others(values);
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
