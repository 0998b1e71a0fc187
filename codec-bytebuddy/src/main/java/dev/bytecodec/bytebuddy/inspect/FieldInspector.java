package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Alias;
import dev.bytecodec.annotation.Other;
import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.Skip;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.engine.JavaType;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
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
    if (property.annotation(Other.class) != null) {
      site.refuse("@Other belongs on an enum constant");
    }
    Skip skip = property.annotation(Skip.class);
    boolean computed =
        property.field == null && property.setters.isEmpty() && property.parameter == null;
    boolean decoded = !computed && (skip == null || skip.value() == Skip.Direction.ENCODE);
    boolean encoded = skip == null || skip.value() == Skip.Direction.DECODE;

    Accessors accessors = Accessors.of(property, owner, site);
    checkDirections(property, accessors, decoded, encoded, site);
    JavaType type = inspection.asMember(accessors.type());
    Defaults defaults = new Defaults(inspection, owner.raw(), property, site);
    Shape shape =
        decoded || encoded || defaults.needsShape()
            ? inspection.shapeOf(type, site)
            : new Shape.Unbindable(type.raw());
    Omission omission = encoded ? Omissions.of(property, owner.raw(), shape, site) : Omission.NEVER;
    Absence absence = defaults.absence(shape, accessors.type(), decoded, omission);
    Omissions.checkReadable(omission, absence, creator, site);

    String name = names.of(property.name, property.annotation(Rename.class));
    List<String> aliases = WireNames.aliases(property.annotation(Alias.class));
    if (decoded || encoded) {
      names.claim(property.name, name, aliases, site);
    }
    boolean assigned = decoded || !absence.keepsInitial();
    Member getter = encoded || (decoded && absence.keepsInitial()) ? accessors.getter() : null;
    Member setter = assigned ? accessors.setter() : null;
    if ((getter == null || Reflection.open(getter, site)) && setter != null) {
      Reflection.open(setter, site);
    }
    return new StructField(
        name,
        aliases,
        shape,
        decoded,
        encoded,
        getter,
        setter,
        property.parameterIndex,
        absence,
        omission);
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
