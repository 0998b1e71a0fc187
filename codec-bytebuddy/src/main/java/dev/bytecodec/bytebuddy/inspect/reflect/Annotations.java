package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.engine.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the annotations of types and members, and walks the supertypes that may have some. Those of
 * a mix-in go before the class's own.
 */
public final class Annotations {
  /** The settings of the registry, which give the mix-ins and the subtypes. */
  public final Settings settings;

  public Annotations(Settings settings) {
    this.settings = settings;
  }

  /** Returns whether an annotation is one of this library's. */
  public static boolean isOurs(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals(Rename.class.getPackageName());
  }

  public static boolean hasOurs(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (isOurs(annotation)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any annotation is neither this library's nor the JDK's. */
  public static boolean hasForeign(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      if (!isOurs(annotation) && !Reflection.isJdk(annotation.annotationType())) {
        return true;
      }
    }
    return false;
  }

  public static <A extends Annotation> @Nullable A find(
      List<Annotation> annotations, Class<A> type) {
    for (Annotation annotation : annotations) {
      if (type.isInstance(annotation)) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  /** Returns the annotations that stand on a class, member or parameter itself. */
  public List<Annotation> of(AnnotatedElement element) {
    List<Annotation> own = List.of(element.getDeclaredAnnotations());
    AnnotatedElement twin = settings.mixIns().isEmpty() ? null : new MixIns(this).twin(element);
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
    AnnotatedElement twin =
        member == null || settings.mixIns().isEmpty() ? null : new MixIns(this).twin(member);
    if (twin instanceof Field field) {
      return Types.within(Types.of(field.getDeclaringClass()), field.getAnnotatedType());
    }
    return twin instanceof Method method
        ? Types.within(Types.of(method.getDeclaringClass()), method.getAnnotatedReturnType())
        : null;
  }

  /** Returns those of an element's annotations that are this library's. */
  public CodecAnnotations on(AnnotatedElement element) {
    return new CodecAnnotations(of(element));
  }

  /**
   * Returns this library's annotations of a class, of its superclasses, and of the unions that it
   * is a variant of.
   */
  public CodecAnnotations inherited(Class<?> owner) {
    List<Annotation> all = new ArrayList<>();
    addInherited(owner, all);
    return new CodecAnnotations(all);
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
  public boolean isMarkedAccessor(Method method) {
    return !Modifier.isStatic(method.getModifiers())
        && !method.isSynthetic()
        && hasOurs(of(method))
        && !on(method).has("EncodeAs");
  }

  /**
   * Returns the naming convention of a class's fields or constants. A union's convention names its
   * variants, so it is passed over.
   */
  public @Nullable RenameAll convention(Class<?> owner) {
    for (Class<?> level : superclasses(owner)) {
      RenameAll found = isUnion(level) ? null : on(level).renameAll();
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  public KeyPolicy policy(Class<?> owner) {
    CodecAnnotations own = inherited(owner);
    return new KeyPolicy(
        own.has("DenyUnknown"),
        settings.ignoreCase() || own.has("IgnoreCase"),
        settings.lastWins() || own.has("LastWins"));
  }

  public boolean isUnion(Class<?> type) {
    return (type.isSealed() && !type.isEnum() && !Reflection.isJdk(type))
        || settings.subtypes().containsKey(type);
  }

  /** Returns whether a class is the JDK's, and the user has said nothing of it. */
  public boolean isPlainJdk(Class<?> type) {
    return Reflection.isJdk(type) && !settings.mixIns().containsKey(type) && !isUnion(type);
  }

  /** Returns the direct supertypes of a class that may carry annotations. */
  public List<Class<?>> parents(Class<?> type) {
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
  public List<Class<?>> superclasses(Class<?> type) {
    List<Class<?>> levels = new ArrayList<>();
    for (Class<?> level = isPlainJdk(type) ? null : type;
        level != null;
        level = superclassOf(level)) {
      levels.add(level);
    }
    return levels;
  }

  /** Returns a class and all of its supertypes that may carry annotations. */
  public List<Class<?>> hierarchy(Class<?> type) {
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
  public List<AnnotatedElement> elementsOf(Class<?> type) {
    List<AnnotatedElement> elements = new ArrayList<>();
    for (Class<?> level : hierarchy(type)) {
      elements.add(level);
      for (AnnotatedElement member : membersOf(level)) {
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

  static List<AnnotatedElement> membersOf(Class<?> type) {
    List<AnnotatedElement> members = new ArrayList<>(List.of(type.getDeclaredFields()));
    members.addAll(List.of(type.getDeclaredMethods()));
    members.addAll(List.of(type.getDeclaredConstructors()));
    return members;
  }

  /**
   * Returns the static methods that an annotation may name: those of a class, its superclasses and
   * its mix-in.
   */
  public List<Method> staticMethods(Class<?> owner, String name, int parameterCount) {
    List<Method> found = Reflection.methods(owner, name, parameterCount, true);
    Class<?> mixIn = settings.mixIns().get(owner);
    if (mixIn != null) {
      found.addAll(0, Reflection.methods(mixIn, name, parameterCount, true));
    }
    return found;
  }

  /** Refuses the annotated members of a class's mix-in that match no member of the class itself. */
  public void checkMixIn(Class<?> target, Site site) {
    if (settings.mixIns().containsKey(target)) {
      for (String reason : new MixIns(this).strayMembers(target)) {
        site.refuse(reason);
      }
    }
  }
}
