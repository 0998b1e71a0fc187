package dev.bytecodec.avro.derive;

import dev.bytecodec.avro.annotation.AvroDecimal;
import dev.bytecodec.avro.annotation.AvroName;
import dev.bytecodec.avro.annotation.AvroTime;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Notes which annotations went into a schema, and finds those on the same classes that did not. A
 * description has only the annotations of fields that are on the wire, so the rest are looked for.
 */
public final class AnnotationUses {
  private final Set<Class<?>> reached = new LinkedHashSet<>();
  private final Set<Class<?>> named = new HashSet<>();

  /** The annotations of the fields of each class. */
  private final Map<Class<?>, Set<Annotation>> applied = new HashMap<>();

  /** Notes a class that the type holds. */
  void reach(Class<?> type) {
    reached.add(type);
  }

  /** Notes a class that has its name in the schema. */
  void name(Class<?> type) {
    reached.add(type);
    named.add(type);
  }

  /** Notes the annotation of one of a class's fields. */
  void apply(Class<?> owner, @Nullable Annotation annotation) {
    if (annotation != null) {
      for (Class<?> level : withSupertypes(Set.of(owner))) {
        applied.computeIfAbsent(level, type -> new HashSet<>()).add(annotation);
      }
    }
  }

  /** Returns, for each class, a sentence about each annotation that did not go into the schema. */
  public Map<Class<?>, List<String>> withoutEffect(Map<Class<?>, Class<?>> mixIns) {
    Map<Class<?>, List<String>> found = new LinkedHashMap<>();
    for (Class<?> type : withSupertypes(reached)) {
      Set<String> reasons = new TreeSet<>();
      // A concrete superclass may have its name for where it is used by itself.
      boolean needsName = reached.contains(type) || Modifier.isAbstract(type.getModifiers());
      if (needsName && !named.contains(type) && type.isAnnotationPresent(AvroName.class)) {
        reasons.add(
            "@AvroName has no effect, as the schema has no record or enum for this type; put it on"
                + " a class that is written as one");
      }
      checkMembers(type, type, reasons);
      Class<?> mixIn = mixIns.get(type);
      if (mixIn != null) {
        checkMembers(mixIn, type, reasons);
        if (mixIn.isAnnotationPresent(AvroName.class)) {
          reasons.add("@AvroName has no effect on a mix-in; put it on the class itself");
        }
      }
      if (!reasons.isEmpty()) {
        found.put(type, List.copyOf(reasons));
      }
    }
    return found;
  }

  private void checkMembers(Class<?> declarer, Class<?> owner, Set<String> reasons) {
    Set<Annotation> used = applied.getOrDefault(owner, Set.of());
    for (AnnotatedElement member : membersOf(declarer)) {
      for (Annotation annotation : member.getDeclaredAnnotations()) {
        if ((annotation instanceof AvroTime || annotation instanceof AvroDecimal)
            && !used.contains(annotation)) {
          reasons.add(
              "@"
                  + annotation.annotationType().getSimpleName()
                  + " on "
                  + (member instanceof Parameter p ? p.getName() : ((Member) member).getName())
                  + " has no effect; put it once on a field that is in an Avro record");
        }
      }
    }
  }

  private static List<AnnotatedElement> membersOf(Class<?> type) {
    List<AnnotatedElement> members = new ArrayList<>(List.of(type.getDeclaredFields()));
    List<Executable> executables = new ArrayList<>(List.of(type.getDeclaredMethods()));
    executables.addAll(List.of(type.getDeclaredConstructors()));
    for (Executable executable : executables) {
      members.add(executable);
      members.addAll(List.of(executable.getParameters()));
    }
    return members;
  }

  /** Leaves out supertypes in the core of the JDK, which have no such annotations. */
  private static List<Class<?>> withSupertypes(Set<Class<?>> types) {
    List<Class<?>> all = new ArrayList<>(types);
    Set<Class<?>> seen = new HashSet<>(types);
    for (int i = 0; i < all.size(); i++) {
      List<Class<?>> parents = new ArrayList<>(List.of(all.get(i).getInterfaces()));
      if (all.get(i).getSuperclass() != null) {
        parents.add(all.get(i).getSuperclass());
      }
      for (Class<?> parent : parents) {
        if (parent.getClassLoader() != null && seen.add(parent)) {
          all.add(parent);
        }
      }
    }
    return all;
  }
}
