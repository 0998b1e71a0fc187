package dev.bytecodec.jackson;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code JsonNaming}. The strategy is a class of the user's databind, of either version, and
 * is asked for each name.
 */
final class Naming {
  /** The bases of the strategies that go by the name alone. */
  private static final Set<String> BASES = Set.of("NamingBase", "PropertyNamingStrategyBase");

  private Naming() {}

  static UnaryOperator<String> of(Subject subject) {
    Mark mark = find(subject);
    Class<?> strategy = mark == null ? null : mark.type("value");
    if (mark == null
        || strategy == null
        || (Mark.isJacksons(strategy) && strategy.getSuperclass() == Object.class)) {
      return UnaryOperator.identity();
    }
    Method nameForField = null;
    for (Method method : strategy.getMethods()) {
      Class<?> owner = method.getDeclaringClass();
      if (method.getName().startsWith("nameFor")
          && !(Mark.isJacksons(owner) && BASES.contains(owner.getSimpleName()))) {
        subject.refuse(
            mark.spell("value"),
            subject.type,
            "is not supported; extend NamingBase, and override translate alone");
        return UnaryOperator.identity();
      }
      nameForField = method.getName().equals("nameForField") ? method : nameForField;
    }
    Method translate = Objects.requireNonNull(nameForField);
    Object instance = Handles.instantiate(subject, strategy);
    return instance == null
        ? UnaryOperator.identity()
        : name -> String.valueOf(Handles.invoke(translate, instance, null, null, name));
  }

  /** Of the two versions' annotations on one class, that of the dialect's version counts. */
  private static @Nullable Mark find(Subject subject) {
    for (Class<?> level : subject.levelsAndObject()) {
      Mark found = null;
      for (Mark mark : subject.marksOf(level)) {
        boolean isVersion3 = mark.annotation().annotationType().getName().startsWith("tools.");
        if (mark.name().equals("JsonNaming")
            && (found == null || isVersion3 == subject.rules.isVersion3())) {
          found = mark;
        }
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
