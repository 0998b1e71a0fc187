package dev.bytecodec.spring.jackson;

import dev.bytecodec.Codec;
import dev.bytecodec.CodecException;
import dev.bytecodec.annotation.EncodeAs;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Transparent;
import dev.bytecodec.annotation.Tuple;
import dev.bytecodec.annotation.With;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** How the values of one annotated class are written. Its codecs are made when first needed. */
final class WrittenClass {
  private final Class<?> type;
  private final Annotations annotations;
  private final MapperCodecs codecs;
  private final Class<?> union;
  private final Supplier<Optional<Codec<Object>>> withTag;
  private final Supplier<Optional<Codec<Object>>> withoutTag;
  private final Supplier<Optional<VariantTag>> tag;

  WrittenClass(Class<?> valueClass, Annotations annotations, MapperCodecs codecs) {
    // An enum constant with a body has a class of its own.
    Class<?> parent = valueClass.getSuperclass();
    this.type = parent != null && parent.isEnum() ? parent : valueClass;
    this.annotations = annotations;
    this.codecs = codecs;
    union = annotations.unionOf(type);
    withTag = SingletonSupplier.of(() -> Optional.ofNullable(codecs.forWriting(union)));
    withoutTag =
        annotations.isUnion(union)
            ? SingletonSupplier.of(() -> Optional.ofNullable(codecs.forWriting(type)))
            : withTag;
    tag = SingletonSupplier.of(this::findTag);
  }

  /** Returns whether a place of this declared type shows the tag of a variant. */
  boolean isTaggedAs(Class<?> declared) {
    return annotations.isUnion(union) && (declared != type || annotations.isUnion(type));
  }

  /** Returns whether the class is written as an object, in which a view can hide fields. */
  boolean hasFields() {
    return !type.isEnum()
        && Stream.of(Transparent.class, EncodeAs.class)
            .noneMatch(annotations.kindsIn(type)::contains)
        && !hasAdapter();
  }

  boolean hasAdapter() {
    return annotations.declared(type, With.class) != null;
  }

  boolean hasSkip() {
    return annotations.kindsIn(type).contains(Skip.class);
  }

  /** Returns null if there is no codec, or if it refuses what Jackson may write, such as NaN. */
  @Nullable Handover encode(Object value, boolean tagged) {
    Codec<Object> codec = (tagged ? withTag : withoutTag).get().orElse(null);
    try {
      return codec == null ? null : new Handover(codec, value);
    } catch (CodecException e) {
      if (hasAdapter()) {
        throw e; // The adapter may be there to hide something.
      }
      MapperCodecs.logFallback(type, e);
      return null;
    }
  }

  /** Returns the tag to write around a variant whose union's codec is not used. */
  Optional<VariantTag> tag() {
    return tag.get();
  }

  private Optional<VariantTag> findTag() {
    boolean isOurs =
        annotations.declared(union, Tagged.class) != null
            || annotations.familyOf(type).stream().noneMatch(codecs::isJacksons);
    return isOurs ? VariantTag.of(type, union, annotations) : Optional.empty();
  }

  /** Warns of the annotations that only a codec can apply. */
  void warnOfPlainForm() {
    for (Class<? extends Annotation> kind : List.of(Transparent.class, Tuple.class, With.class)) {
      if (annotations.declared(type, kind) != null) {
        annotations.warn(
            "Jackson writes "
                + type.getName()
                + " without its @"
                + kind.getSimpleName()
                + ", since its codec cannot be used");
      }
    }
  }
}
