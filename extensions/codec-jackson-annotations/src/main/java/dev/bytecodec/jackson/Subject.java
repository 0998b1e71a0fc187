package dev.bytecodec.jackson;

import dev.bytecodec.spi.Declaration;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class as Jackson sees it: with its supertypes, and the annotations that it has from them. */
final class Subject {
  final Class<?> type;
  final Rules rules;

  /** The class and its supertypes, in the order in which their annotations win. */
  final List<Class<?>> levels = new ArrayList<>();

  /** What the property that holds it says of it. */
  final List<Mark> ofUse;

  /** Those, and then the annotations on its levels. */
  final List<Mark> marks = new ArrayList<>();

  private final Declaration source;
  private final Consumer<String> refusals;

  Subject(
      Declaration source, Rules rules, Class<?> type, List<Mark> ofUse, Consumer<String> refusals) {
    this.source = source;
    this.rules = rules;
    this.type = type;
    this.ofUse = ofUse;
    this.refusals = refusals;
    marks.addAll(ofUse);
    addLevel(type);
    if (!isJdk(type)) {
      marks.addAll(marksOf(Object.class));
    }
  }

  private void addLevel(@Nullable Class<?> level) {
    if (level == null || level == Object.class || levels.contains(level)) {
      return;
    }
    if (!isJdk(level) || hasMarks(level)) {
      levels.add(level);
      marks.addAll(marksOf(level));
    }
    for (Class<?> contract : level.getInterfaces()) {
      addLevel(contract);
    }
    addLevel(level.getSuperclass());
  }

  /** Returns the levels, and then {@code Object}, whose mix-in is for every class. */
  List<Class<?>> levelsAndObject() {
    List<Class<?>> all = new ArrayList<>(levels);
    all.add(Object.class);
    return all;
  }

  /** Returns another class to look at. What is wrong with it is told when it is declared itself. */
  Subject other(Class<?> other) {
    return other(other, List.of());
  }

  /** As {@link #other(Class)}, with what a property says of it. */
  Subject other(Class<?> other, List<Mark> use) {
    return new Subject(source, rules, other, use, reason -> {});
  }

  /** Returns the class as it is wherever no property says anything of it. */
  Subject plain() {
    return new Subject(source, rules, type, List.of(), refusals);
  }

  /** Returns those of the property and of the class, since both count. */
  List<Mark> ignorals() {
    List<Mark> both = new ArrayList<>();
    for (List<Mark> place : List.of(ofUse, marks.subList(ofUse.size(), marks.size()))) {
      Mark mark = Mark.find(place, "JsonIgnoreProperties");
      if (mark != null) {
        both.add(mark);
      }
    }
    return both;
  }

  List<Annotation> annotationsOf(AnnotatedElement element) {
    return source.annotationsOf(element);
  }

  List<Mark> marksOf(AnnotatedElement element) {
    return Mark.among(annotationsOf(element));
  }

  @Nullable Mark mark(String name) {
    return Mark.find(marks, name);
  }

  List<Class<?>> registeredSubtypes(Class<?> parent) {
    return source.subtypesOf(parent);
  }

  boolean isAbstract() {
    return type == Object.class || (Modifier.isAbstract(type.getModifiers()) && !type.isEnum());
  }

  /** Returns whether any of Jackson's annotations stands anywhere in the class or a supertype. */
  boolean hasMarks() {
    for (Class<?> level : levels) {
      if (hasMarks(level)) {
        return true;
      }
    }
    return !isJdk(type) && hasMarks(Object.class);
  }

  private boolean hasMarks(Class<?> level) {
    for (AnnotatedElement element : elementsOf(level)) {
      if (!marksOf(element).stream().allMatch(Mark::isOfJavaBeans)) {
        return true;
      }
    }
    return false;
  }

  /** Returns a class with its own members and their parameters. */
  static List<AnnotatedElement> elementsOf(Class<?> level) {
    List<AnnotatedElement> elements = new ArrayList<>(List.of(level));
    elements.addAll(List.of(level.getDeclaredFields()));
    List<Executable> executables = new ArrayList<>(List.of(level.getDeclaredConstructors()));
    executables.addAll(List.of(level.getDeclaredMethods()));
    for (Executable executable : executables) {
      if (!executable.isSynthetic()) {
        elements.add(executable);
        elements.addAll(List.of(executable.getParameters()));
      }
    }
    return elements;
  }

  void refuse(String reason) {
    refusals.accept(reason);
  }

  /** Refuses an annotation, given as source would have it, with the place where it stands. */
  void refuse(String annotation, AnnotatedElement element, String why) {
    refuse(annotation + " on " + place(element) + " " + why);
  }

  /** Returns the name of an element. A record's component is one place, though it is several. */
  static String place(AnnotatedElement element) {
    if (element instanceof Class<?> named) {
      return named.getSimpleName();
    }
    if (element instanceof Parameter parameter) {
      Executable owner = parameter.getDeclaringExecutable();
      return owner.getDeclaringClass().isRecord() && parameter.isNamePresent()
          ? place(owner.getDeclaringClass()) + "." + parameter.getName()
          : "parameter "
              + (List.of(owner.getParameters()).indexOf(parameter) + 1)
              + " of "
              + place(owner);
    }
    Member member = (Member) element;
    Class<?> owner = member.getDeclaringClass();
    if (member instanceof Constructor) {
      return "the constructor of " + place(owner);
    }
    boolean call = member instanceof Method && !isComponent(owner, member.getName());
    return place(owner) + "." + member.getName() + (call ? "()" : "");
  }

  static boolean isComponent(Class<?> owner, String name) {
    for (RecordComponent component :
        owner.isRecord() ? owner.getRecordComponents() : new RecordComponent[0]) {
      if (component.getName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  static boolean isContainer(Class<?> type) {
    return type.isArray()
        || type == Iterable.class
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  static Class<?> box(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
