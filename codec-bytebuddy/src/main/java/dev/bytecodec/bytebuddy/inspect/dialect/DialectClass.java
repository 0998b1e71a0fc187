package dev.bytecodec.bytebuddy.inspect.dialect;

import dev.bytecodec.Codec;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.dialect.ExtendedDeclaration;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Settings;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.DeclaredField;
import dev.bytecodec.spi.Dialect;
import dev.bytecodec.spi.ValueKind;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes down what a dialect says of one class, and throws where that makes no sense. */
final class DialectClass implements ExtendedDeclaration {
  record Variant(Class<?> type, List<String> names, boolean isDefault) {}

  private final Annotations annotations;
  private final Class<?> type;

  final List<String> refusals = new ArrayList<>();
  final List<DialectField> fields = new ArrayList<>();
  final Set<String> ignoredKeys = new LinkedHashSet<>();
  final Map<String, List<String>> constants = new HashMap<>();
  final List<Variant> variants = new ArrayList<>();
  final Map<ValueKind, Executable> shorthands = new LinkedHashMap<>();
  @Nullable Adapter<?> adapter;
  @Nullable Executable creator;
  @Nullable Member inverse;

  Union.@Nullable Style style;

  String tag = "";
  boolean isObject;
  boolean deniesUnknown;
  boolean lastWins;

  private @Nullable String binder;

  private DialectClass(Annotations annotations, Class<?> type) {
    this.annotations = annotations;
    this.type = type;
  }

  /** Returns the dialect that declares a type: that of its use, else that of the registry. */
  static Dialect dialectOf(JavaType type, Settings settings) {
    Dialect ofUse = DialectTypes.useOf(type).dialect();
    return ofUse != null ? ofUse : Objects.requireNonNull(settings.dialect());
  }

  /** Asks the dialect about a class, unless that is one of this library's. */
  static DialectClass ask(JavaType type, Annotations annotations) {
    Class<?> raw = type.rawType();
    DialectClass answer = new DialectClass(annotations, raw);
    try {
      if (!Reflection.isValueType(raw)
          && !raw.getPackageName().equals(Codec.class.getPackageName())) {
        dialectOf(type, annotations.settings).declare(answer);
      }
    } catch (RuntimeException | LinkageError e) {
      answer = new DialectClass(annotations, raw);
      answer.refuse("the dialect failed for " + raw.getName() + ": " + Excerpts.describe(e));
    }
    return answer;
  }

  /** Returns whether the dialect said how the class is written, variants aside. */
  boolean hasForm() {
    return isObject || inverse != null || adapter != null || !constants.isEmpty();
  }

  /**
   * Returns whether the annotations of a binder count in the class. A dialect that does not say
   * whose it reads is trusted with each class that it declares.
   */
  boolean honours(String binderName) {
    return binder != null ? binder.equals(binderName) : hasForm() || style != null;
  }

  @Override
  public void readsAnnotationsOf(String binderName) {
    binder = binderName;
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public List<Annotation> annotationsOf(AnnotatedElement element) {
    return annotations.of(element);
  }

  @Override
  public List<Class<?>> subtypesOf(Class<?> parent) {
    return annotations.settings.subtypes().getOrDefault(parent, List.of());
  }

  @Override
  public void refuse(String reason) {
    if (!refusals.contains(reason)) {
      refusals.add(reason);
    }
  }

  @Override
  public void asAdapted(Adapter<?> given) {
    requireNoForm();
    adapter = given;
  }

  @Override
  public void asValue(@Nullable Executable from, Member to) {
    requireNoForm();
    if (from != null && from.getParameterCount() != 1) {
      throw new IllegalArgumentException(from + " does not take one value");
    }
    creator = from;
    inverse = to;
  }

  @Override
  public void asObject(@Nullable Executable from) {
    requireNoForm();
    creator = from;
    isObject = true;
  }

  private void requireNoForm() {
    if (adapter != null || inverse != null || isObject) {
      throw new IllegalStateException("the class has a form already");
    }
  }

  @Override
  public DeclaredField field(String name, List<? extends AnnotatedElement> members) {
    if (!isObject || members.isEmpty()) {
      throw new IllegalStateException("a field needs an object to be in, and a member");
    }
    DialectField field = new DialectField(type, name, List.copyOf(members));
    fields.add(field);
    return field;
  }

  @Override
  public void alsoFrom(ValueKind kind, Executable from) {
    if (from.getParameterCount() != 1 || shorthands.putIfAbsent(kind, from) != null) {
      throw new IllegalArgumentException(
          from + " does not take one value, or " + kind + " is taken");
    }
  }

  @Override
  public void ignoreKey(String key) {
    ignoredKeys.add(key);
  }

  @Override
  public void denyUnknown() {
    deniesUnknown = true;
  }

  @Override
  public void lastWins() {
    lastWins = true;
  }

  @Override
  public void constant(Enum<?> constant, List<String> names) {
    if (constant.getDeclaringClass() != type || names.isEmpty()) {
      throw new IllegalArgumentException(constant + " is of another class, or is given no name");
    }
    constants.put(constant.name(), List.copyOf(names));
  }

  @Override
  public void variantsByTag(String key) {
    if (key.isEmpty()) {
      throw new IllegalArgumentException("the key of a tag is empty");
    }
    style = Union.Style.INTERNAL;
    tag = key;
  }

  @Override
  public void variantsByWrapper() {
    style = Union.Style.EXTERNAL;
  }

  @Override
  public void variantsByPair() {
    style = Union.Style.PAIR;
    tag = "";
  }

  @Override
  public void variantsBySibling(String key) {
    variantsByTag(key);
    style = Union.Style.SIBLING;
  }

  @Override
  public void variantsByKeys() {
    style = Union.Style.UNTAGGED;
  }

  @Override
  public void variant(Class<?> variant, List<String> names, boolean isDefault) {
    if (style == null || (names.isEmpty() && style != Union.Style.UNTAGGED)) {
      throw new IllegalStateException("a variant needs a way to be told apart, and a name");
    }
    if (!type.isAssignableFrom(variant)) {
      throw new IllegalArgumentException(variant.getName() + " is not a subtype");
    }
    variants.add(new Variant(variant, List.copyOf(names), isDefault));
  }
}
