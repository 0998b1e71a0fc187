package dev.bytecodec.jackson;

import dev.bytecodec.spi.Declaration;
import java.util.List;
import java.util.Objects;

/** Declares a class that is written as its {@code JsonValue}. */
final class Values {
  private Values() {}

  static void declare(Subject subject, Members members, Declaration declaration) {
    Accessor value = Objects.requireNonNull(members.value);
    Creator creator = Creator.find(subject, members);
    refuseFormats(subject, value);
    if (creator != null && !creator.delegates()) {
      subject.refuse(
          "@JsonCreator",
          creator.executable(),
          "takes properties, but the class is written as its @JsonValue");
    } else {
      declaration.asValue(creator == null ? null : creator.executable(), value.member());
      Shorthands.declare(subject, members, creator, declaration);
    }
  }

  static void refuseFormats(Subject subject, Accessor value) {
    for (String name :
        List.of(
            "JsonFormat",
            "JsonInclude",
            "JsonTypeInfo",
            "JsonIgnoreProperties",
            "JsonPropertyOrder")) {
      if (Mark.find(value.marks(), name) != null) {
        subject.refuse("@" + name, value.element(), "is not supported beside @JsonValue");
      }
    }
  }
}
