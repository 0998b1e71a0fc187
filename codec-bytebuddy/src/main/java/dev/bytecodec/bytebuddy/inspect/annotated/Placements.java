package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Containers;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.Union;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds this library's annotations in places where the compiler allows them, but where they have no
 * effect on a class. It lists the places that the reader looks at, so a new annotation is reported
 * until it is added here.
 */
final class Placements {
  /**
   * On a type, these count for it and for all that extend it. "All" is the container of repeated
   * checks.
   */
  private static final Set<String> OF_ANY_TYPE = Set.of("With", "Check", "All");

  /** These count on a variant. */
  private static final Set<String> OF_VARIANT = Set.of("Rename", "Alias", "Other", "Untagged");

  /** On a type, these speak of all its fields. */
  private static final Set<String> OF_FIELDS = Set.of("Default", "Coerce", "RenameAll");

  /** On a type, these speak of the keys of its object. */
  private static final Set<String> OF_KEYS = Set.of("DenyUnknown", "IgnoreCase", "LastWins");

  /** These speak of a value, and so count where it has no key too. */
  private static final Set<String> OF_VALUE =
      Set.of("With", "Coerce", "Epoch", "TimePattern", "Check", "All");

  private final Annotations annotations;
  private final Class<?> type;
  private final Shape shape;
  private final boolean transparent;
  private final @Nullable Executable creator;
  private final @Nullable Method inverse;

  /** Takes a class with the shape that its inspection gave it. */
  Placements(Annotations annotations, Class<?> type, Shape shape) {
    this.annotations = annotations;
    this.type = type;
    this.shape = shape;
    boolean converted = shape instanceof Shape.Converted;
    if (shape instanceof Struct struct) {
      creator = executableOf(struct.creator());
    } else if (shape instanceof Shape.Converted conversion) {
      creator = executableOf(conversion.from());
    } else {
      creator = type.isEnum() ? Creators.ofEnum(annotations, type) : null;
    }
    this.inverse = converted || type.isEnum() ? Creators.inverse(annotations, type) : null;
    this.transparent = converted && inverse == null && annotations.on(type).has("Transparent");
  }

  private static @Nullable Executable executableOf(Construction construction) {
    return construction instanceof Construction.Call call ? call.executable() : null;
  }

  /** Returns a reason for each annotation that has no effect. */
  Set<String> misplaced() {
    Set<String> reasons = new TreeSet<>();
    if (shape instanceof Shape.Unbindable) {
      return reasons;
    }
    for (AnnotatedElement element : annotations.elementsOf(type)) {
      for (Annotation annotation : annotations.of(element)) {
        String name = annotation.annotationType().getSimpleName();
        if (Annotations.isOurs(annotation) && !counts(annotation, name, element)) {
          reasons.add(
              "@" + name + " has no effect on " + describe(element) + "; remove or move it");
        }
      }
    }
    return reasons;
  }

  private boolean counts(Annotation annotation, String name, AnnotatedElement element) {
    if (element instanceof Class<?> level) {
      return level == type ? countsOnType(name) : countsOnSupertype(name, level);
    }
    if (element instanceof Parameter parameter) {
      return countsOnParameter(annotation, name, parameter);
    }
    Member member = (Member) element;
    if (name.equals("Creator")) {
      boolean builds = member instanceof Constructor || Modifier.isStatic(member.getModifiers());
      return member.equals(creator) || (builds && member.getDeclaringClass() != type);
    }
    if (member instanceof Field field && field.isEnumConstant()) {
      return true;
    }
    if (Modifier.isStatic(member.getModifiers()) || member instanceof Constructor) {
      return false;
    }
    if (shape instanceof Union) {
      return true; // It is meant for the variants, and is looked at with each of those.
    }
    if (name.equals("EncodeAs")) {
      Class<?> owner = member.getDeclaringClass();
      return (owner != type && !Creators.marked(annotations, owner).isEmpty())
          || (inverse != null
              && inverse.getName().equals(member.getName())
              && ((Method) member).getParameterCount() == 0);
    }
    return countsOnInstanceMember(annotation, name, member);
  }

  private boolean countsOnType(String name) {
    if (OF_ANY_TYPE.contains(name) || (OF_VARIANT.contains(name) && mayBeVariant(type))) {
      return true;
    }
    if (shape instanceof Union || annotations.isUnion(type)) {
      boolean ownVariant = !Modifier.isAbstract(type.getModifiers());
      return name.equals("Tagged")
          || name.equals("Untagged")
          || OF_FIELDS.contains(name)
          || OF_KEYS.contains(name)
          || (ownVariant && (OF_VARIANT.contains(name) || isForm(name)));
    }
    if (shape instanceof Struct struct) {
      return isForm(name)
          || OF_FIELDS.contains(name)
          || (OF_KEYS.contains(name) && (struct.form() == Form.MAP || name.equals("DenyUnknown")));
    }
    if (type.isEnum()) {
      return name.equals("RenameAll") || name.equals("IgnoreCase");
    }
    // A value that is made from one other is written without an object around it anyway.
    return shape instanceof Shape.Converted
        && (name.equals("Transparent") || (transparent && name.equals("Coerce")));
  }

  private static boolean isForm(String name) {
    return name.equals("Tuple") || name.equals("Transparent");
  }

  /** Another registry may have the class among the subtypes of one of its supertypes. */
  private boolean mayBeVariant(Class<?> level) {
    return !annotations.parents(level).isEmpty();
  }

  /** A supertype that can be bound itself may keep annotations for that. */
  private boolean countsOnSupertype(String name, Class<?> level) {
    if (annotations.isUnion(level)
        || (!Modifier.isAbstract(level.getModifiers()) && level != Object.class)
        || Creators.hasFactory(annotations, level)) {
      return true;
    }
    boolean inherited = OF_FIELDS.contains(name) || OF_KEYS.contains(name);
    return OF_ANY_TYPE.contains(name)
        || name.equals("Tagged")
        || name.equals("Untagged")
        || (inherited && !level.isInterface());
  }

  private boolean countsOnInstanceMember(Annotation annotation, String name, Member member) {
    if (!(shape instanceof Struct) && !transparent) {
      // What is not written needs no skipping, and a supertype may be bound in another way.
      return member.getDeclaringClass() != type
          || (name.equals("Skip") && !member.equals(inverse))
          || standsOnCreator(annotation);
    }
    if (!type.isRecord() || member instanceof Field) {
      return true;
    }
    Method method = (Method) member;
    return method.getParameterCount() == 0
        && (method.getDeclaringClass() == type
            || isComponent(method.getName())
            || name.equals("Skip"));
  }

  private boolean countsOnParameter(Annotation annotation, String name, Parameter parameter) {
    Executable owner = parameter.getDeclaringExecutable();
    if (owner.equals(creator)) {
      boolean takesFields = shape instanceof Struct || transparent;
      return takesFields || OF_VALUE.contains(name);
    }
    if (owner instanceof Method method && !Modifier.isStatic(method.getModifiers())) {
      boolean setter = method.getName().startsWith("set") && method.getParameterCount() == 1;
      return shape instanceof Union
          || (setter && !type.isRecord() && (shape instanceof Struct || transparent));
    }
    boolean ofOtherClass =
        owner.getDeclaringClass() != type && annotations.on(owner).creator() != null;
    return ofOtherClass || standsOnField(annotation, owner.getDeclaringClass());
  }

  /** The compiler copies a record component's annotation to its field, accessor and parameter. */
  private boolean standsOnCreator(Annotation annotation) {
    return creator != null
        && creator.getParameterCount() == 1
        && annotations.of(creator.getParameters()[0]).contains(annotation);
  }

  private boolean standsOnField(Annotation annotation, Class<?> owner) {
    for (Field field : owner.getDeclaredFields()) {
      if (annotations.of(field).contains(annotation)) {
        return true;
      }
    }
    return false;
  }

  private boolean isComponent(String name) {
    for (RecordComponent component : type.getRecordComponents()) {
      if (component.getName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private String describe(AnnotatedElement element) {
    if (element instanceof Class<?> level) {
      return level != type ? "its supertype " + level.getSimpleName() : describeType();
    }
    if (element instanceof Parameter parameter) {
      return "a parameter of " + describe(parameter.getDeclaringExecutable());
    }
    Member member = (Member) element;
    String owner = member.getDeclaringClass().getSimpleName();
    if (member instanceof Constructor) {
      return "a constructor of " + owner + " that is not its creator";
    }
    boolean call = member instanceof Method && !(type.isRecord() && isComponent(member.getName()));
    return owner + "." + member.getName() + (call ? "()" : "");
  }

  private String describeType() {
    if (type.isEnum()) {
      return "an enum";
    }
    if (shape instanceof Union) {
      return "a type with variants";
    }
    if (shape instanceof Struct struct) {
      return struct.form() == Form.MAP ? "this type" : "a type that is written without keys";
    }
    return Containers.isContainer(type) && !(shape instanceof Shape.Converted)
        ? "a collection or map"
        : "a type that is written as one value";
  }
}
