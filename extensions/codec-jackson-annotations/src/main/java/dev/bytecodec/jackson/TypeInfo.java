package dev.bytecodec.jackson;

import org.jspecify.annotations.Nullable;

/**
 * What {@code JsonTypeInfo} says.
 *
 * @param include where the tag stands, as the annotation names it
 * @param property the key of the tag, where it has one
 * @param visible whether a property reads the tag too
 */
record TypeInfo(
    String use, String include, String property, boolean visible, Class<?> defaultImpl) {
  static final String NAMES_CLASS = "is refused, since input never names a class to load; use NAME";

  /**
   * Returns that of the property, or the class's own or inherited one, or null if it has no
   * variants.
   */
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
      subject.refuse(mark.spell("use"), place, NAMES_CLASS);
    } else if (!deduced && !use.equals("NAME") && !use.equals("SIMPLE_NAME")) {
      subject.refuse(mark.spell("use"), place, "is not supported");
    }
    boolean wrapped = include.startsWith("WRAPPER_");
    if (include.equals("EXTERNAL_PROPERTY") && !subject.ofUse.contains(mark)) {
      include = "PROPERTY"; // So it is in Jackson, since a class has no object around it.
    }
    if (!deduced && !wrapped && !include.endsWith("PROPERTY")) {
      subject.refuse(mark.spell("include"), place, "is not supported");
    }
    if (!deduced && wrapped && mark.flag("visible")) {
      subject.refuse(mark.spell("visible"), place, "is not supported with " + include);
    }
    Class<?> defaultImpl = mark.type("defaultImpl");
    if (defaultImpl == Void.class || defaultImpl.getSimpleName().equals("NoClass")) {
      subject.refuse(mark.spell("defaultImpl"), place, "is not supported; name a subtype");
    }
    String key = mark.text("property").isEmpty() ? "@type" : mark.text("property");
    return new TypeInfo(
        use,
        deduced ? "" : include,
        deduced || wrapped ? "" : key,
        mark.flag("visible"),
        defaultImpl);
  }

  /** Returns the key of the tag, if it stands among the properties. */
  @Nullable String key() {
    return existing() || include.equals("PROPERTY") ? property : null;
  }

  /** Returns whether a property writes the tag. */
  boolean existing() {
    return include.equals("EXISTING_PROPERTY");
  }

  /** Returns whether the tag is a key of the enclosing object. */
  boolean isExternal() {
    return include.equals("EXTERNAL_PROPERTY");
  }

  boolean isDeduced() {
    return use.equals("DEDUCTION");
  }

  /** Returns whether a subtype with the other one writes and reads its tag in the same way. */
  boolean agreesWith(@Nullable TypeInfo other) {
    return other != null
        && equals(
            new TypeInfo(other.use, other.include, other.property, other.visible, defaultImpl));
  }
}
