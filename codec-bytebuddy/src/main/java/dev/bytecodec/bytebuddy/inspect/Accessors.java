package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The type of a property, and the members that its value goes through.
 *
 * @param type the type that decoding hands to the property, nullable if any member says so
 * @param getter what gives a value of that type, if anything does
 * @param setter what takes one, if anything but the creator does
 */
record Accessors(JavaType type, @Nullable Member getter, @Nullable Member setter) {

  static Accessors of(Property property, JavaType owner, Site site) {
    Field field = property.field;
    Method getter = property.getter;
    JavaType ofField =
        field == null
            ? null
            : Property.resolve(owner, field.getDeclaringClass(), field.getAnnotatedType());
    JavaType ofGetter =
        getter == null
            ? null
            : Property.resolve(owner, getter.getDeclaringClass(), getter.getAnnotatedReturnType());
    Method setter =
        property.parameter != null ? null : chooseSetter(property, owner, ofGetter, ofField, site);
    if (setter != null && property.hasFinalField() && setter.getReturnType() != void.class) {
      setter = null; // It most likely returns a changed copy.
    }
    Parameter parameter = setter != null ? setter.getParameters()[0] : property.parameter;
    JavaType type =
        parameter != null
            ? ofParameter(
                parameter,
                setter != null ? null : property.parameterType,
                owner,
                ofField != null ? ofField : ofGetter)
            : Objects.requireNonNull(ofField != null ? ofField : ofGetter);
    // A getter that wraps the value in an Optional says that it may be null.
    boolean wrapped =
        ofGetter != null
            && ofGetter.rawType() == Optional.class
            && type.rawType() != Optional.class;
    type = merged(merged(type, ofField), ofGetter);
    if (wrapped && !type.rawType().isPrimitive()) {
      type = type.withNullable(true);
    }
    Member source = gives(ofGetter, type) ? getter : gives(ofField, type) ? field : null;
    boolean assignable = property.parameter == null && !property.hasFinalField();
    return new Accessors(type, source, setter != null ? setter : assignable ? field : null);
  }

  private static boolean gives(@Nullable JavaType member, JavaType wanted) {
    return member != null && Reflection.fits(member, wanted);
  }

  /**
   * A static creator has type variables of its own, so there the property's other members decide.
   */
  private static JavaType ofParameter(
      Parameter parameter,
      @Nullable AnnotatedType written,
      JavaType owner,
      @Nullable JavaType known) {
    Executable executable = parameter.getDeclaringExecutable();
    if (known != null
        && executable.getTypeParameters().length > 0
        && Reflection.fits(known, Types.of(parameter.getType()))) {
      return known;
    }
    return Property.resolve(
        owner,
        executable.getDeclaringClass(),
        written != null ? written : parameter.getAnnotatedType());
  }

  private static @Nullable Method chooseSetter(
      Property property,
      JavaType owner,
      @Nullable JavaType ofGetter,
      @Nullable JavaType ofField,
      Site site) {
    if (property.setters.size() <= 1) {
      return property.setters.isEmpty() ? null : property.setters.get(0);
    }
    for (JavaType wanted : new JavaType[] {ofGetter, ofField}) {
      for (Method setter : property.setters) {
        if (wanted != null
            && ofParameter(setter.getParameters()[0], null, owner, null).rawType()
                == wanted.rawType()) {
          return setter;
        }
      }
    }
    site.refuse("it has several setters, and none takes the type of its getter or field");
    return property.setters.get(0);
  }

  /** Returns the type with the nullness and annotations of another spelling of it. */
  static JavaType merged(JavaType type, @Nullable JavaType other) {
    if (other == null || type.isUnresolved()) {
      return type;
    }
    JavaType merged = type;
    if (type.rawType() == other.rawType() && type.arguments().size() == other.arguments().size()) {
      merged = type.annotated(other.annotations());
      for (int i = 0; i < type.arguments().size(); i++) {
        merged = merged.withArgument(i, merged(type.argument(i), other.argument(i)));
      }
    }
    return merged.withNullable(
        type.isNullable() || (other.isNullable() && !type.rawType().isPrimitive()));
  }
}
