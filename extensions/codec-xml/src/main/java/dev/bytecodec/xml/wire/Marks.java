package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.untyped.Part.Look;
import org.jspecify.annotations.Nullable;

/** The values of the attribute {@link Name#TYPE}. */
final class Marks {
  private Marks() {}

  static @Nullable Look parse(String value) {
    return switch (value) {
      case "string" -> Look.QUOTED;
      case "array" -> Look.LIST;
      case "object" -> Look.OBJECT;
      default -> null;
    };
  }

  static String print(Look mark) {
    return switch (mark) {
      case LIST -> "array";
      case OBJECT -> "object";
      default -> "string";
    };
  }
}
