package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Coerce;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.internal.engine.JavaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the properties of one struct into its fields. */
final class FieldInspector {
  private final Inspection inspection;
  private final JavaType owner;
  private final @Nullable Executable creator;
  private final WireNames names;

  /** The creator is null if it was refused; the fields are then inspected for their own faults. */
  FieldInspector(
      Inspection inspection, JavaType owner, @Nullable Executable creator, WireNames names) {
    this.inspection = inspection;
    this.owner = owner;
    this.creator = creator;
    this.names = names;
  }

  StructField inspect(Property property, Site site) {
    property.refuseConflicts(site);
    if (property.marks().hasOther()) {
      site.refuse("@Other belongs on an enum constant or a variant");
    }
    Skip skip = property.marks().skip();
    boolean decoded =
        !property.isComputed() && (skip == null || skip.value() == Skip.Direction.ENCODE);
    boolean encoded = skip == null || skip.value() == Skip.Direction.DECODE;
    boolean flattened = property.marks().hasFlatten() && (decoded || encoded);

    Accessors accessors = Accessors.of(property, owner, site);
    checkDirections(property, accessors, decoded, encoded, site);
    JavaType declared = declaredType(inspection.annotations, property, accessors, owner.rawType());
    JavaType type = inspection.asField(declared);
    Method mapping = Defaults.mapping(inspection, property, owner.rawType(), type, site);
    Defaults defaults = new Defaults(inspection, owner.rawType(), property, site);
    Shape shape =
        decoded || encoded || defaults.needsShape()
            ? mapped(inspection.shapeOf(type, site), mapping)
            : new Shape.Unbindable(type.rawType());
    Omission omission =
        encoded && mayBeOmitted(property, type)
            ? Omissions.of(inspection, property, owner.rawType(), type, site)
            : Omission.NEVER;
    Absence absence = defaults.absence(shape, declared, decoded, omission, mapping);
    if (omission.isPossible()) {
      Omissions.checkReadable(omission, absence, creator, site);
    }
    if (flattened
        && (decoded != encoded
            || mapping != null
            || property.marks().omitIf() != null
            || property.marks().rename() != null
            || property.marks().alias() != null)) {
      site.refuse(
          "a @Flatten field has no key of its own, so it takes no @Rename, @Alias, @OmitIf, @AfterDecode or one-way @Skip");
    }

    String name = flattened ? property.name : names.of(property.name, property.marks().rename());
    List<String> aliases = WireNames.aliases(property.marks().alias());
    if ((decoded || encoded) && !flattened) {
      names.claim(property.name, name, aliases, site);
    }
    Member getter = encoded || (decoded && absence.keepsInitial()) ? accessors.getter() : null;
    Member setter = decoded || !absence.keepsInitial() ? accessors.setter() : null;
    if ((getter == null || Reflection.open(getter, site)) && setter != null) {
      Reflection.open(setter, site);
    }
    StructField.Access access = new StructField.Access(getter, setter, property.parameterIndex);
    return new StructField(
        name,
        aliases,
        shape,
        decoded,
        encoded,
        flattened,
        access,
        absence,
        omission,
        property.annotations());
  }

  private static boolean mayBeOmitted(Property property, JavaType type) {
    return property.marks().omitIf() != null
        || OptionalKind.of(type.rawType()) == OptionalKind.PATCH;
  }

  /**
   * Returns the property's type with the annotations that speak of its value, its own and its
   * owner's.
   */
  static JavaType declaredType(
      Annotations annotations, Property property, Accessors accessors, Class<?> owner) {
    List<Annotation> ofValue = property.valueAnnotations();
    JavaType written =
        Accessors.merged(
            Accessors.merged(accessors.type(), annotations.mixedInType(property.field)),
            annotations.mixedInType(property.getter));
    JavaType type = withoutEchoes(written, ofValue).annotated(ofValue);
    Coerce ofOwner = annotations.inherited(owner).coerce();
    return (ofOwner == null || new Marks(type.annotations()).coerce() != null)
        ? type
        : type.annotated(List.of(ofOwner));
  }

  /**
   * An annotation in front of an array field is recorded for the field, and again for the innermost
   * element.
   */
  private static JavaType withoutEchoes(JavaType type, List<Annotation> ofField) {
    if (!type.rawType().isArray() || ofField.isEmpty()) {
      return type;
    }
    List<Annotation> kept = new ArrayList<>(type.argument(0).annotations());
    if (!type.argument(0).rawType().isArray()) {
      kept.removeAll(ofField);
    }
    return type.withArgument(0, withoutEchoes(type.argument(0), ofField).withAnnotations(kept));
  }

  /** Returns the shape with a mapping on every value that is not null. */
  static Shape mapped(Shape shape, @Nullable Method mapping) {
    if (mapping == null) {
      return shape;
    }
    if (shape instanceof Shape.Coerced coerced && shape.isNullable()) {
      return new Shape.Coerced(mapped(coerced.inner(), mapping), coerced.coercion());
    }
    return shape instanceof Shape.OrNull orNull
        ? new Shape.OrNull(mapped(orNull.inner(), mapping))
        : new Shape.Converted(shape.javaClass(), shape, new Construction.Call(mapping), null);
  }

  /** A value that can go only one way would be lost on the other, so the user has to say so. */
  private void checkDirections(
      Property property, Accessors accessors, boolean decoded, boolean encoded, Site site) {
    boolean writeOnly =
        property.getter == null
            && property.parameter == null
            && !property.hasPublicField()
            && !property.setters.isEmpty();
    if (encoded && (writeOnly || accessors.getter() == null)) {
      site.refuse(
          "it has no getter that gives "
              + accessors.type()
              + "; add one, or mark it @Skip(ENCODE)");
    }
    if (decoded && creator != null && accessors.setter() == null && property.parameter == null) {
      site.refuse("it cannot be set; make it a parameter of a @Creator, or mark it @Skip(DECODE)");
    }
  }
}
