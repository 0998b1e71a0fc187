package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out the type arguments of a variant from those of its union: {@code Ok<User>} from {@code
 * Reply<User>}.
 */
public final class Subtypes {
  private Subtypes() {}

  /**
   * Returns the subtype with its arguments, or null if it fixes an argument of the union to
   * something else.
   */
  public static @Nullable JavaType specialise(JavaType union, Class<?> subtype) {
    JavaType raw = JavaType.of(subtype, List.of());
    Map<String, JavaType> found = new HashMap<>();
    if (!unify(Types.asSupertype(raw, union.rawType()), union, found)) {
      return null;
    }
    List<JavaType> arguments = new ArrayList<>();
    for (TypeVariable<?> variable : subtype.getTypeParameters()) {
      JavaType argument =
          found.getOrDefault(variable.getName(), JavaType.unresolved(variable.getName()));
      JavaType bound = Types.boundOf(variable);
      if (!Reflection.fits(argument, bound) && !Reflection.fits(bound, argument)) {
        return null;
      }
      arguments.add(Reflection.fits(argument, bound) ? argument : bound);
    }
    return JavaType.of(subtype, arguments);
  }

  /** Returns a class with the bound of each type variable that it has no argument for. */
  public static JavaType bounded(JavaType type) {
    TypeVariable<?>[] variables = type.rawType().getTypeParameters();
    List<JavaType> arguments = new ArrayList<>();
    for (int i = 0; i < variables.length; i++) {
      arguments.add(
          type.argument(i).isUnresolved() ? Types.boundOf(variables[i]) : type.argument(i));
    }
    return arguments.isEmpty() ? type : JavaType.of(type.rawType(), arguments);
  }

  private static boolean unify(JavaType pattern, JavaType actual, Map<String, JavaType> found) {
    String variable = pattern.variable();
    if (variable != null) {
      JavaType earlier = found.get(variable);
      if (earlier == null || Reflection.fits(actual, earlier)) {
        found.put(variable, actual);
        return true;
      }
      return Reflection.fits(earlier, actual);
    }
    if (pattern.rawType() != actual.rawType()) {
      // A wildcard was read as its bound, so a narrower argument fits too.
      return actual.rawType().isAssignableFrom(pattern.rawType());
    }
    for (int i = 0; i < Math.min(pattern.arguments().size(), actual.arguments().size()); i++) {
      if (!unify(pattern.argument(i), actual.argument(i), found)) {
        return false;
      }
    }
    return true;
  }
}
