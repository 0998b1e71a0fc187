package dev.bytecodec.bytebuddy.inspect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the properties of a record: its components, and then any other accessor that is annotated.
 */
final class RecordProperties {
  private RecordProperties() {}

  static List<Property> of(Annotations annotations, Class<?> type) {
    List<Property> properties = new ArrayList<>();
    List<Class<?>> contracts = annotations.hierarchy(type);
    for (RecordComponent component : type.getRecordComponents()) {
      Property property = new Property(component.getName());
      property.field = field(type, component.getName());
      property.getter = component.getAccessor();
      property.annotate(List.of(component.getAnnotations()));
      property.annotate(annotations.of(property.field));
      property.annotate(annotations.of(property.getter));
      for (Class<?> contract : contracts.subList(1, contracts.size())) {
        for (Method overridden : Reflection.methods(contract, property.name, 0, false)) {
          property.inherit(annotations.of(overridden));
        }
      }
      properties.add(property);
    }
    Set<Method> accessors = new HashSet<>();
    for (Property property : properties) {
      accessors.add(property.getter);
    }
    Map<String, Property> computed = new TreeMap<>();
    for (Method method : type.getDeclaredMethods()) {
      if (!accessors.contains(method)
          && method.getParameterCount() == 0
          && annotations.isMarkedAccessor(method)) {
        Property property = new Property(method.getName());
        property.getter = method;
        property.annotate(annotations.of(method));
        computed.put(property.name, property);
      }
    }
    properties.addAll(computed.values());
    return properties;
  }

  static Constructor<?> canonicalConstructor(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      parameters[i] = components[i].getType();
    }
    return Objects.requireNonNull(Reflection.constructor(type, parameters));
  }

  private static Field field(Class<?> type, String name) {
    try {
      return type.getDeclaredField(name);
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("a record has a field for each component", e);
    }
  }
}
