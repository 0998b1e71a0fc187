package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.TypeToken;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the types of reflection into {@link JavaType}s. A wildcard stands for its upper bound. */
public final class Types {
  private Types() {}

  /** Returns a type that stands on its own, outside any class. */
  public static JavaType of(Type type) {
    return resolve(Objects.requireNonNull(type, "type"), null, null);
  }

  /** Returns a type that is written inside {@code owner}, with the owner's arguments filled in. */
  public static JavaType within(JavaType owner, AnnotatedType type) {
    return resolve(type.getType(), type, owner);
  }

  /** Returns {@code type} seen as one of its supertypes: {@code List<Tag>} for {@code Tags}. */
  public static JavaType asSupertype(JavaType type, Class<?> supertype) {
    Class<?> raw = type.rawType();
    if (raw == supertype) {
      return type;
    }
    if (supertype == Object.class) {
      return of(Object.class); // An interface has no superclass to lead there.
    }
    Class<?>[] interfaces = raw.getInterfaces();
    for (int i = 0; i < interfaces.length; i++) {
      if (supertype.isAssignableFrom(interfaces[i])) {
        return asSupertype(within(type, raw.getAnnotatedInterfaces()[i]), supertype);
      }
    }
    return asSupertype(within(type, raw.getAnnotatedSuperclass()), supertype);
  }

  /** Returns the type of a token. */
  public static JavaType of(TypeToken<?> token) {
    if (token instanceof JavaType type) {
      return type;
    }
    List<JavaType> arguments = new ArrayList<>();
    for (TypeToken<?> argument : token.arguments()) {
      arguments.add(of(argument));
    }
    JavaType type =
        token.rawType().isArray()
            ? JavaType.arrayOf(arguments.get(0))
            : JavaType.of(token.rawType(), arguments);
    return type.withNullable(token.isNullable()).annotated(token.annotations());
  }

  private static JavaType resolve(
      Type type, @Nullable AnnotatedType annotated, @Nullable JavaType owner) {
    JavaType resolved = resolveBare(type, annotated, owner);
    return annotated == null ? resolved : resolved.annotated(List.of(annotated.getAnnotations()));
  }

  private static JavaType resolveBare(
      Type type, @Nullable AnnotatedType annotated, @Nullable JavaType owner) {
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? array(plain.getComponentType(), annotated, owner)
          : JavaType.of(plain, List.of());
    }
    if (type instanceof ParameterizedType generic) {
      return parameterized(generic, annotated, owner);
    }
    if (type instanceof GenericArrayType array) {
      return array(array.getGenericComponentType(), annotated, owner);
    }
    if (type instanceof WildcardType wildcard) {
      AnnotatedType bound =
          annotated instanceof AnnotatedWildcardType parts
              ? parts.getAnnotatedUpperBounds()[0]
              : null;
      return resolve(wildcard.getUpperBounds()[0], bound, owner);
    }
    if (type instanceof TypeVariable<?> variable && owner != null) {
      int index = Arrays.asList(owner.rawType().getTypeParameters()).indexOf(variable);
      if (index >= 0) {
        return owner.argument(index);
      }
    }
    return JavaType.unresolved(type.getTypeName());
  }

  private static JavaType parameterized(
      ParameterizedType type, @Nullable AnnotatedType annotated, @Nullable JavaType owner) {
    Type[] written = type.getActualTypeArguments();
    AnnotatedType[] annotations =
        annotated instanceof AnnotatedParameterizedType parts
            ? parts.getAnnotatedActualTypeArguments()
            : new AnnotatedType[written.length];
    List<JavaType> arguments = new ArrayList<>();
    for (int i = 0; i < written.length; i++) {
      JavaType argument = resolve(written[i], annotations[i], owner);
      if (written[i] instanceof WildcardType
          && argument.rawType() == Object.class
          && !argument.isUnresolved()) {
        argument =
            boundOf(((Class<?>) type.getRawType()).getTypeParameters()[i])
                .withNullable(argument.isNullable());
      }
      arguments.add(argument);
    }
    return JavaType.of((Class<?>) type.getRawType(), arguments);
  }

  /** Returns the erased bound of a type variable, which a bare wildcard stands for. */
  public static JavaType boundOf(TypeVariable<?> variable) {
    Type bound = variable.getBounds()[0];
    if (bound instanceof TypeVariable<?> other) {
      return boundOf(other);
    }
    return of(bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
  }

  private static JavaType array(
      Type component, @Nullable AnnotatedType annotated, @Nullable JavaType owner) {
    AnnotatedType annotatedComponent =
        annotated instanceof AnnotatedArrayType parts
            ? parts.getAnnotatedGenericComponentType()
            : null;
    JavaType element = resolve(component, annotatedComponent, owner);
    // In "@Nullable byte[]" an annotation lands on the bytes, but means the array.
    if (element.rawType() == byte.class) {
      return JavaType.arrayOf(element.bare())
          .withNullable(element.isNullable())
          .annotated(element.annotations());
    }
    return element.rawType().isPrimitive() && element.isNullable()
        ? JavaType.arrayOf(element.withNullable(false)).withNullable(true)
        : JavaType.arrayOf(element);
  }
}
