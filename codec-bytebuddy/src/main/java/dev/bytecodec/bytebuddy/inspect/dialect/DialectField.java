package dev.bytecodec.bytebuddy.inspect.dialect;

import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.inspect.declaration.FieldDeclaration;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.EmptyValues;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Affixes;
import dev.bytecodec.bytebuddy.shape.BoundMethod;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.internal.dialect.ExtendedField;
import dev.bytecodec.internal.engine.DialectUse;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.DeclaredField;
import dev.bytecodec.spi.Dialect;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes down what a dialect says of one field, and turns that into its declaration. */
final class DialectField implements ExtendedField {
  private final Class<?> owner;

  final String name;
  private final List<AnnotatedElement> members;
  private @Nullable Member getter;
  private @Nullable Member setter;
  @Nullable Parameter parameter;
  private @Nullable Predicate<@Nullable Object> omission;
  private @Nullable Affixes affixes;
  private List<String> aliases = List.of();
  private DialectUse use = DialectUse.PLAIN;
  private boolean required;
  private boolean zeroIfNull;

  DialectField(Class<?> owner, String name, List<AnnotatedElement> members) {
    this.owner = owner;
    this.name = name;
    this.members = members;
  }

  boolean isEncoded() {
    return getter != null;
  }

  boolean isDecoded() {
    return setter != null || parameter != null;
  }

  @Override
  public DeclaredField from(Member member) {
    getter = member;
    return this;
  }

  @Override
  public DeclaredField from(Function<Object, @Nullable Object> function) {
    Method apply = Methods.of(Function.class, "apply", Object.class);
    getter = new BoundMethod(function, apply, owner, name);
    return this;
  }

  @Override
  public DeclaredField into(AnnotatedElement target) {
    if (target instanceof Field field && Modifier.isFinal(field.getModifiers())) {
      throw new IllegalArgumentException(field + " is final");
    }
    parameter = target instanceof Parameter given ? given : null;
    setter = parameter == null ? (Member) target : null;
    return this;
  }

  @Override
  public DeclaredField into(BiConsumer<Object, @Nullable Object> function) {
    Method accept = Methods.of(BiConsumer.class, "accept", Object.class, Object.class);
    parameter = null;
    setter = new BoundMethod(function, accept, owner, name);
    return this;
  }

  @Override
  public DeclaredField aliases(List<String> names) {
    aliases = List.copyOf(names);
    return this;
  }

  @Override
  public DeclaredField required() {
    required = true;
    return this;
  }

  @Override
  public DeclaredField zeroIfNull() {
    zeroIfNull = true;
    return this;
  }

  @Override
  public DeclaredField omitIf(Predicate<@Nullable Object> test) {
    omission = test;
    return this;
  }

  @Override
  public DeclaredField adapters(AdapterFactory factory) {
    use = new DialectUse(factory, use.dialect(), false);
    return this;
  }

  @Override
  public DeclaredField declaredBy(Dialect dialect) {
    use = new DialectUse(use.adapters(), dialect, false);
    return this;
  }

  @Override
  public DeclaredField flatten(String prefix, String suffix) {
    affixes = new Affixes(prefix, suffix);
    return this;
  }

  /** Returns the declaration of this field in a type, whose class is its owner. */
  FieldDeclaration declare(JavaType type, Annotations annotations, Constraints constraints) {
    Property property = gather(annotations);
    JavaType spelt = property.annotatedType(speltType(type), owner, annotations);
    FieldDeclaration field =
        new FieldDeclaration(
            property, constraints.asField(DialectTypes.marked(orNull(spelt), use)));
    field.label = name;
    field.name = name;
    field.aliases = aliases;
    field.getter = getter;
    field.setter = setter;
    field.decoded = isDecoded();
    field.encoded = isEncoded();
    field.flattened = affixes != null;
    field.affixes = affixes;
    field.zeroIfNull = zeroIfNull;

    boolean patch = OptionalKind.of(spelt.rawType()) == OptionalKind.PATCH;
    field.omission = new Omission(patch, false, false, false, null, patch ? null : omission);
    field.absence = absence(field.type, patch);
    field.absenceCountsAsNull = true;

    JavaType given =
        getter instanceof AnnotatedElement member ? Reflection.typeOf(type, member) : null;
    if (given != null && !Reflection.fits(given, field.type)) {
      field.faults.add("it is written as " + given.bare() + ", but read as " + field.type.bare());
    }
    return field;
  }

  /** Returns the declaration for a parameter of the creator that no field goes into. */
  static FieldDeclaration alwaysAbsent(Parameter parameter, int index) {
    FieldDeclaration field = new FieldDeclaration(new Property(""), Types.of(parameter.getType()));
    field.property.parameterIndex = index;
    field.decoded = false;
    field.encoded = false;
    field.absence = new Absence(false, EmptyValues.of(orNull(field.type)));
    return field;
  }

  private Property gather(Annotations annotations) {
    String javaName = name;
    for (AnnotatedElement member : members) {
      javaName = member instanceof Field stored ? stored.getName() : javaName;
    }
    Property property = new Property(javaName);
    for (AnnotatedElement member : members) {
      if (member instanceof Field stored) {
        property.field = stored;
      } else if (member instanceof Method method && method.getParameterCount() == 0) {
        property.getter = method;
      }
      property.annotate(annotations.of(member));
    }
    return property;
  }

  /** Returns the type of the first member, with the nullness and annotations of all. */
  private JavaType speltType(JavaType type) {
    // A static creator has type variables of its own, so there the next member decides.
    boolean generic =
        members.get(0) instanceof Parameter first
            && first.getDeclaringExecutable().getTypeParameters().length > 0;
    JavaType spelt = Reflection.typeOf(type, members.get(generic && members.size() > 1 ? 1 : 0));
    for (AnnotatedElement member : members) {
      spelt = Reflection.merged(spelt, Reflection.typeOf(type, member));
    }
    return spelt;
  }

  private Absence absence(JavaType type, boolean patch) {
    if (affixes != null) {
      return Absence.REQUIRED; // That is, the object is built even if none of its keys is there.
    }
    if (!isDecoded()) {
      return new Absence(true, null);
    }
    if (required) {
      return Absence.REQUIRED;
    }
    boolean keepsInitial = parameter == null;
    return new Absence(
        keepsInitial,
        keepsInitial && !patch ? new Fallback.Shared(null) : EmptyValues.of(orNull(type)));
  }

  private static JavaType orNull(JavaType type) {
    return type.withNullable(!type.rawType().isPrimitive());
  }
}
