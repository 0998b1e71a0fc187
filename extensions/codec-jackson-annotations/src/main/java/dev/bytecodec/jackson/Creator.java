package dev.bytecodec.jackson;

import dev.bytecodec.jackson.Accessor.Kind;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What builds a class.
 *
 * @param delegates whether its one parameter is the whole value, rather than a property
 */
record Creator(Executable executable, boolean delegates) {
  /** Returns the one that Jackson would use, or null if the class can only be written. */
  static @Nullable Creator find(Subject subject, Members members) {
    List<Executable> candidates = candidates(subject);
    List<Creator> marked = marked(subject, members);
    if (members.value == null && !subject.type.isEnum()) {
      marked.removeIf(Shorthands::isOne);
    } else if (marked.size() > 1) {
      Class<?> written = members.value == null ? String.class : members.value.valueClass();
      if (marked.stream().anyMatch(creator -> creator.takes(written))) {
        marked.removeIf(creator -> Shorthands.isOne(creator) && !creator.takes(written));
      }
    }
    if (marked.size() > 1) {
      subject.refuse("@JsonCreator", marked.get(0).executable, Shorthands.SEVERAL);
    }
    if (!marked.isEmpty()) {
      return marked.get(0);
    }
    if (subject.type.isEnum()) {
      return null;
    }
    marked(subject, members).forEach(shorthand -> candidates.remove(shorthand.executable));
    Executable found =
        members.value != null
            ? forValue(candidates, members.value)
            : forObject(subject, members, candidates);
    return found == null ? null : new Creator(found, members.value != null);
  }

  /**
   * Returns those with {@code JsonCreator}. One without parameters yields to one with properties.
   */
  static List<Creator> marked(Subject subject, Members members) {
    List<Creator> marked = new ArrayList<>();
    for (Executable candidate : candidates(subject)) {
      Mark mark = Mark.find(subject.marksOf(candidate), "JsonCreator");
      if (mark != null) {
        marked.add(
            new Creator(candidate, delegates(subject, members, candidate, mark.text("mode"))));
      }
    }
    if (members.value != null
        ? marked.size() > 1
        : marked.stream().filter(creator -> !Shorthands.isOne(creator)).count() > 1) {
      marked.removeIf(creator -> creator.executable.getParameterCount() == 0);
    }
    return marked;
  }

  private boolean takes(Class<?> written) {
    return delegates
        && Subject.box(executable.getParameterTypes()[0]).isAssignableFrom(Subject.box(written));
  }

  private static List<Executable> candidates(Subject subject) {
    Class<?> type = subject.type;
    List<Executable> all = new ArrayList<>();
    boolean inner = type.getEnclosingClass() != null && !Modifier.isStatic(type.getModifiers());
    if (!subject.isAbstract() && !type.isEnum() && !inner) {
      all.addAll(List.of(type.getDeclaredConstructors()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isStatic(method.getModifiers())
          && type.isAssignableFrom(method.getReturnType())) {
        all.add(method);
      } else if (!method.isSynthetic()
          && Mark.find(subject.marksOf(method), "JsonCreator") != null) {
        subject.refuse(
            "@JsonCreator", method, "needs it to be static and return " + type.getSimpleName());
      }
    }
    all.removeIf(candidate -> candidate.isSynthetic() || isDisabled(subject, candidate));
    return all;
  }

  private static boolean isDisabled(Subject subject, Executable candidate) {
    Mark mark = Mark.find(subject.marksOf(candidate), "JsonCreator");
    return mark != null && mark.text("mode").equals("DISABLED");
  }

  private static boolean delegates(
      Subject subject, Members members, Executable creator, String mode) {
    if (mode.equals("DELEGATING") && creator.getParameterCount() != 1) {
      subject.refuse("@JsonCreator(mode = DELEGATING)", creator, "needs exactly one parameter");
    }
    if (creator.getParameterCount() != 1 || mode.equals("PROPERTIES")) {
      return false;
    }
    if (mode.equals("DELEGATING") || subject.type.isEnum()) {
      return true;
    }
    Accessor parameter = parameters(subject, creator).get(0);
    return Mark.find(parameter.marks(), "JsonProperty") == null
        && Mark.find(parameter.marks(), "JsonAnySetter") == null
        && (members.value != null || !namesProperty(members, parameter));
  }

  private static boolean namesProperty(Members members, Accessor parameter) {
    boolean visible = false;
    for (Accessor accessor : members.accessors) {
      if (accessor.implicitName().equals(parameter.implicitName())
          || (accessor.explicitName().equals(parameter.implicitName())
              && !accessor.explicitName().isEmpty())) {
        if (accessor.isIgnored()) {
          return false;
        }
        visible |= accessor.isVisible();
      }
    }
    return visible;
  }

  /** A static {@code valueOf} or {@code fromString} goes before a constructor. */
  private static @Nullable Executable forValue(List<Executable> candidates, Accessor value) {
    Executable found = null;
    for (Executable candidate : candidates) {
      boolean fits =
          candidate.getParameterCount() == 1
              && Subject.box(candidate.getParameterTypes()[0])
                  .isAssignableFrom(Subject.box(value.valueClass()));
      if (fits && candidate instanceof Constructor && found == null) {
        found = candidate;
      } else if (fits && candidate.getName().equals("valueOf")) {
        return candidate;
      } else if (fits && candidate.getName().equals("fromString")) {
        found = candidate;
      }
    }
    return found;
  }

  private static @Nullable Executable forObject(
      Subject subject, Members members, List<Executable> candidates) {
    Executable canonical = null;
    Executable plain = null;
    List<Executable> annotated = new ArrayList<>();
    List<Executable> visible = new ArrayList<>();
    for (Executable candidate : candidates) {
      if (!(candidate instanceof Constructor)) {
        continue;
      }
      canonical = isCanonical(candidate) ? candidate : canonical;
      if (candidate.getParameterCount() == 0) {
        plain = candidate;
      } else if (parameters(subject, candidate).stream().anyMatch(Accessor::isExplicit)
          || !statedNames(subject, candidate).isEmpty()) {
        annotated.add(candidate);
      } else if (Modifier.isPublic(candidate.getModifiers())
          || !subject.rules.seesOnlyPublicConstructors()) {
        visible.add(candidate);
      }
    }
    if (canonical != null && (annotated.isEmpty() || annotated.contains(canonical))) {
      return canonical;
    }
    if (annotated.size() > 1) {
      subject.refuse(
          subject.type.getSimpleName()
              + " has several constructors that name their parameters; mark one with @JsonCreator");
    }
    if (!annotated.isEmpty()) {
      return annotated.get(0);
    }
    boolean detects =
        visible.size() == 1 && (plain == null || subject.rules.detectsConstructorBesideDefault());
    return detects && takesProperties(subject, members, visible.get(0)) ? visible.get(0) : plain;
  }

  private static boolean takesProperties(Subject subject, Members members, Executable constructor) {
    List<Accessor> parameters = parameters(subject, constructor);
    return !parameters.get(0).implicitName().isEmpty()
        && (parameters.size() > 1 || namesProperty(members, parameters.get(0)));
  }

  private static boolean isCanonical(Executable executable) {
    Class<?> type = executable.getDeclaringClass();
    return executable instanceof Constructor
        && type.isRecord()
        && Arrays.equals(
            executable.getParameterTypes(),
            Arrays.stream(type.getRecordComponents()).map(RecordComponent::getType).toArray());
  }

  private static List<String> statedNames(Subject subject, Executable creator) {
    Mark mark = Mark.find(subject.marksOf(creator), "ConstructorProperties");
    return mark == null ? List.of() : mark.texts("value");
  }

  /** Returns the parameters. Those of a class compiled without {@code -parameters} have no name. */
  static List<Accessor> parameters(Subject subject, Executable creator) {
    List<Accessor> accessors = new ArrayList<>();
    boolean canonical = isCanonical(creator);
    List<String> stated = statedNames(subject, creator);
    for (Parameter parameter : creator.getParameters()) {
      String name =
          canonical
              ? creator.getDeclaringClass().getRecordComponents()[accessors.size()].getName()
              : accessors.size() < stated.size()
                  ? stated.get(accessors.size())
                  : parameter.isNamePresent() ? parameter.getName() : "";
      accessors.add(
          new Accessor(Kind.PARAMETER, parameter, name, subject.marksOf(parameter), true));
    }
    return accessors;
  }
}
