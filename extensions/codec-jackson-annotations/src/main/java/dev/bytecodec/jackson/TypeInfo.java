package dev.bytecodec.jackson;

import org.jspecify.annotations.Nullable;

/**
 * What {@code JsonTypeInfo} says.
 *
 * @param key the key of the tag, if it stands among the properties
 * @param existing whether a property writes the tag
 * @param visible whether a property reads the tag too
 */
record TypeInfo(
    String use, @Nullable String key, boolean existing, boolean visible, Class<?> defaultImpl) {
  /** Returns the class's own or inherited one, or null if it has no variants. */
  static @Nullable TypeInfo of(Subject subject) {
    Mark mark = subject.mark("JsonTypeInfo");
    if (mark == null || mark.text("use").equals("NONE")) {
      return null;
    }
    Class<?> place = subject.type;
    for (Class<?> level : subject.levels) {
      if (subject.marksOf(level).contains(mark)) {
        place = level;
        break;
      }
    }
    String use = mark.text("use");
    String include = mark.text("include");
    boolean deduced = use.equals("DEDUCTION");
    if (use.endsWith("CLASS")) {
      subject.refuse(
          mark.spell("use"),
          place,
          "is refused, since input never names a class to load; use NAME");
    } else if (!deduced && !use.equals("NAME") && !use.equals("SIMPLE_NAME")) {
      subject.refuse(mark.spell("use"), place, "is not supported");
    }
    boolean wrapped = include.equals("WRAPPER_OBJECT");
    boolean existing = include.equals("EXISTING_PROPERTY");
    if (!deduced && !wrapped && !existing && !include.equals("PROPERTY")) {
      subject.refuse(mark.spell("include"), place, "is not supported");
    }
    if (!deduced && wrapped && mark.flag("visible")) {
      subject.refuse(mark.spell("visible"), place, "is not supported with WRAPPER_OBJECT");
    }
    Class<?> defaultImpl = mark.type("defaultImpl");
    if (defaultImpl == Void.class || defaultImpl.getSimpleName().equals("NoClass")) {
      subject.refuse(mark.spell("defaultImpl"), place, "is not supported; name a subtype");
    }
    String key = mark.text("property").isEmpty() ? "@type" : mark.text("property");
    return new TypeInfo(
        use, deduced || wrapped ? null : key, existing, mark.flag("visible"), defaultImpl);
  }

  boolean isDeduced() {
    return use.equals("DEDUCTION");
  }

  /** Returns whether a subtype with the other one writes and reads its tag in the same way. */
  boolean agreesWith(@Nullable TypeInfo other) {
    return other != null
        && equals(new TypeInfo(other.use, other.key, other.existing, other.visible, defaultImpl));
  }
}
