package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.With;
import dev.bytecodec.bytebuddy.adapter.AdapterBinding;
import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration;
import dev.bytecodec.bytebuddy.inspect.declaration.DeclarationReader;
import dev.bytecodec.bytebuddy.inspect.reflect.CodecAnnotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.TextForm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Inspects the type of a map's keys. As for a value, a time pattern goes before an adapter, and
 * that before the form of the class.
 */
final class MapKeys {
  /** The longest chain of adapters. It stops a factory whose wire types grow without end. */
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

  private Shape notKey(JavaType type, Site site) {
    boolean passedOver =
        inspection.settings.dialect() != null
            && Adapters.registered(inspection, type, Site.unreported()) != null;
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
      return TypeInspector.ownShape(inspection, type, site);
    }
    With onUse = new CodecAnnotations(type.annotations()).with();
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
    return Constraints.around(shape, inspection.constraints.ofUse(type, shape, site));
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
    if (raw == String.class || (Reflection.isValueType(raw) && raw.isEnum())) {
      return TypeInspector.ownShape(inspection, type, site);
    }
    // A class that is already open is written as itself in the end, and so never as text.
    if (raw.isArray() || !inspection.openKeys.add(raw)) {
      return notKey(type, site);
    }

    JavaType bare = type.bare();
    DeclarationReader reader = inspection.readerOrAnnotations(bare, site);
    ClassDeclaration declaration = reader.readKey(bare, site);
    Shape shape =
        declaration == null
            ? notKey(type, site)
            : new ClassInspector(inspection, reader, bare, site).shapeOf(declaration, true);
    inspection.openKeys.remove(raw);
    // A dialect's class is searched for ignored annotations only where it is a value.
    if (reader == inspection.annotationReader) {
      inspection.noticeIgnored(reader, bare, shape, site);
    }
    return shape;
  }
}
