package dev.bytecodec.tests.limits;

import dev.bytecodec.Codec;
import dev.bytecodec.Codecs;
import dev.bytecodec.annotation.Check;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Flatten;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Decoder;
import dev.bytecodec.spi.Encoder;
import dev.bytecodec.spi.MapAccess;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each way for a type to hold itself, with a document of any depth. */
enum Nesting {
  STRUCT(Link.class, "{'next':", "}"),
  LIST(Lists.class, "[", "]"),
  MAP(Maps.class, "{'next':", "}"),
  TUPLE(Pair.class, "[", "]"),
  BEAN(Bean.class, "{'next':", "}"),
  EXTERNAL(External.class, "{'Wrap':", "}"),
  INTERNAL(Internal.class, "{'type':'Step','next':", "}"),
  LATE_TAG(Internal.class, "{'next':", ",'type':'Step'}"),
  ADJACENT(Adjacent.class, "{'c':", ",'t':'Hold'}"),
  UNTAGGED(Loose.class, "{'next':", "}"),
  FLATTENED(Outer.class, "{'next':", ",'type':'Inner'}"),
  CHECKED_AND_COERCED(Guarded.class, "{'next':", "}"),
  ADAPTER(Adapted.class, "{'next':", "}"),
  VALUE(Value.class, "{'next':", "}"),
  OBJECT(Object.class, "[", "]"),
  RAW(RawValue.class, "[", "]"),
  SKIPPED(Blank.class, "{'next':", "}");

  record Link(@Nullable Link next) {}

  @Transparent
  record Lists(List<@Nullable Lists> items) {}

  @Transparent
  record Maps(Map<String, Optional<Maps>> entries) {}

  @Tuple
  record Pair(@Nullable Pair next) {}

  static class Bean {
    public @Nullable Bean next;
  }

  sealed interface External {}

  @Transparent
  record Wrap(@Nullable External next) implements External {}

  @Tagged(tag = "type")
  sealed interface Internal {}

  record Step(@Nullable Internal next) implements Internal {}

  @Tagged(tag = "t", content = "c")
  sealed interface Adjacent {}

  @Transparent
  record Hold(@Nullable Adjacent next) implements Adjacent {}

  @Untagged
  sealed interface Loose {}

  /** It is tried first, and fails only after it has read all that is below it. */
  @Check("never")
  record Decoy(@Nullable Loose next) implements Loose {
    boolean never() {
      return false;
    }
  }

  record Fitting(@Nullable Loose next) implements Loose {}

  record Outer(@Flatten Part part) {}

  @Tagged(tag = "type")
  sealed interface Part {}

  record Inner(@Nullable Outer next) implements Part {}

  @Check("always")
  record Guarded(@Coerce(nulls = "") @Check("always") Optional<Guarded> next) {
    static boolean always(Object value) {
      return value != null;
    }
  }

  @With(Recursing.class)
  record Adapted(@Nullable Adapted next) {}

  static final class Recursing implements Adapter<Adapted> {
    @Override
    public Adapted decode(Decoder in) {
      MapAccess map = in.readMap();
      map.nextKey();
      return new Adapted(map.value().tryNull() ? null : map.value().read(Adapted.class));
    }

    @Override
    public void encode(Encoder out, Adapted value) {
      Encoder next = out.writeMap().key("next");
      if (value.next() == null) {
        next.writeNull();
      } else {
        next.write(Adapted.class, value.next());
      }
    }
  }

  record Blank() {}

  private final Class<?> type;
  private final String open;
  private final String close;

  Nesting(Class<?> type, String open, String close) {
    this.type = type;
    this.open = open.replace('\'', '"');
    this.close = close.replace('\'', '"');
  }

  Codec<Object> codec() {
    return Codecs.get((Type) type);
  }

  String document(int depth, String innermost) {
    return open.repeat(depth) + innermost + close.repeat(depth);
  }
}
