package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.annotation.AfterDecode;
import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Creator;
import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.OmitIf;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Required;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.annotation.With;
import dev.bytecodec.internal.engine.NameCases;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * This library's annotations among those of one element. Of several alike, the first counts. They
 * are found by name, so that asking for one does not load its class unless it is there.
 */
public final class CodecAnnotations {
  private final List<Annotation> annotations;

  public CodecAnnotations(List<Annotation> annotations) {
    this.annotations = annotations;
  }

  public @Nullable AfterDecode afterDecode() {
    return (AfterDecode) find("AfterDecode");
  }

  public @Nullable Coerce coerce() {
    return (Coerce) find("Coerce");
  }

  public @Nullable Creator creator() {
    return (Creator) find("Creator");
  }

  public @Nullable Default byDefault() {
    return (Default) find("Default");
  }

  public @Nullable OmitIf omitIf() {
    return (OmitIf) find("OmitIf");
  }

  public @Nullable Rename rename() {
    return (Rename) find("Rename");
  }

  public @Nullable RenameAll renameAll() {
    return (RenameAll) find("RenameAll");
  }

  public @Nullable Required required() {
    return (Required) find("Required");
  }

  public @Nullable Skip skip() {
    return (Skip) find("Skip");
  }

  public @Nullable Tagged tagged() {
    return (Tagged) find("Tagged");
  }

  public @Nullable Untagged untagged() {
    return (Untagged) find("Untagged");
  }

  public @Nullable With with() {
    return (With) find("With");
  }

  /** Returns the name that the element is written under. */
  public String wireName(String javaName, @Nullable RenameAll convention) {
    Rename rename = rename();
    if (rename != null) {
      return rename.value();
    }
    return convention == null ? javaName : NameCases.spell(javaName, convention.value());
  }

  /** Returns the other names that the element is read under. */
  public List<String> aliases() {
    Alias alias = (Alias) find("Alias");
    return alias == null ? List.of() : List.of(alias.value());
  }

  /** Returns the written name, and then the aliases. */
  public List<String> wireNames(String javaName, @Nullable RenameAll convention) {
    List<String> names = new ArrayList<>(aliases());
    names.add(0, wireName(javaName, convention));
    return names;
  }

  public boolean has(String simpleName) {
    return find(simpleName) != null;
  }

  private @Nullable Annotation find(String simpleName) {
    for (int i = 0; i < annotations.size(); i++) {
      Annotation annotation = annotations.get(i);
      if (annotation.annotationType().getSimpleName().equals(simpleName)
          && Annotations.isOurs(annotation)) {
        return annotation;
      }
    }
    return null;
  }
}
