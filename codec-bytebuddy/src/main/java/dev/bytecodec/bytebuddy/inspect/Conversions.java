package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Creator;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Inspects the types that are written as one other type: through a {@link Creator}, or as {@link
 * Transparent}.
 */
final class Conversions {
  private final Inspection inspection;
  private final Annotations annotations;
  private final JavaType type;
  private final Site site;
  private final boolean asKey;

  Conversions(Inspection inspection, JavaType type, Site site, boolean asKey) {
    this.inspection = inspection;
    this.annotations = inspection.annotations;
    this.type = type;
    this.site = site;
    this.asKey = asKey;
  }

  /** Decides what a creator's parameters stand for, by the rule of {@link Creator.From#AUTO}. */
  boolean takesOtherType(Executable creator, List<Property> properties) {
    Creator marked = annotations.on(creator).creator();
    Creator.From from = marked == null ? Creator.From.FIELDS : marked.value();
    if (creator.getParameterCount() != 1 || from == Creator.From.FIELDS) {
      if (from == Creator.From.VALUE || inverse() != null) {
        site.refuse(
            type
                + " is to be written as another type, so it needs a @Creator with that one parameter");
      }
      return false;
    }
    if (from == Creator.From.VALUE || inverse() != null) {
      return true;
    }
    if (annotations.on(creator.getParameters()[0]).rename() != null) {
      return false;
    }
    String name = ParameterNames.of(creator).get(0);
    List<Property> stored = stored(properties);
    for (Property property : properties) {
      if (property.name.equals(name)) {
        return creator instanceof Method && stored.size() <= 1;
      }
    }
    return name != null || stored.size() <= 1;
  }

  Shape fromCreator(Executable creator, List<Property> properties) {
    Parameter parameter = creator.getParameters()[0];
    JavaType wire =
        Property.resolve(type, creator.getDeclaringClass(), parameter.getAnnotatedType())
            .annotated(annotations.of(parameter));
    refuseFieldMarks(
        annotations.on(parameter),
        false,
        "the value that the @Creator of " + type + " takes",
        site);
    Member inverse = inverse();
    JavaType given =
        inverse instanceof Method method
            ? Property.resolve(type, method.getDeclaringClass(), method.getAnnotatedReturnType())
            : null;
    List<Property> stored = stored(properties);
    if (inverse == null && stored.size() == 1) {
      Accessors accessors = Accessors.of(stored.get(0), type, site);
      refuseFieldMarks(
          ownMarks(stored.get(0)),
          false,
          "the field of a type that is written as one value",
          site.member(type.rawType(), stored.get(0).name));
      inverse = accessors.getter();
      given = accessors.type();
    }
    if (inverse == null || given == null || !Reflection.fits(given, wire)) {
      return site.unbindable(
          type,
          "the @Creator of "
              + type
              + " takes "
              + wire
              + ", so a method marked @EncodeAs must return that type");
    }
    Reflection.open(inverse, site);
    // A static creator's own type variables mean nothing here, but the inverse spells the same
    // type.
    JavaType other = creator.getTypeParameters().length > 0 ? given : wire;
    return new Shape.Converted(
        type.rawType(),
        inner(other, site.member(type.rawType(), inverse.getName())),
        new Construction.Call(creator),
        inverse);
  }

  Shape transparent(Executable creator, List<Property> properties) {
    Property only = properties.get(0);
    Site here = site.member(type.rawType(), only.name);
    Accessors accessors = Accessors.of(only, type, here);
    Member getter = accessors.getter();
    if (properties.size() > 1 || creator.getParameterCount() != 1 || getter == null) {
      return site.unbindable(
          type,
          "@Transparent needs " + type + " to be built from its one field, and to have no other");
    }
    if (annotations.on(type.rawType()).hasTuple()) {
      site.refuse(type + " is both @Transparent and @Tuple");
    }
    only.refuseConflicts(here);
    refuseFieldMarks(
        ownMarks(only), tiesByName(creator, only), "the field of a @Transparent type", here);
    Reflection.open(getter, here);
    JavaType declared = FieldInspector.declaredType(annotations, only, accessors, type.rawType());
    Shape inner =
        FieldInspector.mapped(
            inner(declared, here),
            Defaults.mapping(inspection, only, type.rawType(), declared, here));
    return new Shape.Converted(type.rawType(), inner, new Construction.Call(creator), getter);
  }

  /** An accessor may inherit marks that are meant for other classes, so those are left out. */
  private Marks ownMarks(Property property) {
    List<@Nullable AnnotatedElement> members = new ArrayList<>();
    members.add(property.field);
    members.add(property.parameter);
    if (property.getter != null && property.getter.getDeclaringClass() == type.rawType()) {
      members.add(property.getter);
    }
    List<Annotation> own = new ArrayList<>();
    for (AnnotatedElement member : members) {
      if (member != null) {
        own.addAll(annotations.of(member));
      }
    }
    return new Marks(own);
  }

  /** Returns whether a name is what tells which field a creator's parameter stands for. */
  private boolean tiesByName(Executable creator, Property property) {
    return property.parameter != null
        && !(type.rawType().isRecord()
            && creator instanceof Constructor<?>
            && property.parameter.getName().equals(property.name))
        && annotations.on(creator).creator() != null
        && annotations.on(property.parameter).rename() != null;
  }

  /** Refuses the marks that speak of a field of an object, where there is no object. */
  private static void refuseFieldMarks(Marks marks, boolean allowsName, String what, Site here) {
    for (String name :
        List.of("Rename", "Alias", "Default", "Required", "Skip", "OmitIf", "Flatten", "Other")) {
      if (marks.has(name) && !(allowsName && name.equals("Rename"))) {
        here.refuse(what + " has no key of its own, so it takes no @" + name);
      }
    }
  }

  private Shape inner(JavaType other, Site here) {
    return asKey ? MapKeys.inspect(inspection, other, here) : inspection.shapeOf(other, here);
  }

  private @Nullable Method inverse() {
    return Creators.inverse(annotations, type.rawType());
  }

  private static List<Property> stored(List<Property> properties) {
    List<Property> stored = new ArrayList<>();
    for (Property property : properties) {
      if (property.field != null
          ? !property.isTransient()
          : property.getter != null && Modifier.isAbstract(property.getter.getModifiers())) {
        stored.add(property);
      }
    }
    return stored;
  }
}
