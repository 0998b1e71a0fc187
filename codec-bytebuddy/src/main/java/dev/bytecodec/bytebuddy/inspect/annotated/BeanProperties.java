package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the fields, getters and setters of a class by name. Those with a Java field come first,
 * in the order of declaration from the topmost class down; the others follow by name, since
 * reflection lists methods in no fixed order.
 */
final class BeanProperties {
  private final Annotations annotations;
  private final Class<?> type;
  private final Site site;
  private final Map<String, Property> backed = new LinkedHashMap<>();
  private final Map<String, Property> unbacked = new TreeMap<>();
  private final Map<String, Method> plainAccessors = new HashMap<>();

  BeanProperties(Annotations annotations, Class<?> type, Site site) {
    this.annotations = annotations;
    this.type = type;
    this.site = site;
    List<Class<?>> hierarchy = hierarchy();
    for (int i = hierarchy.size() - 1; i >= 0; i--) {
      addFields(hierarchy.get(i));
    }
    for (Class<?> level : hierarchy) {
      addMethods(level);
    }
  }

  /** Returns every candidate, also those that turn out to be no property. */
  List<Property> candidates() {
    List<Property> all = new ArrayList<>(backed.values());
    all.addAll(unbacked.values());
    return all;
  }

  /**
   * Returns those candidates that are properties, once the creator's parameters are tied to them.
   */
  List<Property> choose(List<Property> candidates, boolean buildable) {
    List<Property> properties = new ArrayList<>();
    boolean hiddenState = false;
    for (Property property : candidates) {
      // id() is a getter only for what is known to be a property in another way.
      Method accessor = plainAccessor(property.name);
      if (property.getter == null && accessor != null && property.parameter != null) {
        property.getter = accessor;
        property.annotate(annotations.of(accessor));
      }
      if (isProperty(property)) {
        properties.add(property);
      } else {
        hiddenState |= property.field != null && !property.isTransient();
      }
    }
    if (properties.isEmpty() && hiddenState && buildable) {
      site.refuse(
          type.getSimpleName()
              + " has only private state, which would be lost; add getters and setters, or a @Creator");
    }
    return properties;
  }

  /** A lone getter without a field computes something, and a lone setter is a convenience. */
  static boolean isProperty(Property property) {
    if (property.parameter != null || property.isAnnotated()) {
      return true;
    }
    boolean gets = property.getter != null;
    boolean sets = false;
    for (Method setter : property.setters) {
      sets |= Modifier.isPublic(setter.getModifiers());
    }
    return !property.isTransient()
        && (property.hasPublicField()
            || (gets && sets)
            || (property.field != null && (gets || sets)));
  }

  /** Returns the public method that has the given name and no parameters, as {@code id()} has. */
  @Nullable Method plainAccessor(String name) {
    return plainAccessors.get(name);
  }

  /** Returns the class, its superclasses and then their interfaces, without the JDK's. */
  private List<Class<?>> hierarchy() {
    List<Class<?>> hierarchy = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      if (!annotations.isPlainJdk(level)) {
        hierarchy.add(level);
      } else if (hasState(level)) {
        site.refuse(
            type.getSimpleName() + " extends " + level.getName() + ", whose state would be lost");
        break;
      }
    }
    for (int i = 0; i < hierarchy.size(); i++) {
      for (Class<?> contract : hierarchy.get(i).getInterfaces()) {
        if (!Reflection.isJdk(contract) && !hierarchy.contains(contract)) {
          hierarchy.add(contract);
        }
      }
    }
    return hierarchy;
  }

  private static boolean hasState(Class<?> level) {
    for (Field field : level.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        return true;
      }
    }
    return false;
  }

  private void addFields(Class<?> level) {
    for (Field field : level.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers()) || field.isSynthetic()) {
        if (Annotations.hasOurs(annotations.of(field))) {
          site.member(type, field.getName()).refuse("it has a field's annotation, but is static");
        }
        continue;
      }
      Property property = new Property(field.getName());
      property.field = field;
      property.annotate(annotations.of(field));
      Property hidden = backed.put(field.getName(), property);
      if (hidden != null && (hidden.hasPublicField() || hidden.isAnnotated())) {
        site.member(type, field.getName())
            .refuse("it hides an inherited field of the same name, whose value would be lost");
      }
    }
  }

  private void addMethods(Class<?> level) {
    for (Method method : level.getDeclaredMethods()) {
      int modifiers = method.getModifiers();
      if (Modifier.isStatic(modifiers) || method.isSynthetic()) {
        continue;
      }
      boolean annotated = annotations.isMarkedAccessor(method);
      // A setter of any visibility goes before the field behind it, since it may validate.
      boolean counts = Modifier.isPublic(modifiers) || annotated || isSetterOfField(method);
      if (counts && !add(method, annotated) && annotated) {
        site.member(type, method.getName() + "()")
            .refuse("it has a field's annotation, but is neither a getter nor a setter");
      }
    }
  }

  private boolean isSetterOfField(Method method) {
    String name = method.getName();
    if (method.getParameterCount() != 1 || !hasPrefix(name, "set")) {
      return false;
    }
    Property property = backed.get(Character.toLowerCase(name.charAt(3)) + name.substring(4));
    return property != null
        && property.field != null
        && property.field.getType() == method.getParameterTypes()[0];
  }

  private boolean add(Method method, boolean annotated) {
    String name = method.getName();
    Class<?> result = method.getReturnType();
    if (method.getParameterCount() == 1 && hasPrefix(name, "set")) {
      addSetter(forSuffix(name.substring(3)), method);
      return true;
    }
    if (method.getParameterCount() != 0 || result == void.class) {
      return false;
    }
    if (hasPrefix(name, "get")) {
      addGetter(forSuffix(name.substring(3)), method);
    } else if (hasPrefix(name, "is") && (result == boolean.class || result == Boolean.class)) {
      addGetter(forSuffix(name.substring(2)), method);
    } else if (annotated) {
      addGetter(named(name), method);
    } else {
      plainAccessors.putIfAbsent(name, method);
    }
    return true;
  }

  /**
   * {@code getName} has the prefix, and so has {@code getxOffset} if there is such a field; {@code
   * settle} has not.
   */
  private boolean hasPrefix(String name, String prefix) {
    int length = prefix.length();
    return name.startsWith(prefix)
        && name.length() > length
        && (!Character.isLowerCase(name.charAt(length))
            || backed.containsKey(name.substring(length)));
  }

  private void addGetter(Property property, Method method) {
    Method known = property.getter;
    if (known != null && known.getName().equals(method.getName())) {
      property.inherit(annotations.of(method));
      return;
    }
    property.annotate(annotations.of(method));
    if (known == null || method.getName().startsWith("get")) {
      property.getter = method;
    }
  }

  private void addSetter(Property property, Method method) {
    for (Method known : property.setters) {
      if (known.getDeclaringClass() != method.getDeclaringClass() && overrides(known, method)) {
        property.inherit(annotations.of(method));
        return;
      }
    }
    property.setters.add(method);
    property.annotate(annotations.of(method));
    property.annotate(annotations.of(method.getParameters()[0]));
  }

  private static boolean overrides(Method lower, Method upper) {
    return Arrays.equals(lower.getParameterTypes(), upper.getParameterTypes())
        || upper.getGenericParameterTypes()[0] instanceof TypeVariable;
  }

  /**
   * Returns the property of an accessor whose name ends in the suffix, as {@code getURL} ends in
   * URL.
   */
  private Property forSuffix(String suffix) {
    String small = Character.toLowerCase(suffix.charAt(0)) + suffix.substring(1);
    for (String name : List.of(small, suffix, "is" + suffix)) {
      Property property = backed.get(name);
      if (property != null) {
        return property;
      }
    }
    for (Property property : backed.values()) {
      if (property.name.equalsIgnoreCase(suffix) && !property.hasPublicField()) {
        return property;
      }
    }
    boolean acronym = suffix.length() > 1 && Character.isUpperCase(suffix.charAt(1));
    return named(acronym ? suffix : small);
  }

  /** Returns the property of a name, made if need be. */
  private Property named(String name) {
    Property property = backed.containsKey(name) ? backed.get(name) : unbacked.get(name);
    if (property == null) {
      property = new Property(name);
      unbacked.put(name, property);
    }
    return property;
  }
}
