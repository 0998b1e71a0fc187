package dev.bytecodec.bytebuddy.runtime;

import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.Violation;
import dev.bytecodec.spi.WireReader;
import org.jspecify.annotations.Nullable;

/**
 * The two keys of an object that belong to one field: that of its content, and that of the tag
 * which names its variant.
 *
 * @param keys the field's name and aliases as {@link #CONTENT}, and the tag's key as {@link #TAG}
 * @param tags the variants of the field's type
 * @param name the field's name
 * @param required whether the content must be there
 * @param ifNull how a constraint refuses null content, if one does
 */
public record SiblingKeys(
    NameIndex keys, TagFinder tags, String name, boolean required, @Nullable Violation ifNull) {
  /** The index of the content's key. */
  public static final int CONTENT = 0;

  /** The index of the tag's key. */
  public static final int TAG = 1;

  /**
   * Finds the tag of the next object, and returns its variant with the reader before the content.
   * If the content is absent or null, and may be, the tag does not matter: the result is negative,
   * and the object is consumed. Of a repeated key, the last counts.
   */
  public int seekContent(WireReader in) {
    long start = in.mark();
    int variant = tags.ifAbsent();
    Long tagMark = null;
    Long nullMark = null;
    int content = -1;
    int index = 0;
    for (boolean more = in.beginMap(); more; more = in.nextEntry(), index++) {
      int key = keys.findKey(in);
      if (key == TAG) {
        tagMark = in.mark();
        variant = tags.consume(in);
        continue;
      }
      if (key == CONTENT) {
        content = index;
        nullMark = in.peek() == ValueKind.NULL ? in.mark() : null;
      }
      Lookahead.skip(in);
    }
    if (content < 0 && required) {
      throw ReadFaults.missing(in.endMark(), name);
    }
    if (nullMark != null && ifNull != null) {
      throw Checks.nullRefused(ifNull, nullMark);
    }
    if (content < 0 || nullMark != null) {
      return TagFinder.ABSENT;
    }
    if (variant < 0) {
      throw tagMark == null ? tags.missing(in) : tags.wrongTagAt(in, tagMark);
    }
    // A reader such as Avro's cannot go on from a mark inside an object that it has left.
    in.rewind(start);
    in.beginMap();
    in.skipKey();
    for (int i = 0; i < content; i++) {
      Lookahead.skip(in);
      in.nextEntry();
      in.skipKey();
    }
    return variant;
  }

  /** Skips the entries that follow the content. */
  public static void skipRest(WireReader in) {
    while (in.nextEntry()) {
      in.skipKey();
      Lookahead.skip(in);
    }
  }
}
