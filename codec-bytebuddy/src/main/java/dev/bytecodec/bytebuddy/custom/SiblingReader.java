package dev.bytecodec.bytebuddy.custom;

import dev.bytecodec.bytebuddy.runtime.Checks;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.Problems;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.Violation;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads one field out of a whole object, as the variant that another of its keys names. It goes
 * over the object once for the tag, which may come last, and once more for the content.
 */
public final class SiblingReader extends Binding {
  private static final int NONE = -1;

  private final TagBinding variants;
  private final List<String> names;
  private final boolean ignoresCase;
  private final boolean required;
  private final Constraint[] constraints;
  private final @Nullable Violation ifNull;

  /** Makes the reader of a field with these names and rules. */
  public SiblingReader(
      TagBinding variants,
      List<String> names,
      boolean ignoresCase,
      boolean required,
      List<Constraint> constraints,
      @Nullable Violation ifNull) {
    this.variants = variants;
    this.names = names;
    this.ignoresCase = ignoresCase;
    this.required = required;
    this.constraints = constraints.toArray(new Constraint[0]);
    this.ifNull = ifNull;
  }

  @Override
  public @Nullable Object read(WireReader in) {
    long start = in.mark();
    TagBinding.Variant variant = variants.fallback();
    Long tagMark = null;
    Long nullMark = null;
    int content = NONE;
    int index = 0;
    for (boolean more = in.beginMap(); more; more = in.nextEntry(), index++) {
      String key = in.readKeyLabel();
      if (matches(key, variants.key)) {
        tagMark = in.mark();
        variant = variants.readTag(in);
        continue;
      }
      if (isContent(key)) {
        content = index;
        nullMark = in.peek() == ValueKind.NULL ? in.mark() : null;
      }
      Lookahead.skip(in);
    }
    if (content == NONE && (required || ifNull != null)) {
      throw ReadFaults.missing(in.endMark(), names.get(0));
    }
    if (nullMark != null && ifNull != null) {
      throw Checks.nullRefused(ifNull, nullMark);
    }
    if (content == NONE || nullMark != null) {
      return null;
    }
    if (variant == null) {
      throw tagMark != null
          ? variants.wrongTag(in, tagMark)
          : ReadFaults.missing(in.endMark(), variants.key)
              .hint("it names the variant: " + Excerpts.oneOf(variants.expected));
    }
    in.rewind(start);
    int failures = Problems.count(in);
    try {
      return readEntry(in, content, variant);
    } catch (ReadFailure failure) {
      throw Problems.complete(failure, in, start, failures);
    }
  }

  private @Nullable Object readEntry(WireReader in, int wanted, TagBinding.Variant variant) {
    Object value = null;
    int index = 0;
    for (boolean more = in.beginMap(); more; more = in.nextEntry(), index++) {
      in.skipKey();
      if (index == wanted) {
        long mark = in.mark();
        value = Objects.requireNonNull(variants.readContent(variant, in));
        Checks.apply(value, in, mark, constraints);
      } else {
        Lookahead.skip(in);
      }
    }
    return value;
  }

  private boolean isContent(String key) {
    for (String name : names) {
      if (matches(key, name)) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(String key, String name) {
    return ignoresCase ? key.equalsIgnoreCase(name) : key.equals(name);
  }
}
