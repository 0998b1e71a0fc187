package dev.bytecodec.jackson;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Set;

/**
 * A field, getter, setter or creator parameter that may stand for a property.
 *
 * @param implicitName the name of the property by the member's Java name
 * @param marks its annotations, with those of the methods that it overrides
 * @param detected whether it would count without any annotation
 */
record Accessor(
    Kind kind, AnnotatedElement element, String implicitName, List<Mark> marks, boolean detected) {
  enum Kind {
    FIELD,
    GETTER,
    SETTER,
    PARAMETER
  }

  /** Each of these makes a member a property, as {@code JsonProperty} does. */
  private static final Set<String> MARKS_OF_PROPERTIES =
      Set.of(
          "JsonProperty",
          "JsonFormat",
          "JsonUnwrapped",
          "JsonSerialize",
          "JsonDeserialize",
          "JsonTypeInfo");

  static boolean marksProperty(List<Mark> marks, Kind kind) {
    for (Mark mark : marks) {
      boolean otherWay =
          mark.name().equals(kind == Kind.GETTER ? "JsonDeserialize" : "JsonSerialize")
              && kind != Kind.FIELD;
      if (MARKS_OF_PROPERTIES.contains(mark.name()) && !otherWay) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an annotation says that it is a property. */
  boolean isExplicit() {
    return kind == Kind.PARAMETER ? !explicitName().isEmpty() : marksProperty(marks, kind);
  }

  boolean isVisible() {
    return detected || isExplicit();
  }

  boolean isIgnored() {
    return Mark.isOn(
        marks, Mark.find(marks, "JsonIgnore") != null ? "JsonIgnore" : "Transient", "value");
  }

  /** Returns the name that an annotation gives it, or the empty string. */
  String explicitName() {
    Mark property = Mark.find(marks, "JsonProperty");
    return property == null ? "" : property.text("value");
  }

  boolean isPrefixedGetter() {
    return kind == Kind.GETTER && !member().getName().equals(implicitName);
  }

  Member member() {
    return (Member) element;
  }

  /** Returns the erased class of its value. */
  Class<?> valueClass() {
    if (element instanceof Method method) {
      return kind == Kind.GETTER
          ? method.getReturnType()
          : method.getParameterTypes()[method.getParameterCount() - 1];
    }
    return element instanceof Field field ? field.getType() : ((Parameter) element).getType();
  }
}
