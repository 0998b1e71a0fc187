package dev.bytecodec.spring.jackson;

import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.internal.engine.NameCases;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/**
 * The tag of a variant whose content Jackson writes.
 *
 * @param name the tag's value
 * @param form the union's annotation, or null if the name is the key of the content
 */
record VariantTag(String name, @Nullable Tagged form) {
  static Optional<VariantTag> of(Class<?> variant, Class<?> union, Annotations annotations) {
    if (annotations.declared(union, Untagged.class) != null
        || annotations.declared(variant, Untagged.class) != null) {
      return Optional.empty();
    }
    Rename rename = annotations.declared(variant, Rename.class);
    RenameAll convention = annotations.declared(union, RenameAll.class);
    String name = variant.getSimpleName();
    if (rename != null) {
      name = rename.value();
    } else if (convention != null) {
      name = NameCases.spell(name, convention.value());
    }
    return Optional.of(new VariantTag(name, annotations.declared(union, Tagged.class)));
  }

  /** Returns whether the variant's fields stand beside the tag. */
  boolean isInternal() {
    return form != null && form.content().isEmpty();
  }

  /** Writes the tag, and around or after it the content, unless that is null. */
  void write(JsonGenerator out, @Nullable Runnable content) {
    if (form == null && content == null) {
      out.writeString(name);
      return;
    }
    out.writeStartObject();
    if (form != null) {
      out.writeName(form.tag());
      switch (form.kind()) {
        case STRING -> out.writeString(name);
        case INTEGER -> out.writeNumber(Long.parseLong(name));
        case BOOLEAN -> out.writeBoolean(Boolean.parseBoolean(name));
      }
    }
    if (content != null) {
      if (!isInternal()) {
        out.writeName(form == null ? name : form.content());
      }
      content.run();
    }
    out.writeEndObject();
  }
}
