package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.shape.Affixes;
import dev.bytecodec.bytebuddy.shape.BoundMethod;
import dev.bytecodec.internal.dialect.ExtendedField;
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

/** What a dialect said of one field. */
final class DeclaredProperty implements ExtendedField {
  private final Class<?> owner;

  final String name;
  final List<AnnotatedElement> members;
  @Nullable Member getter;
  @Nullable Member setter;
  @Nullable Parameter parameter;
  @Nullable Predicate<@Nullable Object> omission;
  @Nullable Affixes affixes;
  List<String> aliases = List.of();
  DeclaredUse use = DeclaredUse.PLAIN;
  boolean required;
  boolean zeroIfNull;

  DeclaredProperty(Class<?> owner, String name, List<AnnotatedElement> members) {
    this.owner = owner;
    this.name = name;
    this.members = members;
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
    use = new DeclaredUse(factory, use.dialect);
    return this;
  }

  @Override
  public DeclaredField declaredBy(Dialect dialect) {
    use = new DeclaredUse(use.adapters, dialect);
    return this;
  }

  @Override
  public DeclaredField flatten(String prefix, String suffix) {
    affixes = new Affixes(prefix, suffix);
    return this;
  }
}
