package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Epoch;
import dev.bytecodec.annotation.TimePattern;
import dev.bytecodec.bytebuddy.adapter.EpochBinding;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.PatternForm;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.message.Excerpts;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads {@link Epoch} and {@link TimePattern}. */
final class TimeFormats {
  private TimeFormats() {}

  /** Returns the shape that either gives a type, or null if it has neither. */
  static @Nullable Shape find(JavaType type, boolean coerced, Site site) {
    Epoch epoch = Annotations.find(type.annotations(), Epoch.class);
    TimePattern pattern = Annotations.find(type.annotations(), TimePattern.class);
    if (epoch != null) {
      return pattern == null
          ? epoch(type, epoch, coerced, site)
          : site.unbindable(type, "it has both @Epoch and @TimePattern");
    }
    try {
      return pattern == null
          ? null
          : new Shape.Text(
              type.rawType(),
              PatternForm.of(type.rawType(), pattern.value(), pattern.zone(), pattern.locale()));
    } catch (RuntimeException e) {
      return site.unbindable(
          type,
          "@TimePattern cannot write this "
              + type
              + " and read it back, perhaps for lack of a zone: "
              + Excerpts.describe(e));
    }
  }

  private static Shape epoch(JavaType type, Epoch epoch, boolean coerced, Site site) {
    Class<?> raw = type.rawType();
    int digits =
        switch (epoch.value()) {
          case SECONDS -> 0;
          case MILLISECONDS -> 3;
          case MICROSECONDS -> 6;
          case NANOSECONDS -> 9;
          default -> -1;
        };
    if (digits < 0 || (raw != Instant.class && raw != Duration.class)) {
      return site.unbindable(
          type, "@Epoch is for an Instant or a Duration, in seconds or a finer unit");
    }
    String unit = epoch.value().name().toLowerCase(Locale.ROOT);
    return new Shape.Custom(
        raw, new EpochBinding(raw == Duration.class, digits, unit, coerced), BigDecimal.class);
  }
}
