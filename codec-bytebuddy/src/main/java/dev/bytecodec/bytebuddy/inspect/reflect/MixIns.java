package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.internal.engine.Settings;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the members of classes with those of their mix-ins, and finds what is left unmatched. */
public final class MixIns {
  private final Annotations annotations;
  private final Settings settings;

  public MixIns(Annotations annotations) {
    this.annotations = annotations;
    this.settings = annotations.settings;
  }

  /** Returns what stands for a class, member or parameter in its mix-in, if anything does. */
  @Nullable AnnotatedElement twin(AnnotatedElement element) {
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

  /**
   * Returns a reason for each annotation that the mix-ins of a class's supertypes hand to nothing,
   * or that a mix-in only inherits.
   */
  public List<String> unused(Class<?> type) {
    List<String> reasons = new ArrayList<>();
    for (Class<?> level : annotations.hierarchy(type)) {
      Class<?> mixIn = settings.mixIns().get(level);
      if (mixIn == null) {
        continue;
      }
      if (level != type) {
        reasons.addAll(strayMembers(level));
      }
      for (Class<?> parent : annotations.hierarchy(mixIn)) {
        List<AnnotatedElement> elements = Annotations.membersOf(parent);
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

  /** Returns a reason for each annotated member of a mix-in that its target does not declare. */
  List<String> strayMembers(Class<?> target) {
    Class<?> mixIn = settings.mixIns().get(target);
    if (mixIn == null) {
      return List.of();
    }
    List<AnnotatedElement> unmatched = Annotations.membersOf(mixIn);
    for (AnnotatedElement member : Annotations.membersOf(target)) {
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

  /** Returns whether an element has annotations that are read. A dialect may read any. */
  private boolean wouldCount(AnnotatedElement element) {
    List<Annotation> own = List.of(element.getDeclaredAnnotations());
    return settings.dialect() == null ? Annotations.hasOurs(own) : !own.isEmpty();
  }
}
