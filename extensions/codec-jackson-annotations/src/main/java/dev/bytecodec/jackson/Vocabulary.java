package dev.bytecodec.jackson;

import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.With;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Lists the annotations and attributes that are understood, and refuses all others. So what a later
 * release of Jackson adds is refused too.
 */
final class Vocabulary {
  private static final Map<String, Set<String>> ATTRIBUTES =
      Map.ofEntries(
          entry("ConstructorProperties", "value"),
          entry("Transient", "value"),
          entry("JacksonAnnotation"),
          entry("JacksonAnnotationsInside"),
          entry("JsonAlias", "value"),
          entry("JsonAnyGetter", "enabled"),
          entry("JsonAnySetter", "enabled"),
          entry("JsonClassDescription", "value"),
          entry("JsonCreator", "mode"),
          entry("JsonDeserialize"),
          entry("JsonFormat", "pattern", "shape", "locale", "timezone", "lenient"),
          entry("JsonIgnore", "value"),
          entry("JsonIgnoreProperties", "value", "ignoreUnknown", "allowGetters", "allowSetters"),
          entry("JsonInclude", "value", "content", "valueFilter", "contentFilter"),
          entry("JsonNaming", "value"),
          entry(
              "JsonProperty",
              "value",
              "access",
              "required",
              "isRequired",
              "index",
              "defaultValue",
              "namespace"),
          entry("JsonPropertyDescription", "value"),
          entry("JsonPropertyOrder", "value", "alphabetic"),
          entry("JsonSerialize"),
          entry("JsonSubTypes", "value", "failOnRepeatedNames"),
          entry("JsonTypeInfo", "use", "include", "property", "visible", "defaultImpl"),
          entry("JsonTypeName", "value"),
          entry("JsonUnwrapped", "enabled", "prefix", "suffix"),
          entry("JsonValue", "value"));

  private static final Map<String, String> ADVICE =
      Map.of(
          "JsonGetter", "; use @JsonProperty",
          "JsonSetter", "; use @JsonProperty",
          "JsonSerialize", "; put @With and an adapter beside it",
          "JsonDeserialize", "; put @With and an adapter beside it",
          "JsonEnumDefaultValue", "; put @Other beside it",
          "JsonRawValue", "; make it a RawValue");

  private static final Set<String> FOR_EVERY_CLASS =
      Set.of("JsonIgnoreProperties", "JsonInclude", "JsonNaming", "JsonPropertyOrder");

  private Vocabulary() {}

  private static Map.Entry<String, Set<String>> entry(String name, String... attributes) {
    return Map.entry(name, Set.of(attributes));
  }

  static void check(Subject subject) {
    Set<String> components = new HashSet<>();
    for (Class<?> level : subject.levels) {
      for (AnnotatedElement element : Subject.elementsOf(level)) {
        for (Mark mark : subject.marksOf(element)) {
          // The compiler copies a component's annotation to a parameter, which may have no name.
          boolean isCopy =
              level.isRecord()
                  && !components.add(mark.annotation().toString())
                  && element instanceof Parameter;
          if (!isCopy && !isReplaced(subject, element, mark)) {
            check(subject, element, mark);
          }
        }
      }
    }
    checkObjectMixIn(subject);
    Mark format = subject.mark("JsonFormat");
    if (format != null) {
      checkClassFormat(subject, format);
    }
  }

  /** Of a mix-in on {@code Object}, what can speak for the properties of every class counts. */
  static void checkObjectMixIn(Subject subject) {
    for (AnnotatedElement element : Subject.elementsOf(Object.class)) {
      for (Mark mark : subject.marksOf(element)) {
        if (element instanceof Class && FOR_EVERY_CLASS.contains(mark.name())) {
          check(subject, element, mark);
        } else {
          subject.refuse(
              "@" + mark.name(), element, "is not supported; put it on your own classes");
        }
      }
    }
  }

  private static void check(Subject subject, AnnotatedElement element, Mark mark) {
    Set<String> known = ATTRIBUTES.get(mark.name());
    String refusal = "is not supported" + ADVICE.getOrDefault(mark.name(), "");
    if (known == null) {
      subject.refuse("@" + mark.name(), element, refusal);
      return;
    }
    if (mark.name().equals("JsonTypeInfo")
        && !(element instanceof Class)
        && mark.text("use").endsWith("CLASS")) {
      subject.refuse(mark.spell("use"), element, TypeInfo.NAMES_CLASS);
    }
    for (String attribute : mark.givenAttributes()) {
      if (!known.contains(attribute)) {
        subject.refuse(mark.spell(attribute), element, refusal);
      }
    }
  }

  /** Returns whether one of this library's annotations beside it does its job. */
  private static boolean isReplaced(Subject subject, AnnotatedElement element, Mark mark) {
    Class<?> replacement =
        switch (mark.name()) {
          case "JsonSerialize", "JsonDeserialize" -> element instanceof Class ? null : With.class;
          case "JsonEnumDefaultValue" -> Other.class;
          default -> null;
        };
    for (Annotation annotation : subject.annotationsOf(element)) {
      if (annotation.annotationType() == replacement) {
        return true;
      }
    }
    return false;
  }

  private static void checkClassFormat(Subject subject, Mark format) {
    Set<String> natural =
        subject.type.isEnum()
            ? Set.of("STRING", "SCALAR", "NATURAL")
            : Subject.isContainer(subject.type) ? Set.of() : Set.of("OBJECT", "POJO", "NATURAL");
    for (String attribute : format.givenAttributes()) {
      boolean changes =
          attribute.equals("shape")
              ? !natural.contains(format.text("shape"))
              : ATTRIBUTES.getOrDefault("JsonFormat", Set.of()).contains(attribute);
      if (changes) {
        subject.refuse(format.spell(attribute), subject.type, "is not supported on a class");
      }
    }
  }

  /** A class that is a collection or map is written as its content, which nothing here changes. */
  static void checkContainer(Subject subject) {
    for (Class<?> level : subject.levels) {
      for (AnnotatedElement element : Subject.elementsOf(level)) {
        for (Mark mark : subject.marksOf(element)) {
          boolean changes =
              switch (mark.name()) {
                case "JsonCreator", "JsonPropertyOrder" -> true;
                case "JsonIgnoreProperties" -> !mark.texts("value").isEmpty();
                case "JsonInclude" -> !mark.text("content").equals("ALWAYS");
                default -> false;
              };
          if (changes) {
            subject.refuse("@" + mark.name(), element, "is not supported in a collection or map");
          }
        }
      }
    }
  }
}
