package dev.bytecodec.bytebuddy.custom;

import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.Problems;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.Tags;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.spi.WireReader;
import dev.bytecodec.spi.WireWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds a dialect's variants whose tag stands outside them: before the content in an array of two,
 * or under another key of the enclosing object, where a {@link SiblingReader} finds it.
 */
public final class TagBinding extends Binding {
  /** A variant, with the type of its content and its tags, of which the first is written. */
  public record Variant(JavaType content, List<String> tags, boolean isDefault) {}

  private static final String PAIR = "an array of a tag and its content";

  /** The key of the tag, or the empty string for a pair. */
  final String key;

  final List<String> expected = new ArrayList<>();
  private final Bindings bindings;
  private final String name;
  private final Map<String, Variant> byTag = new HashMap<>();
  private final Map<Class<?>, Variant> byClass = new HashMap<>();
  private @Nullable Variant fallback;

  /** Makes the binding of a type. The key of the tag is empty for a pair. */
  public TagBinding(Bindings bindings, Class<?> type, String key, List<Variant> variants) {
    this.bindings = bindings;
    this.name = type.getSimpleName();
    this.key = key;
    for (Variant variant : variants) {
      byClass.put(variant.content().rawType(), variant);
      expected.add(variant.tags().get(0));
      fallback = variant.isDefault() ? variant : fallback;
      for (String tag : variant.tags()) {
        byTag.put(tag, variant);
      }
    }
  }

  /** Returns whether the tag is a key of the enclosing object. */
  public boolean hasSibling() {
    return !key.isEmpty();
  }

  @Nullable Variant fallback() {
    return fallback;
  }

  /** Consumes a tag, and returns its variant, or null if there is none. */
  @Nullable Variant readTag(WireReader in) {
    String tag = Tags.readAsText(in);
    if (tag != null) {
      return byTag.getOrDefault(tag, fallback);
    }
    boolean isNull = in.peek() == ValueKind.NULL;
    Lookahead.skip(in);
    return isNull ? fallback : null;
  }

  ReadFailure wrongTag(WireReader in, long mark) {
    in.rewind(mark);
    return Tags.wrongName(in, expected, true);
  }

  @Nullable Object readContent(Variant variant, WireReader in) {
    return bindings.decoder(variant.content(), Problems.areCollected(in)).read(in);
  }

  @Override
  public @Nullable Object read(WireReader in) {
    if (hasSibling()) {
      throw ReadFaults.missing(in.mark(), key); // No object is around it.
    }
    if (in.peek() != ValueKind.SEQUENCE) {
      if (fallback == null) {
        throw in.wrongType(PAIR);
      }
      return readContent(fallback, in);
    }
    long start = in.mark();
    int failures = Problems.count(in);
    try {
      requireElement(in.beginSeq(), start);
      long mark = in.mark();
      Variant variant = readTag(in);
      if (variant == null) {
        throw wrongTag(in, mark);
      }
      requireElement(in.nextElement(), start);
      Object value = readContent(variant, in);
      if (in.nextElement()) {
        throw ReadFaults.extraElement(in, 2);
      }
      return value;
    } catch (ReadFailure failure) {
      throw Problems.complete(failure, in, start, failures);
    }
  }

  private static void requireElement(boolean there, long start) {
    if (!there) {
      throw new ReadFailure(ReadFailure.Reason.INVALID_VALUE, start)
          .expected(PAIR)
          .found("a shorter one");
    }
  }

  @Override
  public void write(WireWriter out, @Nullable Object value) {
    Object present = Objects.requireNonNull(value);
    Variant variant =
        byClass.get(
            present instanceof Enum<?> constant
                ? constant.getDeclaringClass()
                : present.getClass());
    if (variant == null) {
      throw WriteFaults.noVariant(present, name);
    }
    Binding content = bindings.encoder(variant.content());
    if (hasSibling()) {
      content.write(out, value);
      return;
    }
    out.beginSeq(2);
    out.beginElement(0);
    out.writeString(variant.tags().get(0));
    out.beginElement(1);
    try {
      content.write(out, value);
    } catch (RuntimeException e) {
      throw WriteFaults.inElement(e, 1);
    }
    out.endSeq(2);
  }
}
