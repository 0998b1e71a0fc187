package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.Creator;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsValue;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.Refused;
import dev.bytecodec.bytebuddy.inspect.declaration.FieldDeclaration;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.CodecAnnotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Subclasses;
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
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a class that is written as one other value: through a {@link Creator}, or as {@link
 * Transparent}.
 */
final class AnnotatedValue {
  private final Annotations annotations;
  private final JavaType type;
  private final Site site;

  AnnotatedValue(Annotations annotations, JavaType type, Site site) {
    this.annotations = annotations;
    this.type = type;
    this.site = site;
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

  /** Returns a class whose creator takes the other value. */
  ClassDeclaration fromCreator(Executable creator, List<Property> properties) {
    Parameter parameter = creator.getParameters()[0];
    JavaType taken = Reflection.typeOf(type, parameter).annotated(annotations.of(parameter));
    refuseKeyAnnotations(
        annotations.on(parameter),
        false,
        "the value that the @Creator of " + type + " takes",
        site);

    Member inverse = inverse();
    JavaType given = inverse instanceof Method method ? Reflection.typeOf(type, method) : null;
    List<Property> stored = stored(properties);
    if (inverse == null && stored.size() == 1) {
      Property only = stored.get(0);
      FieldDeclaration field = new AnnotatedField(annotations, type, only).fromMembers(site);
      refuseKeyAnnotations(
          ownAnnotations(only),
          false,
          "the field of a type that is written as one value",
          site.member(type.rawType(), only.name));
      inverse = field.getter;
      given = field.type;
    }
    if (inverse == null || given == null || !Reflection.fits(given, taken)) {
      return Refused.because(
          "the @Creator of "
              + type
              + " takes "
              + taken
              + ", so a method marked @EncodeAs must return that type",
          site);
    }

    // The type variables of a static creator mean nothing here, but the inverse has the same type.
    JavaType wire = creator.getTypeParameters().length > 0 ? given : taken;
    return declaration(creator, inverse, wire, null, List.of());
  }

  /** Returns a class that is written as its one field. */
  ClassDeclaration transparent(Executable creator, List<Property> properties) {
    Property only = properties.get(0);
    Site here = site.member(type.rawType(), only.name);
    AnnotatedField reader = new AnnotatedField(annotations, type, only);
    FieldDeclaration field = reader.fromMembers(here);
    Member getter = field.getter;
    if (properties.size() > 1 || creator.getParameterCount() != 1 || getter == null) {
      return Refused.because(
          "@Transparent needs " + type + " to be built from its one field, and to have no other",
          site);
    }
    if (annotations.on(type.rawType()).has("Tuple")) {
      site.refuse(type + " is both @Transparent and @Tuple");
    }
    only.refuseConflicts(here);
    refuseKeyAnnotations(
        ownAnnotations(only), tiesByName(creator, only), "the field of a @Transparent type", here);

    JavaType wire = only.annotatedType(field.type, type.rawType(), annotations);
    return declaration(creator, getter, wire, reader.mapping(wire, here), properties);
  }

  private ClassDeclaration declaration(
      Executable creator,
      Member inverse,
      JavaType wire,
      @Nullable Method mapping,
      List<Property> decoded) {
    // A method that is marked @EncodeAs speaks for subclasses too, so they lose nothing.
    Subclasses subclasses =
        inverse() == null ? LostProperties.of(annotations, type.rawType()) : null;
    return new AsValue(
        new Construction.Call(creator), inverse, wire, mapping, decoded, subclasses, Map.of());
  }

  /**
   * An accessor may inherit annotations that are meant for other classes, so those are left out.
   */
  private CodecAnnotations ownAnnotations(Property property) {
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
    return new CodecAnnotations(own);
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

  /** Refuses the annotations that speak of a field of an object, where there is no object. */
  private static void refuseKeyAnnotations(
      CodecAnnotations own, boolean allowsName, String what, Site here) {
    for (String name :
        List.of("Rename", "Alias", "Default", "Required", "Skip", "OmitIf", "Flatten", "Other")) {
      if (own.has(name) && !(allowsName && name.equals("Rename"))) {
        here.refuse(what + " has no key of its own, so it takes no @" + name);
      }
    }
  }

  private @Nullable Method inverse() {
    return Creators.inverse(annotations, type.rawType());
  }

  /** Returns the properties that hold state, as opposed to those that are computed. */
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
