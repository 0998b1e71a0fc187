package dev.bytecodec.internal.json.stream;

/** Puts a JSON value on one line. */
public final class LineEnds {
  private LineEnds() {}

  /**
   * Removes each line end and the indent after it, in place, and returns the new size. In JSON they
   * can only be white space: that of a pretty printer, or of a raw value.
   */
  public static int remove(byte[] json, int size) {
    int kept = StreamPosition.lineEnd(json, 0, size);
    for (int at = kept; at < size; ) {
      while (at < size && json[at] >= 0 && json[at] <= ' ') {
        at++;
      }
      int end = StreamPosition.lineEnd(json, at, size);
      System.arraycopy(json, at, json, kept, end - at);
      kept += end - at;
      at = end;
    }
    return kept;
  }
}
