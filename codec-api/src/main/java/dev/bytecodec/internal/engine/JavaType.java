package dev.bytecodec.internal.engine;

import dev.bytecodec.spi.TypeToken;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its arguments filled in, and with the nullness and annotations of each. Equal
 * types are equal objects, whichever implementation of {@code java.lang.reflect.Type} they came
 * from.
 */
public final class JavaType implements TypeToken<@Nullable Object> {
  private final Class<?> raw;
  private final List<JavaType> arguments;
  private final boolean nullable;
  private final List<Annotation> annotations;
  private final @Nullable DialectUse dialectUse;
  private final @Nullable String variable;
  private final int hash;
  private final int size;

  private JavaType(
      Class<?> raw,
      List<JavaType> arguments,
      boolean nullable,
      List<Annotation> annotations,
      @Nullable DialectUse dialectUse,
      @Nullable String variable) {
    this.raw = raw;
    this.arguments = arguments;
    this.nullable = nullable;
    this.annotations = annotations;
    this.dialectUse = dialectUse;
    this.variable = variable;
    this.hash = (raw.hashCode() * 31 + arguments.hashCode()) * 2 + (nullable ? 1 : 0);
    int classes = 1;
    for (JavaType argument : arguments) {
      classes += argument.size;
    }
    this.size = classes;
  }

  /** Returns a class, not an array class, with the given type arguments. */
  public static JavaType of(Class<?> raw, List<JavaType> arguments) {
    return new JavaType(raw, List.copyOf(arguments), false, List.of(), null, null);
  }

  /** Returns the array type with the given elements, which count as its one argument. */
  public static JavaType arrayOf(JavaType element) {
    return new JavaType(element.raw.arrayType(), List.of(element), false, List.of(), null, null);
  }

  /** Returns a stand-in for a type variable that was given no argument. */
  public static JavaType unresolved(String variable) {
    return new JavaType(Object.class, List.of(), false, List.of(), null, variable);
  }

  @Override
  public Class<?> rawType() {
    return raw;
  }

  @Override
  public List<JavaType> arguments() {
    return arguments;
  }

  /** Returns a type argument, which is unresolved if this type is raw. */
  public JavaType argument(int index) {
    return arguments.isEmpty()
        ? unresolved(raw.getTypeParameters()[index].getName())
        : arguments.get(index);
  }

  /** Returns this type with another argument of the same class. */
  public JavaType withArgument(int index, JavaType argument) {
    List<JavaType> changed = new ArrayList<>(arguments);
    changed.set(index, argument);
    return new JavaType(raw, List.copyOf(changed), nullable, annotations, dialectUse, variable);
  }

  @Override
  public boolean isNullable() {
    return nullable;
  }

  /** Returns this type, allowing null or not. */
  public JavaType withNullable(boolean allowed) {
    return allowed == nullable
        ? this
        : new JavaType(raw, arguments, allowed, annotations, dialectUse, variable);
  }

  @Override
  public List<Annotation> annotations() {
    return annotations;
  }

  /** Returns this type with these annotations alone. */
  public JavaType withAnnotations(List<Annotation> replacements) {
    return new JavaType(raw, arguments, nullable, List.copyOf(replacements), dialectUse, variable);
  }

  /** Returns what a dialect says of this use, or null if its rules do not reach here. */
  public @Nullable DialectUse dialectUse() {
    return dialectUse;
  }

  /** Returns this type as a dialect uses it. */
  public JavaType withDialectUse(DialectUse use) {
    return new JavaType(raw, arguments, nullable, annotations, use, variable);
  }

  /**
   * Returns this type with more annotations. One that is named {@code Nullable}, in any package,
   * allows null.
   */
  public JavaType annotated(List<Annotation> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Annotation> all = new ArrayList<>(annotations);
    boolean allowsNull = nullable;
    for (Annotation annotation : more) {
      if (annotation.annotationType().getSimpleName().equals("Nullable")) {
        allowsNull = true;
      } else if (!all.contains(annotation)) {
        all.add(annotation);
      }
    }
    return new JavaType(raw, arguments, allowsNull, List.copyOf(all), dialectUse, variable);
  }

  /** Returns this type without anything that its use says. What is said of its arguments stays. */
  public JavaType bare() {
    return nullable || !annotations.isEmpty() || dialectUse != null
        ? new JavaType(raw, arguments, false, List.of(), null, variable)
        : this;
  }

  /** Returns the name of the type variable that this stands for, if it was given no argument. */
  public @Nullable String variable() {
    return variable;
  }

  /** Returns whether this stands for a type variable that was given no argument. */
  public boolean isUnresolved() {
    return variable != null;
  }

  /** Returns how many classes it takes to spell this type. */
  public int size() {
    return size;
  }

  /** Returns whether the class alone says all there is to say. */
  boolean isPlain() {
    return !nullable
        && annotations.isEmpty()
        && dialectUse == null
        && variable == null
        && (raw.isArray() ? argument(0).isPlain() : size == 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaType that
        && raw == that.raw
        && nullable == that.nullable
        && Objects.equals(variable, that.variable)
        && annotations.equals(that.annotations)
        && Objects.equals(dialectUse, that.dialectUse)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the type as source would spell it, with simple names. */
  @Override
  public String toString() {
    if (raw.isArray()) {
      return argument(0) + (nullable ? " @Nullable []" : "[]");
    }
    StringBuilder text = new StringBuilder(nullable ? "@Nullable " : "");
    text.append(
        variable != null ? variable : raw.isAnonymousClass() ? raw.getName() : raw.getSimpleName());
    for (int i = 0; i < arguments.size(); i++) {
      text.append(i == 0 ? "<" : ", ").append(arguments.get(i));
    }
    return text.append(arguments.isEmpty() ? "" : ">").toString();
  }
}
