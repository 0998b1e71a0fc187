package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.spi.Dialect;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Marks a class as declared in another way than for its other uses. Marked types differ from plain
 * ones, so each gets code of its own.
 *
 * @param dialect what declares it, or null for the registry's dialect
 * @param isVariant whether it stands for its own form alone, without its variants
 */
@SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"}) // It is a record.
record Redeclared(@Nullable Dialect dialect, boolean isVariant) implements Annotation {
  /** Returns the mark that a type has, or that its use gives it. */
  static Redeclared of(JavaType type) {
    Redeclared own = Annotations.find(type.annotations(), Redeclared.class);
    DeclaredUse use = Annotations.find(type.annotations(), DeclaredUse.class);
    return own != null ? own : new Redeclared(use == null ? null : use.dialect, false);
  }

  @Override
  public Class<? extends Annotation> annotationType() {
    return Redeclared.class;
  }

  Dialect dialectOr(Settings settings) {
    return dialect != null ? dialect : Objects.requireNonNull(settings.dialect());
  }

  Redeclared asVariant() {
    return new Redeclared(dialect, true);
  }

  /** Returns a type with nothing of its use but this mark, if that says anything. */
  JavaType on(JavaType type) {
    return dialect == null && !isVariant ? type.bare() : type.bare().annotated(List.of(this));
  }
}
