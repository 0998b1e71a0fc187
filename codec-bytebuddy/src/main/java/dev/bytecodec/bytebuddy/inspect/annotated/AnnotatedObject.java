package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.Default;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsObject;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.Refused;
import dev.bytecodec.bytebuddy.inspect.declaration.FieldDeclaration;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a record or class: what builds it, and which of its members are fields on the wire. */
final class AnnotatedObject {
  private final Annotations annotations;
  private final Constraints constraints;
  private final JavaType type;
  private final Class<?> raw;
  private final Site site;

  AnnotatedObject(Annotations annotations, Constraints constraints, JavaType type, Site site) {
    this.annotations = annotations;
    this.constraints = constraints;
    this.type = type;
    this.raw = type.rawType();
    this.site = site;
  }

  /** Returns null only for a map key that is not written as one value. */
  @Nullable ClassDeclaration read(boolean asKey) {
    Executable creator = Creators.find(annotations, raw, site);
    if (creator == null
        ? Modifier.isAbstract(raw.getModifiers())
        : !Reflection.open(creator, site)) {
      return new Refused();
    }

    BeanProperties bean = raw.isRecord() ? null : new BeanProperties(annotations, raw, site);
    List<Property> candidates = bean == null ? recordProperties() : bean.candidates();
    if (creator != null && mayConvert(creator) && asValue().takesOtherType(creator, candidates)) {
      return asValue().fromCreator(creator, candidates);
    }

    boolean transparent = annotations.on(raw).has("Transparent");
    if (asKey && !transparent) {
      return null;
    }
    if (creator != null) {
      Creators.tieParameters(annotations, creator, candidates, annotations.convention(raw), site);
    }
    List<Property> properties =
        bean == null ? candidates : bean.choose(candidates, creator != null);
    if (asKey && properties.isEmpty()) {
      return null;
    }
    if (creator != null && transparent && !properties.isEmpty()) {
      return asValue().transparent(creator, properties);
    }

    List<FieldDeclaration> fields = new ArrayList<>();
    for (Property property : properties) {
      fields.add(
          new AnnotatedField(annotations, type, property).read(constraints, creator != null));
    }
    return new AsObject(
        creator == null ? null : new Construction.Call(creator),
        form(transparent),
        fields,
        Set.of(),
        annotations.policy(raw),
        raw.isRecord() ? null : LostProperties.of(annotations, raw),
        Map.of());
  }

  private boolean mayConvert(Executable creator) {
    return annotations.on(creator).creator() != null || Creators.inverse(annotations, raw) != null;
  }

  private AnnotatedValue asValue() {
    return new AnnotatedValue(annotations, type, site);
  }

  private Form form(boolean transparent) {
    Default typeDefault = annotations.on(raw).byDefault();
    if (typeDefault != null && !Defaults.isBare(typeDefault)) {
      site.refuse("@Default on the type " + raw.getSimpleName() + " takes no text and no method");
    }
    if (!annotations.on(raw).has("Tuple")) {
      return transparent ? Form.NULL : Form.MAP;
    }
    if (transparent) {
      site.refuse(raw.getSimpleName() + " is both @Transparent and @Tuple");
    }
    return Form.TUPLE;
  }

  /** Returns the components of a record, and then any other accessor that is annotated. */
  private List<Property> recordProperties() {
    List<Property> properties = new ArrayList<>();
    Set<Method> accessors = new HashSet<>();
    List<Class<?>> contracts = annotations.hierarchy(raw);
    for (RecordComponent component : raw.getRecordComponents()) {
      Property property = new Property(component.getName());
      property.field = fieldOf(component);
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
      accessors.add(property.getter);
    }

    Map<String, Property> computed = new TreeMap<>();
    for (Method method : raw.getDeclaredMethods()) {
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

  private Field fieldOf(RecordComponent component) {
    try {
      return raw.getDeclaredField(component.getName());
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException("a record has a field for each component", e);
    }
  }
}
