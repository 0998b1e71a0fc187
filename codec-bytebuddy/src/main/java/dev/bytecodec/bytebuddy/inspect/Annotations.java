package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of types and members, with those of their mix-ins in front. */
final class Annotations {
  private final Settings settings;

  Annotations(Settings settings) {
    this.settings = settings;
  }

  /** Returns whether an annotation is one of this library's. */
  static boolean isOurs(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals(Rename.class.getPackageName());
  }

  static boolean hasOurs(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (isOurs(annotation)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any annotation is neither this library's nor the JDK's. */
  static boolean hasForeign(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (!isOurs(annotation) && !Reflection.isJdk(annotation.annotationType())) {
        return true;
      }
    }
    return false;
  }

  static <A extends Annotation> @Nullable A find(List<Annotation> annotations, Class<A> type) {
    for (Annotation annotation : annotations) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  /** Returns the annotations that stand on a class, member or parameter itself. */
  List<Annotation> of(AnnotatedElement element) {
    List<Annotation> own = List.of(element.getDeclaredAnnotations());
    AnnotatedElement twin = settings.mixIns().isEmpty() ? null : twin(element);
    if (twin == null) {
      return own;
    }
    List<Annotation> all = new ArrayList<>(List.of(twin.getDeclaredAnnotations()));
    if (twin instanceof Field field) {
      all.addAll(List.of(field.getAnnotatedType().getAnnotations()));
    } else if (twin instanceof Method method) {
      all.addAll(List.of(method.getAnnotatedReturnType().getAnnotations()));
    }
    List<Annotation> mixedIn = List.copyOf(all);
    for (Annotation annotation : own) {
      if (find(mixedIn, annotation.annotationType()) == null) {
        all.add(annotation);
      }
    }
    return all;
  }

  /**
   * Returns the type that a mix-in gives a field or getter, for the annotations on its arguments.
   */
  @Nullable JavaType mixedInType(@Nullable AnnotatedElement member) {
    AnnotatedElement twin = member == null || settings.mixIns().isEmpty() ? null : twin(member);
    if (twin instanceof Field field) {
      return Types.within(Types.of(field.getDeclaringClass()), field.getAnnotatedType());
    }
    return twin instanceof Method method
        ? Types.within(Types.of(method.getDeclaringClass()), method.getAnnotatedReturnType())
        : null;
  }

  Marks on(AnnotatedElement element) {
    return new Marks(of(element));
  }

  /**
   * Returns the marks of a class, of its superclasses, and of the unions that it is a variant of.
   */
  Marks inherited(Class<?> owner) {
    List<Annotation> all = new ArrayList<>();
    addInherited(owner, all);
    return new Marks(all);
  }

  private void addInherited(Class<?> owner, List<Annotation> all) {
    all.addAll(of(owner));
    for (Class<?> parent : parents(owner)) {
      if (!parent.isInterface() || isUnion(parent)) {
        addInherited(parent, all);
      }
    }
  }

  /** Returns whether an instance method carries an annotation that makes it a field's. */
  boolean isMarkedAccessor(Method method) {
    return !Modifier.isStatic(method.getModifiers())
        && !method.isSynthetic()
        && hasOurs(of(method))
        && !on(method).hasEncodeAs();
  }

  /**
   * Returns the convention of a class's fields or constants. That of a union is for its variants
   * alone.
   */
  @Nullable RenameAll convention(Class<?> owner) {
    for (Class<?> level : superclasses(owner)) {
      RenameAll found = isUnion(level) ? null : on(level).renameAll();
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  KeyPolicy policy(Class<?> owner) {
    Marks marks = inherited(owner);
    return new KeyPolicy(
        marks.hasDenyUnknown(),
        settings.ignoreCase() || marks.hasIgnoreCase(),
        settings.lastWins() || marks.hasLastWins());
  }

  boolean isUnion(Class<?> type) {
    return (type.isSealed() && !type.isEnum() && !Reflection.isJdk(type))
        || settings.subtypes().containsKey(type);
  }

  /** Returns whether a class is the JDK's, and the user has said nothing of it. */
  boolean isPlainJdk(Class<?> type) {
    return Reflection.isJdk(type) && !settings.mixIns().containsKey(type) && !isUnion(type);
  }

  /** Returns the direct supertypes of a class that may carry annotations. */
  List<Class<?>> parents(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>();
    Class<?> superclass = superclassOf(type);
    if (superclass != null) {
      parents.add(superclass);
    }
    for (Class<?> contract : type.getInterfaces()) {
      if (!isPlainJdk(contract)) {
        parents.add(contract);
      }
    }
    return parents;
  }

  /**
   * Returns the nearest superclass that may carry annotations. For a record, a mix-in on {@code
   * Object} counts.
   */
  private @Nullable Class<?> superclassOf(Class<?> type) {
    Class<?> level = type.getSuperclass();
    while (level != null && isPlainJdk(level)) {
      level = level.getSuperclass();
    }
    return level;
  }

  /** Returns a class and its superclasses, as far as they may carry annotations. */
  List<Class<?>> superclasses(Class<?> type) {
    List<Class<?>> levels = new ArrayList<>();
    for (Class<?> level = isPlainJdk(type) ? null : type;
        level != null;
        level = superclassOf(level)) {
      levels.add(level);
    }
    return levels;
  }

  /** Returns a class and all of its supertypes that may carry annotations. */
  List<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> levels = new ArrayList<>(List.of(type));
    for (int i = 0; i < levels.size(); i++) {
      for (Class<?> parent : parents(levels.get(i))) {
        if (!levels.contains(parent)) {
          levels.add(parent);
        }
      }
    }
    return levels;
  }

  /** Returns a class and its supertypes, each followed by its members and their parameters. */
  List<AnnotatedElement> elementsOf(Class<?> type) {
    List<AnnotatedElement> elements = new ArrayList<>();
    for (Class<?> level : hierarchy(type)) {
      elements.add(level);
      for (AnnotatedElement member : members(level)) {
        if (!((Member) member).isSynthetic()) {
          elements.add(member);
          if (member instanceof Executable executable) {
            elements.addAll(List.of(executable.getParameters()));
          }
        }
      }
    }
    return elements;
  }

  private @Nullable AnnotatedElement twin(AnnotatedElement element) {
    if (element instanceof Parameter parameter) {
      Executable owner = parameter.getDeclaringExecutable();
      return twin(owner) instanceof Executable twin
          ? twin.getParameters()[Arrays.asList(owner.getParameters()).indexOf(parameter)]
          : null;
    }
    if (!(element instanceof Member member)) {
      return settings.mixIns().get(element);
    }
    Class<?> mixIn = settings.mixIns().get(member.getDeclaringClass());
    if (mixIn == null) {
      return null;
    }
    try {
      if (member instanceof Method method) {
        return mixIn.getDeclaredMethod(method.getName(), method.getParameterTypes());
      }
      return member instanceof Constructor<?> constructor
          ? mixIn.getDeclaredConstructor(constructor.getParameterTypes())
          : mixIn.getDeclaredField(member.getName());
    } catch (NoSuchFieldException | NoSuchMethodException notMixedIn) {
      return null;
    }
  }

  /** Refuses the annotated members of a class's mix-in that match no member of the class itself. */
  void checkMixIn(Class<?> target, Site site) {
    for (String reason : strayMembersOfMixIn(target)) {
      site.refuse(reason);
    }
  }

  /**
   * Returns a reason for each annotation that the mix-ins of a class's supertypes hand to nothing,
   * or that a mix-in only inherits.
   */
  List<String> unusedInMixIns(Class<?> type) {
    List<String> reasons = new ArrayList<>();
    for (Class<?> level : hierarchy(type)) {
      Class<?> mixIn = settings.mixIns().get(level);
      if (mixIn == null) {
        continue;
      }
      if (level != type) {
        reasons.addAll(strayMembersOfMixIn(level));
      }
      for (Class<?> parent : hierarchy(mixIn)) {
        List<AnnotatedElement> elements = members(parent);
        elements.add(parent);
        for (AnnotatedElement element : elements) {
          if (parent != mixIn && !parent.isAssignableFrom(level) && wouldCount(element)) {
            reasons.add(
                "the mix-in "
                    + mixIn.getSimpleName()
                    + " inherits annotations from "
                    + parent.getSimpleName()
                    + ", which have no effect; repeat them in it");
            break;
          }
        }
      }
    }
    return reasons;
  }

  private List<String> strayMembersOfMixIn(Class<?> target) {
    Class<?> mixIn = settings.mixIns().get(target);
    if (mixIn == null) {
      return List.of();
    }
    List<AnnotatedElement> unmatched = members(mixIn);
    for (AnnotatedElement member : members(target)) {
      unmatched.remove(twin(member));
    }
    List<String> reasons = new ArrayList<>();
    for (AnnotatedElement member : unmatched) {
      if (wouldCount(member)) {
        reasons.add(
            "the mix-in "
                + mixIn.getSimpleName()
                + " annotates "
                + ((Member) member).getName()
                + ", which "
                + target.getSimpleName()
                + " does not itself declare in that form");
      }
    }
    return reasons;
  }

  /** A dialect may read any annotation. */
  private boolean wouldCount(AnnotatedElement element) {
    List<Annotation> own = List.of(element.getDeclaredAnnotations());
    return settings.dialect() == null ? hasOurs(own) : !own.isEmpty();
  }

  private static List<AnnotatedElement> members(Class<?> type) {
    List<AnnotatedElement> members = new ArrayList<>(List.of(type.getDeclaredFields()));
    members.addAll(List.of(type.getDeclaredMethods()));
    members.addAll(List.of(type.getDeclaredConstructors()));
    return members;
  }
}
