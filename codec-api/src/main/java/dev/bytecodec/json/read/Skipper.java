package dev.bytecodec.json.read;

/** Consumes a value without building it, checking it as strictly as if it were read. */
final class Skipper {
  private Skipper() {}

  static void skipValue(JsonReader in) {
    switch (in.token()) {
      case '"' -> StringScanner.skip(in);
      case '{' -> skipObject(in);
      case '[' -> skipArray(in);
      case 't', 'f' -> in.readBoolean();
      case 'n' -> in.tryNull();
      case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> in.pos = ExactNumbers.end(in);
      default -> throw JsonErrors.unexpected(in, in.pos, "a value");
    }
  }

  private static void skipObject(JsonReader in) {
    for (boolean more = in.beginMap(); more; more = in.nextEntry()) {
      in.skipKey();
      skipValue(in);
    }
  }

  private static void skipArray(JsonReader in) {
    for (boolean more = in.beginSeq(); more; more = in.nextElement()) {
      skipValue(in);
    }
  }
}
