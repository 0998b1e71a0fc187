package dev.bytecodec.bytebuddy.describe;

import dev.bytecodec.bytebuddy.runtime.InitialValue;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.value.Value;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of a description other than its types. */
final class DescribedParts {
  private DescribedParts() {}

  record Whole(WireType root, Map<String, WireType> definitions) implements Description {}

  record Field(
      String name,
      List<String> aliases,
      WireType type,
      boolean isRequired,
      List<String> requiredWith,
      Optional<Value> defaultValue,
      @Nullable InitialValue initial,
      boolean isDecoded,
      boolean isEncoded,
      boolean isOmissible,
      List<String> optionalGroup,
      boolean ignoresCase,
      boolean isRepeatable,
      List<Annotation> annotations)
      implements WireField {
    @Override
    public boolean isNullIfAbsent() {
      return initial != null
          ? DefaultValues.startsAsNone(initial)
          : defaultValue.isPresent() && defaultValue.get().isNull();
    }

    @Override
    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
      return annotations.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
  }

  record Variant(String name, Role role, List<Value> tags, boolean isDefault, WireType type)
      implements WireVariant {}

  record Tags(Style style, String tagKey, String contentKey, WireType tagType, boolean isFlattened)
      implements Tagging {}
}
