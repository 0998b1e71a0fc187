package dev.bytecodec.spi;

import dev.bytecodec.internal.message.Excerpts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The keys and indexes that lead from the root of a document to one value. It is immutable. */
public final class DocumentPath {
  /** The path of the whole document. */
  public static final DocumentPath ROOT = new DocumentPath(null, null, 0);

  private final @Nullable DocumentPath parent;
  private final @Nullable String key;
  private final int index;

  private DocumentPath(@Nullable DocumentPath parent, @Nullable String key, int index) {
    this.parent = parent;
    this.key = key;
    this.index = index;
  }

  /** Returns the path of the value under a key of this map. */
  public DocumentPath key(String key) {
    return new DocumentPath(this, key, 0);
  }

  /** Returns the path of an element of this sequence. */
  public DocumentPath index(int index) {
    return new DocumentPath(this, null, index);
  }

  /**
   * Returns the path as in {@code $.items[2].sku}. A key with anything but letters, digits and
   * {@code _-$@} stands quoted in brackets: {@code $["unit price"]}.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("$");
    for (DocumentPath step : steps()) {
      if (step.key == null) {
        text.append('[').append(step.index).append(']');
      } else if (isPlain(step.key)) {
        text.append('.').append(step.key);
      } else {
        text.append('[').append(Excerpts.quoteWhole(step.key)).append(']');
      }
    }
    return text.toString();
  }

  /** Returns the path as a JSON Pointer (RFC 6901), as in {@code /items/2/sku}. */
  public String toPointer() {
    StringBuilder text = new StringBuilder();
    for (DocumentPath step : steps()) {
      text.append('/')
          .append(step.key == null ? step.index : step.key.replace("~", "~0").replace("/", "~1"));
    }
    return text.toString();
  }

  /** Returns this path with each key replaced. The function is called from the root down. */
  public DocumentPath mapKeys(UnaryOperator<String> replacement) {
    DocumentPath path = ROOT;
    for (DocumentPath step : steps()) {
      path = step.key == null ? path.index(step.index) : path.key(replacement.apply(step.key));
    }
    return path;
  }

  private Iterable<DocumentPath> steps() {
    Deque<DocumentPath> steps = new ArrayDeque<>();
    for (DocumentPath step = this; step.parent != null; step = step.parent) {
      steps.addFirst(step);
    }
    return steps;
  }

  private static boolean isPlain(String key) {
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if (!Character.isLetterOrDigit(c) && "_-$@".indexOf(c) < 0) {
        return false;
      }
    }
    return !key.isEmpty();
  }
}
