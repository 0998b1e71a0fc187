package dev.bytecodec.jackson;

import dev.bytecodec.annotation.Other;
import dev.bytecodec.spi.Adapter;
import dev.bytecodec.spi.Declaration;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Declares an enum. */
final class Enums {
  private Enums() {}

  static void declare(Subject subject, Members members, Declaration declaration) {
    Map<Enum<?>, Object> values = wireValues(subject, members);
    Map<Object, Enum<?>> constants = new HashMap<>();
    for (Map.Entry<Enum<?>, Object> each : values.entrySet()) {
      List<String> names = new ArrayList<>(List.of(each.getValue().toString()));
      Mark alias = Mark.find(subject.marksOf(fieldOf(subject, each.getKey())), "JsonAlias");
      names.addAll(alias == null ? List.of() : alias.texts("value"));
      declaration.constant(each.getKey(), names);
      constants.put(each.getValue(), each.getKey());
    }
    Creator creator = Creator.find(subject, members);
    boolean named = constants.keySet().stream().allMatch(String.class::isInstance);
    if (members.value != null) {
      Values.refuseFormats(subject, members.value);
    }
    if (creator == null && named) {
      return;
    }
    for (Enum<?> constant : values.keySet()) {
      Field field = fieldOf(subject, constant);
      if (subject.annotationsOf(field).stream().anyMatch(Other.class::isInstance)) {
        subject.refuse(
            "@Other", field, "needs an enum that is read by name, without a @JsonCreator");
      }
      if (creator == null && Mark.find(subject.marksOf(field), "JsonAlias") != null) {
        subject.refuse("@JsonAlias", field, "needs an enum that is written as a string");
      }
    }
    if (creator == null) {
      Class<?> wire = constants.keySet().iterator().next().getClass();
      if (!Subject.isJdk(wire)
          || Subject.isContainer(wire)
          || !constants.keySet().stream().allMatch(wire::isInstance)) {
        subject.refuse(
            "@JsonValue", subject.type, "needs a @JsonCreator, or values of one simple type");
      }
      declaration.asAdapted(via(wire, value -> lookUp(constants, value), values::get));
    } else if (members.value != null) {
      Values.declare(subject, members, declaration);
    } else if (Creator.marked(subject, members).size() > 1) {
      subject.refuse("@JsonCreator", creator.executable(), "is one of several; add a @JsonValue");
    } else {
      declareByName(subject, creator, values, declaration);
    }
  }

  /** Returns what is written for each constant. */
  static Map<Enum<?>, Object> wireValues(Subject subject, Members members) {
    Map<Enum<?>, Object> values = new LinkedHashMap<>();
    Accessor accessor = members.value;
    if (accessor != null && !Handles.open(subject, accessor.member())) {
      return values;
    }
    Object[] constants = subject.type.getEnumConstants();
    for (Object each : constants == null ? new Object[0] : constants) {
      Enum<?> constant = (Enum<?>) each;
      Object value =
          accessor == null
              ? nameOf(subject, constant)
              : Handles.getter(subject, accessor.member()).apply(constant);
      if (value != null) {
        values.put(constant, value);
      } else {
        subject.refuse(
            subject.type.getSimpleName()
                + "."
                + constant.name()
                + " would be written as null, and could not be read back");
      }
    }
    return values;
  }

  private static String nameOf(Subject subject, Enum<?> constant) {
    Mark property = Mark.find(subject.marksOf(fieldOf(subject, constant)), "JsonProperty");
    if (property != null) {
      return property.text("value");
    }
    return subject.rules.writesEnumsUsingToString() ? constant.toString() : constant.name();
  }

  private static Field fieldOf(Subject subject, Enum<?> constant) {
    try {
      return subject.type.getDeclaredField(constant.name());
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("an enum has a field for each constant", e);
    }
  }

  /** A creator without a {@code JsonValue} reads the names that are written, and maybe others. */
  private static void declareByName(
      Subject subject, Creator creator, Map<Enum<?>, Object> names, Declaration declaration) {
    Method factory = (Method) creator.executable();
    if (!creator.delegates() || !factory.getParameterTypes()[0].isAssignableFrom(String.class)) {
      subject.refuse(
          "@JsonCreator", factory, "does not take the name that is written; add a @JsonValue");
    } else if (Handles.open(subject, factory)) {
      declaration.asAdapted(
          via(
              String.class,
              name ->
                  Objects.requireNonNull(
                      Handles.invoke(factory, null, name), "the @JsonCreator returned null"),
              names::get));
    }
  }

  private static Object lookUp(Map<Object, Enum<?>> constants, Object value) {
    Enum<?> constant = constants.get(value);
    if (constant == null) {
      throw new IllegalArgumentException("no constant has that value");
    }
    return constant;
  }

  private static <W> Adapter<Object> via(
      Class<W> wire, Function<Object, Object> decode, Function<Object, @Nullable Object> encode) {
    return Adapter.via(
        wire, decode, constant -> wire.cast(Objects.requireNonNull(encode.apply(constant))));
  }
}
