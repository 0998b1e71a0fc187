package dev.bytecodec.bytebuddy.inspect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the properties of a record: its components. */
final class RecordProperties {
  private RecordProperties() {}

  static List<Property> of(Class<?> type) {
    List<Property> properties = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Property property = new Property(component.getName());
      property.field = field(type, component.getName());
      property.getter = component.getAccessor();
      property.annotateFrom(component);
      property.annotateFrom(property.field);
      property.annotateFrom(property.getter);
      properties.add(property);
    }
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
