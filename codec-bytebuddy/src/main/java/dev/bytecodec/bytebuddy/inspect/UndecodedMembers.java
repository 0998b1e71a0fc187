package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.runtime.MemberCheck;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the constraints on members of a type that no decoded field stands for, so that none is
 * passed over.
 */
final class UndecodedMembers {
  private final Inspection inspection;
  private final JavaType type;
  private final Site site;
  private final List<Constraint> constraints = new ArrayList<>();

  private UndecodedMembers(Inspection inspection, JavaType type, Site site) {
    this.inspection = inspection;
    this.type = type;
    this.site = site;
  }

  /** Returns them as constraints on the whole object. */
  static List<Constraint> constraints(
      Inspection inspection, JavaType type, List<Property> decoded, Site site) {
    Set<String> fields = new HashSet<>();
    Set<String> methods = new HashSet<>();
    for (Property property : decoded) {
      fields.add(property.name);
      methods.add(property.getter == null ? "" : property.getter.getName());
    }
    UndecodedMembers found = new UndecodedMembers(inspection, type, site);
    for (Class<?> level : inspection.annotations.hierarchy(type.rawType())) {
      // A record's accessor has the annotations of its field again.
      for (Field field : level.isRecord() ? new Field[0] : level.getDeclaredFields()) {
        if (!fields.contains(field.getName()) && isInstanceMember(field)) {
          found.add(field, field, field.getGenericType());
        }
      }
      for (Method method : level.getDeclaredMethods()) {
        if (!methods.contains(method.getName())
            && isInstanceMember(method)
            && method.getParameterCount() == 0
            && method.getReturnType() != void.class) {
          found.add(method, method, method.getGenericReturnType());
        }
      }
    }
    return found.constraints;
  }

  private static boolean isInstanceMember(Member member) {
    return !Modifier.isStatic(member.getModifiers()) && !member.isSynthetic();
  }

  /**
   * A constraint is an annotation of the member, or of its type. So a member without any, whose
   * type is a plain class, need not be resolved.
   */
  private void add(Member member, AnnotatedElement element, Type generic) {
    List<Annotation> annotations = inspection.annotations.of(element);
    boolean plain = annotations.isEmpty() && generic instanceof Class<?> raw && !raw.isArray();
    if (plain && (member.getName().equals("toString") || member.getName().equals("hashCode"))) {
      return; // Every record has these two, and most have nothing else to look at.
    }
    AnnotatedType written =
        member instanceof Field field
            ? field.getAnnotatedType()
            : ((Method) member).getAnnotatedReturnType();
    if (plain && written.getAnnotations().length == 0) {
      return;
    }
    JavaType memberType =
        Property.resolve(type, member.getDeclaringClass(), written).annotated(annotations);
    Site here = site.member(type.rawType(), member.getName());
    if (inspection.constraints.areInArguments(memberType)) {
      here.refuse(
          "it is not decoded, so the constraints on its type arguments would not be checked");
    }
    for (Constraint constraint :
        inspection.constraints.foreign(memberType.annotations(), memberType, here)) {
      if (Reflection.open(member, here)) {
        constraints.add(new MemberCheck(member, constraint));
      }
    }
  }
}
