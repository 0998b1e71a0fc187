package dev.bytecodec;

import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Warnings;
import dev.bytecodec.internal.generator.BoundType;
import dev.bytecodec.schema.TypedFormat;
import dev.bytecodec.spi.Format;
import java.util.List;

/** Fits a format to one type. It stands apart, so that the first use of JSON loads none of this. */
final class TypedFormats {
  private TypedFormats() {}

  /** Returns the format of a type, and warns of the format's annotations that have no effect. */
  static Format forType(TypedFormat typed, BoundType bound, Settings settings) {
    String name = bound.type().toString();
    Format format = typed.forType(name, bound.describe());
    if (settings.noticesIgnored() && format instanceof TypedFormat fitted) {
      List<String> faults =
          Warnings.logOrRefuse(settings, fitted.ignoredAnnotations(settings.mixIns()));
      if (!faults.isEmpty()) {
        throw new DefinitionException(name, faults);
      }
    }
    return format;
  }
}
