package dev.bytecodec.jackson;

import dev.bytecodec.spi.DeclaredField;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads {@code JsonInclude}: which values are left out, and which entries of a map. */
final class Inclusion {
  private final Subject subject;
  private final @Nullable Mark ofClass;

  Inclusion(Subject subject) {
    this.subject = subject;
    this.ofClass = subject.mark("JsonInclude");
  }

  /**
   * Has a field written from its source, unless its rule holds.
   *
   * @param opens whether the source wraps the field's value in an {@code Optional}
   */
  void declare(DeclaredField field, @Nullable Mark own, Accessor source, boolean opens) {
    if (opens) {
      Function<Object, @Nullable Object> getter = Handles.getter(subject, source.member());
      field.from(
          object ->
              getter.apply(object) instanceof Optional<?> optional ? optional.orElse(null) : null);
    } else {
      declareSource(
          field,
          stating("content", own, subject.rules.appliesContentRuleOfClass() ? ofClass : null),
          source);
    }
    Mark mark = stating("value", own, ofClass);
    Predicate<@Nullable Object> test = mark == null ? null : valueTest(mark, source);
    if (test != null) {
      field.omitIf(opens ? value -> test.test(Optional.ofNullable(value)) : test);
    }
  }

  /** Has a field written from its source, without the entries that the content rule leaves out. */
  void declareSource(DeclaredField field, @Nullable Mark mark, Accessor source) {
    Class<?> type = source.valueClass();
    boolean filters =
        mark != null && !Set.of("ALWAYS", "USE_DEFAULTS").contains(mark.text("content"));
    if (mark == null || !filters || !Map.class.isAssignableFrom(type)) {
      if (mark != null && filters && holdsMap(source)) {
        subject.refuse(mark.spell("content"), source.element(), "is supported only on a Map");
      }
      field.from(source.member());
      return;
    }
    Predicate<@Nullable Object> test =
        switch (mark.text("content")) {
          case "NON_NULL" -> Objects::isNull;
          case "NON_ABSENT" -> Emptiness::isAbsent;
          case "NON_EMPTY" -> Emptiness::isEmpty;
          case "CUSTOM" -> filter(mark.type("contentFilter"));
          default -> {
            subject.refuse(mark.spell("content"), source.element(), "is not supported");
            yield Objects::isNull;
          }
        };
    Function<Object, @Nullable Object> getter = Handles.getter(subject, source.member());
    field.from(object -> without(getter.apply(object), test));
  }

  private static @Nullable Mark stating(
      String attribute, @Nullable Mark own, @Nullable Mark outer) {
    for (Mark mark : Arrays.asList(own, outer)) {
      if (mark != null && !mark.text(attribute).equals("USE_DEFAULTS")) {
        return mark;
      }
    }
    return null;
  }

  /** Returns whether there is a map or an optional inside the type, which the rule would reach. */
  private static boolean holdsMap(Accessor source) {
    Type type =
        source.element() instanceof Field field
            ? field.getGenericType()
            : ((Method) source.element()).getGenericReturnType();
    return source.valueClass() == Optional.class
        || (Subject.isContainer(source.valueClass()) && type.getTypeName().contains("Map<"));
  }

  /** The rule holds for maps inside the map too. */
  private static @Nullable Object without(
      @Nullable Object value, Predicate<@Nullable Object> test) {
    if (!(value instanceof Map<?, ?> map)) {
      return value;
    }
    Map<Object, @Nullable Object> kept = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object inner = without(entry.getValue(), test);
      if (!test.test(inner)) {
        kept.put(entry.getKey(), inner);
      }
    }
    return kept;
  }

  private @Nullable Predicate<@Nullable Object> valueTest(Mark mark, Accessor source) {
    Class<?> type = source.valueClass();
    return switch (mark.text("value")) {
      case "NON_NULL" -> type.isPrimitive() ? null : Objects::isNull;
      case "NON_ABSENT" -> type.isPrimitive() ? null : Emptiness::isAbsent;
      case "NON_EMPTY" -> type.isPrimitive() ? null : Emptiness.of(subject, type);
      case "NON_DEFAULT" -> defaultTest(source);
      case "CUSTOM" -> filter(mark.type("valueFilter"));
      default -> null;
    };
  }

  /** A filter says by {@code equals} what is left out. */
  private Predicate<@Nullable Object> filter(Class<?> type) {
    Object filter = type == Void.class ? null : Handles.instantiate(subject, type);
    return value -> filter != null && filter.equals(value);
  }

  /** Under a class's rule the default is what a new instance has, and else the type's zero. */
  private Predicate<@Nullable Object> defaultTest(Accessor source) {
    if (ofClass != null && ofClass.text("value").equals("NON_DEFAULT")) {
      for (Constructor<?> constructor : subject.type.getDeclaredConstructors()) {
        if (constructor.getParameterCount() == 0 && Handles.open(subject, constructor)) {
          return new InitialValue(constructor, Handles.getter(subject, source.member()));
        }
      }
    }
    return Emptiness.orZero(subject, source.valueClass());
  }

  /**
   * It is learnt at the first use, since a class may make its codec before its statics are ready.
   */
  private static final class InitialValue implements Predicate<@Nullable Object> {
    private final Constructor<?> constructor;
    private final Function<Object, @Nullable Object> getter;
    private volatile boolean learnt;
    private volatile @Nullable Object initial;

    InitialValue(Constructor<?> constructor, Function<Object, @Nullable Object> getter) {
      this.constructor = constructor;
      this.getter = getter;
    }

    @Override
    public boolean test(@Nullable Object value) {
      if (!learnt) {
        initial = getter.apply(Handles.create(constructor));
        learnt = true;
      }
      return Objects.deepEquals(initial, value);
    }
  }
}
