package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.annotation.Check;
import dev.bytecodec.bytebuddy.runtime.MemberCheck;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.generator.Engine;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.ConstraintFactory;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the constraints on types and members: {@link Check}, and those of validation libraries. */
public final class Constraints {
  private final Annotations annotations;
  private @Nullable List<ConstraintFactory> factories;

  public Constraints(Annotations annotations) {
    this.annotations = annotations;
  }

  /** Returns a shape inside its constraints, if there are any. */
  public static Shape around(Shape shape, List<Constraint> constraints) {
    return constraints.isEmpty() ? shape : new Shape.Checked(shape, constraints);
  }

  /**
   * Returns the type of a field, with the nullness that the registry and its constraints give it.
   */
  public JavaType asField(JavaType type) {
    boolean nullable =
        type.isNullable()
            || (annotations.settings.nullableByDefault() && !type.rawType().isPrimitive());
    return type.withNullable(nullable && !refuseNull(type));
  }

  /**
   * Returns whether a type or any of its arguments has a {@link Check}. Its method is looked up in
   * the class that has the field, so such a type has no shape of its own to share.
   */
  public static boolean hasCheck(JavaType type) {
    for (JavaType argument : type.arguments()) {
      if (hasCheck(argument)) {
        return true;
      }
    }
    return !checks(type.annotations()).isEmpty();
  }

  /** Returns whether a constraint on this use of a type rules out null. */
  public boolean refuseNull(JavaType type) {
    for (Constraint constraint : foreign(type.annotations(), type, Site.unreported())) {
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
  public List<Constraint> ofUse(JavaType type, Shape shape, Site site) {
    List<Constraint> constraints = new ArrayList<>();
    if (!(shape instanceof Named)
        && !annotations.isPlainJdk(type.rawType())
        && !type.rawType().isArray()) {
      constraints.addAll(ofClass(type, site));
    }
    add(type.annotations(), site.owner(), type, site, constraints);
    return constraints;
  }

  /**
   * Returns the constraints on a class, its superclasses and its interfaces, but for unions, which
   * apply their own.
   */
  public List<Constraint> ofClass(JavaType type, Site site) {
    List<Constraint> constraints = new ArrayList<>();
    List<Class<?>> levels = new ArrayList<>(List.of(type.rawType()));
    for (int i = 0; i < levels.size(); i++) {
      add(annotations.of(levels.get(i)), levels.get(i), type, site, constraints);
      for (Class<?> parent : annotations.parents(levels.get(i))) {
        if (!annotations.isUnion(parent) && !levels.contains(parent)) {
          levels.add(parent);
        }
      }
    }
    return constraints;
  }

  /**
   * Returns the constraints on the members that no decoded field stands for, as constraints on the
   * whole object, so that none is passed over.
   */
  public List<Constraint> ofUndecodedMembers(JavaType type, List<Property> decoded, Site site) {
    Set<String> fields = new HashSet<>();
    Set<String> getters = new HashSet<>();
    for (Property property : decoded) {
      fields.add(property.name);
      getters.add(property.getter == null ? "" : property.getter.getName());
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Class<?> level : annotations.hierarchy(type.rawType())) {
      // A record's accessor has the annotations of its field again.
      for (Field field : level.isRecord() ? new Field[0] : level.getDeclaredFields()) {
        if (!fields.contains(field.getName()) && mayBeConstrained(field)) {
          addMember(field, type, site, constraints);
        }
      }
      for (Method method : level.getDeclaredMethods()) {
        if (!getters.contains(method.getName())
            && method.getParameterCount() == 0
            && method.getReturnType() != void.class
            && mayBeConstrained(method)) {
          addMember(method, type, site, constraints);
        }
      }
    }
    return constraints;
  }

  /** Most members have no annotation anywhere, and their types need not be resolved. */
  private <M extends Member & AnnotatedElement> boolean mayBeConstrained(M member) {
    if (Modifier.isStatic(member.getModifiers()) || member.isSynthetic()) {
      return false;
    }
    if (!annotations.of(member).isEmpty()) {
      return true;
    }
    if (member instanceof Field field) {
      return mayBeAnnotated(field.getAnnotatedType());
    }
    // Every record has these two, and most have nothing else to look at.
    return !member.getName().equals("toString")
        && !member.getName().equals("hashCode")
        && mayBeAnnotated(((Method) member).getAnnotatedReturnType());
  }

  /** A type variable or a wildcard may stand for a type with annotations. */
  private static boolean mayBeAnnotated(AnnotatedType type) {
    if (type.getAnnotations().length > 0) {
      return true;
    }
    if (type instanceof AnnotatedArrayType array) {
      return mayBeAnnotated(array.getAnnotatedGenericComponentType());
    }
    if (!(type instanceof AnnotatedParameterizedType generic)) {
      return !(type.getType() instanceof Class);
    }
    for (AnnotatedType argument : generic.getAnnotatedActualTypeArguments()) {
      if (mayBeAnnotated(argument)) {
        return true;
      }
    }
    return false;
  }

  private <M extends Member & AnnotatedElement> void addMember(
      M member, JavaType owner, Site site, List<Constraint> constraints) {
    JavaType type = Reflection.typeOf(owner, member).annotated(annotations.of(member));
    Site here = site.member(owner.rawType(), member.getName());
    if (areInArguments(type)) {
      here.refuse(
          "it is not decoded, so the constraints on its type arguments would not be checked");
    }
    for (Constraint constraint : foreign(type.annotations(), type, here)) {
      if (Reflection.open(member, here)) {
        constraints.add(new MemberCheck(member, constraint));
      }
    }
  }

  private void add(
      List<Annotation> found,
      @Nullable Class<?> owner,
      JavaType type,
      Site site,
      List<Constraint> constraints) {
    constraints.addAll(foreign(found, type, site));
    for (Check check : checks(found)) {
      constraints.addAll(CheckMethods.resolve(annotations, check, owner, type, site));
    }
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

  /** Returns whether there are constraints on any type argument, however deep. */
  public boolean areInArguments(JavaType type) {
    for (JavaType argument : type.arguments()) {
      if (hasCheck(argument)
          || areInArguments(argument)
          || !foreign(argument.annotations(), argument, Site.unreported()).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the constraints of those annotations that are not this library's. */
  public List<Constraint> foreign(List<Annotation> annotations, JavaType type, Site site) {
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
      factories = new ArrayList<>(annotations.settings.constraints());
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
