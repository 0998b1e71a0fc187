package dev.bytecodec.bytebuddy.inspect.reflect;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds members and their types, and gains access to them by the rules of the module system. */
public final class Reflection {

  private Reflection() {}

  /**
   * Returns whether a class is one of this library's value types, which have bindings of their own.
   */
  public static boolean isValueType(Class<?> type) {
    return type.getPackageName().equals("dev.bytecodec.value");
  }

  /** Returns whether a class belongs to the JDK, whose insides are never bound as fields. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return type.getModule().isNamed()
        && (loader == null || loader == ClassLoader.getPlatformClassLoader());
  }

  /** Makes a member usable, or notes the line that its module lacks and returns false. */
  public static boolean open(Member member, Site site) {
    if (!(member instanceof AccessibleObject object) || object.trySetAccessible()) {
      return true;
    }
    Class<?> owner = member.getDeclaringClass();
    Module self = Reflection.class.getModule();
    site.refuse(
        owner.getName()
            + " cannot be reached; add this line to the module-info.java of "
            + owner.getModule().getName()
            + ": opens "
            + owner.getPackageName()
            + (self.isNamed() ? " to " + self.getName() : "")
            + ";");
    return false;
  }

  /** Makes all that a construction calls usable, or notes why not and returns false. */
  public static boolean open(Construction construction, Site site) {
    return !(construction instanceof Construction.Call call) || open(call.executable(), site);
  }

  public static @Nullable Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    try {
      return type.getDeclaredConstructor(parameters);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  /**
   * Returns the static or instance methods of a name and arity in a class and its superclasses, its
   * own first.
   */
  public static List<Method> methods(
      Class<?> type, String name, int parameterCount, boolean isStatic) {
    List<Method> found = new ArrayList<>();
    for (Class<?> level = type; level != null && !isJdk(level); level = level.getSuperclass()) {
      for (Method method : level.getDeclaredMethods()) {
        if (Modifier.isStatic(method.getModifiers()) == isStatic
            && method.getName().equals(name)
            && method.getParameterCount() == parameterCount) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** Returns a type that is written in a member of {@code owner} or of one of its supertypes. */
  public static JavaType resolve(JavaType owner, Member member, AnnotatedType written) {
    return Types.within(Types.asSupertype(owner, member.getDeclaringClass()), written);
  }

  /**
   * Returns the type of the value that a field, parameter, getter or setter stands for. A method
   * with two parameters stands for a map from the first to the second.
   */
  public static JavaType typeOf(JavaType owner, AnnotatedElement member) {
    if (member instanceof Field field) {
      return resolve(owner, field, field.getAnnotatedType());
    }
    if (member instanceof Parameter parameter) {
      return resolve(owner, parameter.getDeclaringExecutable(), parameter.getAnnotatedType());
    }
    Method method = (Method) member;
    if (method.getParameterCount() == 0) {
      return resolve(owner, method, method.getAnnotatedReturnType());
    }
    Parameter[] taken = method.getParameters();
    JavaType first = typeOf(owner, taken[0]);
    return taken.length == 1
        ? first
        : JavaType.of(Map.class, List.of(first, typeOf(owner, taken[1])));
  }

  /** Returns a type with the nullness and annotations of another spelling of it. */
  public static JavaType merged(JavaType type, @Nullable JavaType other) {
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

  /** Returns whether the first parameter of a method takes a value of a type. */
  public static boolean takes(Method method, JavaType value) {
    return fits(value, Types.of(method.getGenericParameterTypes()[0]));
  }

  /** Returns whether a static method gives a value that can stand for a type. */
  public static boolean returns(Method method, JavaType target) {
    return method.getReturnType() != void.class
        && fits(Types.of(method.getGenericReturnType()), target);
  }

  /**
   * Returns whether a value of one type can stand for another, boxed or unboxed if need be. A type
   * variable fits.
   */
  public static boolean fits(JavaType value, JavaType target) {
    if (value.isUnresolved() || target.isUnresolved()) {
      return true;
    }
    if (!ClassBuilder.box(target.rawType()).isAssignableFrom(ClassBuilder.box(value.rawType()))) {
      return false;
    }
    JavaType seen =
        (target.arguments().isEmpty() || target.rawType().isArray())
            ? value
            : Types.asSupertype(value, target.rawType());
    for (int i = 0; i < target.arguments().size(); i++) {
      if (!fits(seen.argument(i), target.argument(i))) {
        return false;
      }
    }
    return true;
  }
}
