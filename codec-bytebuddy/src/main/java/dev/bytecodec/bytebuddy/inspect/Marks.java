package dev.bytecodec.bytebuddy.inspect;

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
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * This library's annotations among those of one element. Of several alike, the first counts. They
 * are found by name, so that asking for one does not load its class unless it is there.
 */
final class Marks {
  private final List<Annotation> annotations;

  Marks(List<Annotation> annotations) {
    this.annotations = annotations;
  }

  @Nullable AfterDecode afterDecode() {
    return (AfterDecode) find("AfterDecode");
  }

  @Nullable Alias alias() {
    return (Alias) find("Alias");
  }

  @Nullable Coerce coerce() {
    return (Coerce) find("Coerce");
  }

  @Nullable Creator creator() {
    return (Creator) find("Creator");
  }

  @Nullable Default byDefault() {
    return (Default) find("Default");
  }

  @Nullable OmitIf omitIf() {
    return (OmitIf) find("OmitIf");
  }

  @Nullable Rename rename() {
    return (Rename) find("Rename");
  }

  @Nullable RenameAll renameAll() {
    return (RenameAll) find("RenameAll");
  }

  @Nullable Required required() {
    return (Required) find("Required");
  }

  @Nullable Skip skip() {
    return (Skip) find("Skip");
  }

  @Nullable Tagged tagged() {
    return (Tagged) find("Tagged");
  }

  @Nullable Untagged untagged() {
    return (Untagged) find("Untagged");
  }

  @Nullable With with() {
    return (With) find("With");
  }

  boolean hasDenyUnknown() {
    return find("DenyUnknown") != null;
  }

  boolean hasEncodeAs() {
    return find("EncodeAs") != null;
  }

  boolean hasFlatten() {
    return find("Flatten") != null;
  }

  boolean hasIgnoreCase() {
    return find("IgnoreCase") != null;
  }

  boolean hasLastWins() {
    return find("LastWins") != null;
  }

  boolean hasOther() {
    return find("Other") != null;
  }

  boolean hasTransparent() {
    return find("Transparent") != null;
  }

  boolean hasTuple() {
    return find("Tuple") != null;
  }

  boolean has(String simpleName) {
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
