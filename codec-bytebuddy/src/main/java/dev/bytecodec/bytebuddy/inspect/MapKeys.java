package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.With;
import dev.bytecodec.bytebuddy.adapter.AdapterBinding;
import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.TextForm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Inspects the type of a map's keys. What decides its form goes in the same order as for values.
 */
final class MapKeys {
  /** No one chains so many adapters; a factory that gets here has ever larger wire types. */
  private static final int MAX_ADAPTERS = 32;

  private final Inspection inspection;

  /** The types whose adapters led here. One that comes again as a wire type has its own form. */
  private final List<JavaType> adapted = new ArrayList<>();

  private MapKeys(Inspection inspection) {
    this.inspection = inspection;
  }

  /** Returns the shape of a type as a key. */
  static Shape inspect(Inspection inspection, JavaType type, Site site) {
    return new MapKeys(inspection).key(type.withNullable(false), site);
  }

  static Shape notKey(Inspection inspection, JavaType type, Site site) {
    boolean passedOver =
        inspection.declarations != null
            && Adapters.registered(inspection, type, Site.root(new ArrayList<>())) != null;
    return site.unbindable(
        type,
        type
            + " cannot be a map key; "
            + (passedOver
                ? "with a dialect, a registered adapter is not used for keys, so name one with @With"
                : "use a string, number, boolean, enum, UUID, URI or time, or a type that is written as one"));
  }

  private Shape key(JavaType type, Site site) {
    if (type.isUnresolved()) {
      return inspection.classify(type, site);
    }
    With onUse = new Marks(type.annotations()).with();
    Shape shape =
        onUse != null || type.annotations().isEmpty() ? null : TimeFormats.find(type, false, site);
    if (shape instanceof Shape.Custom) {
      return site.unbindable(
          type, "@Epoch does not apply to a map key; remove it, or name an adapter with @With");
    }
    if (shape == null) {
      shape = throughAdapter(type, onUse, site);
    }
    if (shape == null) {
      shape = ownForm(type, site);
    }
    List<Constraint> constraints = inspection.constraints.ofUse(type, shape, site);
    return constraints.isEmpty() ? shape : new Shape.Checked(shape, constraints);
  }

  private @Nullable Shape throughAdapter(JavaType type, @Nullable With onUse, Site site) {
    Class<?> raw = type.rawType();
    JavaType use =
        onUse != null ? type : raw.isPrimitive() ? Types.of(ClassBuilder.box(raw)) : type.bare();
    if (adapted.contains(use) || adapted.size() == MAX_ADAPTERS) {
      return null;
    }
    Shape found = Adapters.findForKey(inspection, type, site);
    if (found == null || !(found.binding() instanceof AdapterBinding adapter)) {
      return found;
    }
    JavaType wireType = adapter.wireType();
    if (wireType == null) {
      return site.unbindable(
          type,
          type
              + " cannot be a map key, since its adapter does not say what it writes;"
              + " override wireType() there, or name another adapter on the key with @With");
    }
    adapted.add(use);
    List<String> faults = new ArrayList<>();
    Shape wire = key(wireType.withNullable(false), Site.root(faults));
    if (!faults.isEmpty()) {
      return site.unbindable(
          type,
          type
              + " cannot be a map key, since its adapter writes "
              + wireType
              + " ("
              + faults.get(0)
              + "); name another adapter on the key with @With");
    }
    return new Shape.AdaptedKey(raw, wire, adapter.forKeys(wireType, wire));
  }

  private Shape ownForm(JavaType type, Site site) {
    Class<?> raw = type.rawType();
    TextForm<?> form = TextForms.forKey(ClassBuilder.box(raw));
    if (form != null) {
      return new Shape.Text(raw, form);
    }
    Shape declared =
        raw == String.class || raw.isArray() || inspection.declarations == null
            ? null
            : inspection.declarations.key(type, site);
    if (declared != null) {
      return declared;
    }
    if (raw == String.class || (Inspection.isValueType(raw) && raw.isEnum())) {
      return inspection.classify(type, site);
    }
    if (raw.isEnum()) {
      return EnumInspector.inspect(inspection, type, true, site);
    }
    if (inspection.annotations.isPlainJdk(raw) || raw.isArray() || !inspection.beginKey(type)) {
      return notKey(inspection, type, site);
    }
    Shape shape = new StructInspector(inspection, type.bare(), site, true).inspect();
    inspection.endKey(type);
    inspection.noticeIgnored(type.bare(), shape, site);
    return shape;
  }
}
