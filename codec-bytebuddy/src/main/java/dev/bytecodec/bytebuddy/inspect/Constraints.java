package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Check;
import dev.bytecodec.bytebuddy.runtime.MethodCheck;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.generator.Engine;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.ConstraintFactory;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns {@link Check} and the annotations of validation libraries into constraints. */
final class Constraints {
  private final Inspection inspection;
  private @Nullable List<ConstraintFactory> factories;

  Constraints(Inspection inspection) {
    this.inspection = inspection;
  }

  /**
   * Returns whether a type or any of its arguments names a method, which only the place of its use
   * can resolve.
   */
  static boolean namesMethod(JavaType type) {
    for (JavaType argument : type.arguments()) {
      if (namesMethod(argument)) {
        return true;
      }
    }
    return !type.annotations().isEmpty() && !checks(type.annotations()).isEmpty();
  }

  /** Returns whether a constraint on this use of a type rules out null. */
  boolean refuseNull(JavaType type) {
    for (Constraint constraint : foreign(type.annotations(), type, Site.root(new ArrayList<>()))) {
      if (constraint.checkNull() != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the constraints on a use of a type. An enum, an adapted type or a container brings
   * those of its class.
   */
  List<Constraint> ofUse(JavaType type, Shape shape, Site site) {
    List<Constraint> constraints = new ArrayList<>();
    if (!(shape instanceof Named)
        && !inspection.annotations.isPlainJdk(type.rawType())
        && !type.rawType().isArray()) {
      constraints.addAll(ofClass(type, site));
    }
    if (!type.annotations().isEmpty()) {
      constraints.addAll(foreign(type.annotations(), type, site));
      for (Check check : checks(type.annotations())) {
        add(check, site.owner(), type, site, constraints);
      }
    }
    return constraints;
  }

  /**
   * Returns the constraints on a class, its superclasses and its interfaces, but for unions, which
   * apply their own.
   */
  List<Constraint> ofClass(JavaType type, Site site) {
    List<Constraint> constraints = new ArrayList<>();
    List<Class<?>> levels = new ArrayList<>(List.of(type.rawType()));
    for (int i = 0; i < levels.size(); i++) {
      List<Annotation> annotations = inspection.annotations.of(levels.get(i));
      if (!annotations.isEmpty()) {
        constraints.addAll(foreign(annotations, type, site));
        for (Check check : checks(annotations)) {
          add(check, levels.get(i), type, site, constraints);
        }
      }
      for (Class<?> parent : inspection.annotations.parents(levels.get(i))) {
        if (!inspection.annotations.isUnion(parent) && !levels.contains(parent)) {
          levels.add(parent);
        }
      }
    }
    return constraints;
  }

  private static List<Check> checks(List<Annotation> annotations) {
    List<Check> checks = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (annotation instanceof Check check) {
        checks.add(check);
      } else if (annotation instanceof Check.All all) {
        checks.addAll(List.of(all.value()));
      }
    }
    return checks;
  }

  private void add(
      Check check,
      @Nullable Class<?> owner,
      JavaType type,
      Site site,
      List<Constraint> constraints) {
    Method method = owner == null ? null : find(check.value(), owner, type);
    if (method == null) {
      site.refuse(
          "@Check needs the method static boolean "
              + check.value()
              + "("
              + type.bare()
              + "), or a void one, in "
              + (owner == null ? "a type that has this one as a field" : owner.getSimpleName()));
    } else if (Reflection.open(method, site)) {
      String code = check.code().isEmpty() ? check.value() : check.code();
      String message =
          check.message().isEmpty()
              ? "the value fails the check " + check.value()
              : check.message();
      constraints.add(new MethodCheck(method, code, message));
    }
  }

  private @Nullable Method find(String name, Class<?> owner, JavaType type) {
    List<Method> candidates = new ArrayList<>(inspection.staticMethods(owner, name, 1));
    if (owner.isAssignableFrom(type.rawType())) {
      candidates.addAll(Reflection.methods(owner, name, 0, false));
    }
    for (Method method : candidates) {
      boolean takesValue =
          method.getParameterCount() == 0
              || Reflection.fits(type, Types.of(method.getGenericParameterTypes()[0]));
      if (takesValue
          && (method.getReturnType() == boolean.class || method.getReturnType() == void.class)) {
        return method;
      }
    }
    return null;
  }

  /** Returns whether there are constraints on any type argument, however deep. */
  boolean areInArguments(JavaType type) {
    for (JavaType argument : type.arguments()) {
      if (namesMethod(argument)
          || areInArguments(argument)
          || !foreign(argument.annotations(), argument, Site.root(new ArrayList<>())).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the constraints of those annotations that are not this library's. */
  List<Constraint> foreign(List<Annotation> annotations, JavaType type, Site site) {
    List<Constraint> constraints = new ArrayList<>();
    for (Annotation annotation : annotations) {
      for (ConstraintFactory factory :
          Annotations.isOurs(annotation) ? List.<ConstraintFactory>of() : factories()) {
        try {
          constraints.addAll(factory.create(annotation, type));
        } catch (IllegalArgumentException e) {
          site.refuse(Excerpts.describe(e));
        }
      }
    }
    return constraints;
  }

  /**
   * Services are looked for only once a foreign annotation is met, which spares most first uses.
   */
  private List<ConstraintFactory> factories() {
    if (factories == null) {
      factories = new ArrayList<>(inspection.settings.constraints());
      Set<Class<?>> given = new HashSet<>();
      for (ConstraintFactory factory : factories) {
        given.add(factory.getClass());
      }
      for (ConstraintFactory installed : Engine.installedConstraints()) {
        if (!given.contains(installed.getClass())) {
          factories.add(installed);
        }
      }
    }
    return factories;
  }
}
