package dev.bytecodec.bench.handwritten;

/** Steps over the value of an unknown key, checking it like the rest. */
final class Skipper {
  private static final int MAX_DEPTH = 500;
  private static final Literal NULL = Literal.of("null");

  private Skipper() {}

  static void skip(Cursor in) {
    skip(in, 0);
  }

  private static void skip(Cursor in, int depth) {
    switch (in.peek()) {
      case '{' -> skipMembers(in, '}', depth + 1);
      case '[' -> skipMembers(in, ']', depth + 1);
      case '"' -> Strings.read(in);
      case 't', 'f' -> in.readBoolean();
      default -> {
        if (!in.take(NULL)) {
          Numbers.readToken(in);
        }
      }
    }
  }

  private static void skipMembers(Cursor in, char close, int depth) {
    if (depth > MAX_DEPTH) {
      throw in.refuse("Nested too deeply");
    }
    in.at++;
    if (in.take(close)) {
      return;
    }
    do {
      if (close == '}') {
        Strings.read(in);
        in.expect(':');
      }
      skip(in, depth);
    } while (in.more(close));
  }
}
