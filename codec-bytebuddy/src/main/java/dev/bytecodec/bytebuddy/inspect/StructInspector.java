package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Default;
import dev.bytecodec.annotation.DenyUnknown;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Inspects a record or class: what builds it, and which of its members are fields on the wire. */
final class StructInspector {
  private StructInspector() {}

  /** Gives the struct its layout, unless something is wrong with the type itself. */
  static void inspect(Inspection inspection, Struct struct, Site site) {
    try {
      define(inspection, struct, site);
    } catch (TypeNotPresentException | NoClassDefFoundError e) {
      site.refuse(struct.type() + " refers to a class that cannot be loaded: " + e.getMessage());
    }
  }

  private static void define(Inspection inspection, Struct struct, Site site) {
    Class<?> type = struct.javaClass();
    int faultsBefore = site.faultCount();
    Executable creator = Creators.find(type, site);
    if (creator == null
        ? Modifier.isAbstract(type.getModifiers())
        : !Reflection.open(creator, site)) {
      return;
    }
    Default typeDefault = type.getAnnotation(Default.class);
    if (typeDefault != null && !Defaults.isBare(typeDefault)) {
      site.refuse("@Default on the type " + type.getSimpleName() + " takes no text and no method");
    }
    WireNames names = new WireNames(type);
    BeanProperties bean = type.isRecord() ? null : new BeanProperties(type, site);
    List<Property> candidates = bean == null ? RecordProperties.of(type) : bean.candidates();
    if (creator != null) {
      Creators.tieParameters(creator, candidates, names, site);
    }
    FieldInspector fieldInspector = new FieldInspector(inspection, struct.type(), creator, names);
    List<StructField> fields = new ArrayList<>();
    boolean hiddenState = false;
    for (Property property : candidates) {
      if (bean != null) {
        adoptPlainAccessor(bean, property);
      }
      if (bean == null || isProperty(property)) {
        fields.add(fieldInspector.inspect(property, site.member(struct.type(), property.name)));
      } else {
        hiddenState |= property.field != null && !isTransient(property);
      }
    }
    if (fields.isEmpty() && hiddenState && creator != null) {
      site.refuse(
          type.getSimpleName()
              + " has only private state, which would be lost; add getters and setters, or a @Creator");
    }
    if (creator != null && site.faultCount() == faultsBefore) {
      struct.define(
          new Struct.Layout(creator, fields, type.isAnnotationPresent(DenyUnknown.class)));
    }
  }

  /** {@code id()} is a getter only for what is known to be a property in some other way. */
  private static void adoptPlainAccessor(BeanProperties bean, Property property) {
    Method accessor = bean.plainAccessor(property.name);
    if (property.getter == null && accessor != null && property.parameter != null) {
      property.getter = accessor;
      property.annotateFrom(accessor);
    }
  }

  /** A lone getter without a field computes something, and a lone setter is a convenience. */
  private static boolean isProperty(Property property) {
    if (property.parameter != null) {
      return true;
    }
    if (isTransient(property)) {
      return false;
    }
    boolean gets = property.getter != null;
    boolean sets = !property.setters.isEmpty();
    return property.isAnnotated()
        || property.hasPublicField()
        || (gets && sets)
        || (property.field != null && (gets || sets));
  }

  private static boolean isTransient(Property property) {
    return property.field != null && Modifier.isTransient(property.field.getModifiers());
  }
}
