package dev.bytecodec.jackson;

import dev.bytecodec.jackson.Accessor.Kind;
import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.DeclaredField;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Declares the entries that no property has: those of an any-getter and an any-setter. */
final class OtherEntries {
  private OtherEntries() {}

  static void declare(
      Subject subject,
      @Nullable Accessor getter,
      @Nullable Accessor setter,
      Declaration declaration) {
    List<AnnotatedElement> elements = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (Accessor accessor : Arrays.asList(setter, getter)) {
      if (accessor == null) {
        continue;
      }
      if (accessor.kind() != Kind.SETTER && !Map.class.isAssignableFrom(accessor.valueClass())) {
        subject.refuse(
            accessor.equals(getter) ? "@JsonAnyGetter" : "@JsonAnySetter",
            accessor.element(),
            "needs a Map");
        return;
      }
      elements.add(accessor.element());
      marks.addAll(accessor.marks());
    }
    if (elements.isEmpty()) {
      return;
    }
    DeclaredField field = declaration.field("*", elements).flatten("", "");
    for (Mark mark : marks) {
      if (Use.ANNOTATIONS.contains(mark.name())) {
        subject.refuse(
            "@" + mark.name(), elements.get(0), "is not supported on an any-getter or any-setter");
      }
    }
    Mark format = Mark.find(marks, "JsonFormat");
    if (format != null) {
      field.adapters(new Formats(format, subject.rules));
    }
    if (getter != null) {
      new Inclusion(subject).declareSource(field, Mark.find(getter.marks(), "JsonInclude"), getter);
    }
    if (setter != null && setter.kind() == Kind.PARAMETER) {
      field.into(setter.element());
    } else if (setter != null) {
      field.into(Fillers.anySetter(subject, setter.member()));
    }
  }
}
