package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Default;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.Constraint;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Inspects a record or class: what builds it, and which of its members are fields on the wire. */
final class StructInspector {
  private final Inspection inspection;
  private final Annotations annotations;
  private final JavaType type;
  private final Class<?> raw;
  private final Site site;
  private final boolean asKey;

  /**
   * A type that is inspected as a map key has to be written as one other type, which is then a key
   * too.
   */
  StructInspector(Inspection inspection, JavaType type, Site site, boolean asKey) {
    this.inspection = inspection;
    this.annotations = inspection.annotations;
    this.type = type;
    this.raw = type.rawType();
    this.site = site;
    this.asKey = asKey;
  }

  Shape inspect() {
    Executable creator = Creators.find(annotations, raw, site);
    if (creator == null
        ? Modifier.isAbstract(raw.getModifiers())
        : !Reflection.open(creator, site)) {
      return new Shape.Unbindable(raw);
    }
    BeanProperties bean = raw.isRecord() ? null : new BeanProperties(annotations, raw, site);
    List<Property> candidates =
        bean == null ? RecordProperties.of(annotations, raw) : bean.candidates();
    if (creator != null
        && mayConvert(creator)
        && conversions().takesOtherType(creator, candidates)) {
      return checked(conversions().fromCreator(creator, candidates), List.of());
    }
    boolean transparent = annotations.on(raw).hasTransparent();
    if (asKey && !transparent) {
      return MapKeys.notKey(inspection, type, site);
    }
    WireNames names = new WireNames(annotations.convention(raw));
    if (creator != null) {
      Creators.tieParameters(annotations, creator, candidates, names, site);
    }
    List<Property> properties =
        bean == null ? candidates : properties(bean, candidates, creator != null);
    if (asKey && properties.isEmpty()) {
      return MapKeys.notKey(inspection, type, site);
    }
    if (creator != null && transparent && !properties.isEmpty()) {
      return checked(conversions().transparent(creator, properties), properties);
    }
    List<StructField> fields = new ArrayList<>();
    List<Property> decoded = new ArrayList<>();
    FieldInspector fieldInspector = new FieldInspector(inspection, type, creator, names);
    for (Property property : properties) {
      StructField field = fieldInspector.inspect(property, site.member(raw, property.name));
      fields.add(field);
      if (field.decoded()) {
        decoded.add(property);
      }
    }
    Form form = form(transparent, fields);
    return creator == null
        ? new Shape.Unbindable(raw)
        : new Struct(
            raw,
            form,
            new Construction.Call(creator),
            fields,
            annotations.policy(raw),
            UndecodedMembers.constraints(inspection, type, decoded, site));
  }

  private boolean mayConvert(Executable creator) {
    return annotations.on(creator).creator() != null || Creators.inverse(annotations, raw) != null;
  }

  private Conversions conversions() {
    return new Conversions(inspection, type, site, asKey);
  }

  private Shape checked(Shape shape, List<Property> decoded) {
    List<Constraint> constraints = UndecodedMembers.constraints(inspection, type, decoded, site);
    return constraints.isEmpty() ? shape : new Shape.Checked(shape, constraints);
  }

  private Form form(boolean transparent, List<StructField> fields) {
    Default typeDefault = annotations.on(raw).byDefault();
    if (typeDefault != null && !Defaults.isBare(typeDefault)) {
      site.refuse("@Default on the type " + raw.getSimpleName() + " takes no text and no method");
    }
    if (!annotations.on(raw).hasTuple()) {
      return transparent ? Form.NULL : Form.MAP;
    }
    if (transparent) {
      site.refuse(raw.getSimpleName() + " is both @Transparent and @Tuple");
    }
    for (StructField field : fields) {
      if (field.flattened()
          || field.omission().isPossible()
          || field.decoded() != field.encoded()) {
        site.member(raw, field.name())
            .refuse(
                "an element of a @Tuple is known by its place, so it cannot be flattened, omitted or skipped one way");
      }
    }
    return Form.TUPLE;
  }

  private List<Property> properties(
      BeanProperties bean, List<Property> candidates, boolean buildable) {
    List<Property> properties = new ArrayList<>();
    boolean hiddenState = false;
    for (Property property : candidates) {
      // id() is a getter only for what is known to be a property in another way.
      Method accessor = bean.plainAccessor(property.name);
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
          raw.getSimpleName()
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
}
