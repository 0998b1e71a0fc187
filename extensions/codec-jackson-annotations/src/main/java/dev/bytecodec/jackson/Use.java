package dev.bytecodec.jackson;

import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a property says of the class of its value or content, for that one use. */
record Use(Rules rules, List<Mark> marks) implements Dialect {
  static final List<String> ANNOTATIONS =
      List.of("JsonIgnoreProperties", "JsonPropertyOrder", "JsonTypeInfo", "JsonSubTypes");

  /** Returns those of a property's annotations. Its subtypes count only beside its type info. */
  static List<Mark> of(Property property) {
    List<Mark> marks = new ArrayList<>();
    for (String name : ANNOTATIONS) {
      Mark mark = property.markForWriting(name);
      if (mark != null
          && (!name.equals("JsonSubTypes") || Mark.find(marks, "JsonTypeInfo") != null)) {
        marks.add(mark);
      }
    }
    return List.copyOf(marks);
  }

  /** As {@link #of}, but refuses those that cannot be honoured. */
  static List<Mark> marksOf(Subject owner, Property property, Accessor typed) {
    List<Mark> marks = of(property);
    Class<?> type = typed.valueClass();
    for (Mark mark : marks) {
      String name = "@" + mark.name();
      if (!mark.equals(property.markForReading(mark.name()))) {
        owner.refuse(
            name, typed.element(), "differs between reading and writing, which is not supported");
      }
      if (!mark.name().equals("JsonTypeInfo") || mark.text("use").equals("NONE")) {
        continue;
      }
      String unsupported = "is not supported for " + type.getSimpleName();
      if (holdsContent(type)) {
        if (mark.text("include").equals("EXTERNAL_PROPERTY")) {
          owner.refuse(mark.spell("include"), typed.element(), unsupported);
        }
      } else if (Subject.isJdk(type) && type != Object.class && !type.isInterface()) {
        owner.refuse(name, typed.element(), unsupported);
      }
    }
    return marks;
  }

  private static boolean holdsContent(Class<?> type) {
    return Subject.isContainer(type) || type == Optional.class;
  }

  @Override
  public void declare(Declaration declaration) {
    Jackson.declare(declaration, rules, marks);
  }

  /** Of the JDK's types, {@code Object} and interfaces may be given subtypes by a property. */
  static void declareJdk(Subject subject, Declaration declaration) {
    if (subject.type == Object.class) {
      Vocabulary.checkObjectMixIn(subject);
    }
    TypeInfo info =
        subject.isAbstract() && !holdsContent(subject.type) ? TypeInfo.of(subject) : null;
    if (info != null) {
      Variants.declare(subject, info, declaration);
    } else {
      checkMap(subject);
      JdkTypes.declare(declaration, subject.rules);
    }
  }

  /** Jackson would filter or sort the keys of a map, which an {@code Object} may be too. */
  static void checkMap(Subject subject) {
    boolean isMap = Map.class.isAssignableFrom(subject.type);
    if (!isMap && subject.type != Object.class) {
      return;
    }
    String what = " is not supported for " + (isMap ? "a map" : "an Object");
    Mark forAll = Mark.find(subject.marksOf(Object.class), "JsonIgnoreProperties");
    if (forAll != null && !forAll.texts("value").isEmpty()) {
      subject.refuse(
          "@JsonIgnoreProperties with names, in the mix-in on Object,"
              + what
              + "; put it on your own classes");
    }
    for (Mark mark : subject.ofUse) {
      if (mark.name().equals("JsonIgnoreProperties") && !mark.texts("value").isEmpty()) {
        subject.refuse("@JsonIgnoreProperties with names" + what);
      } else if (mark.name().equals("JsonPropertyOrder")) {
        subject.refuse("@JsonPropertyOrder" + what);
      }
    }
  }
}
