package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsObject;
import dev.bytecodec.bytebuddy.inspect.declaration.FieldDeclaration;
import dev.bytecodec.bytebuddy.inspect.reflect.Property;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.runtime.Skipping;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the fields of an object, and turns them into a struct. */
final class StructInspector {
  private final Inspection inspection;
  private final JavaType type;
  private final AsObject object;
  private final Site site;
  private final Map<Object, String> nameOwners = new HashMap<>();

  StructInspector(Inspection inspection, JavaType type, AsObject object, Site site) {
    this.inspection = inspection;
    this.type = type;
    this.object = object;
    this.site = site;
  }

  Shape inspect() {
    Class<?> raw = type.rawType();
    Construction creator = object.creator();
    if (creator != null && !Reflection.open(creator, site)) {
      return new Shape.Unbindable(raw);
    }
    List<StructField> fields = new ArrayList<>();
    List<Property> decoded = new ArrayList<>();
    for (FieldDeclaration field : object.fields()) {
      fields.add(field(field, site.member(raw, field.label)));
      if (field.decoded) {
        decoded.add(field.property);
      }
    }
    if (object.form() == Form.TUPLE) {
      checkPositional(fields);
    }
    for (String key : object.ignoredKeys()) {
      fields.add(skipped(key));
    }
    if (creator == null) {
      return new Shape.Unbindable(raw);
    }
    List<Constraint> constraints = inspection.constraints.ofUndecodedMembers(type, decoded, site);
    return new Struct(raw, object.form(), creator, fields, object.policy(), constraints);
  }

  private StructField field(FieldDeclaration field, Site here) {
    for (String fault : field.faults) {
      here.refuse(fault);
    }
    boolean onWire = field.decoded || field.encoded;
    Shape shape =
        onWire || field.defaultText != null
            ? mapped(inspection.shapeOf(field.type, here), field.mapping)
            : new Shape.Unbindable(field.type.rawType());
    if (field.zeroIfNull && field.type.rawType().isPrimitive() && shape.nullViolation() == null) {
      shape = orZero(shape);
    }
    Absence absence = absence(field, shape, here);
    checkReadsBack(field.omission, absence, here);

    if (onWire && !field.flattened) {
      List<String> names = new ArrayList<>(field.aliases);
      names.add(0, field.name);
      ClassInspector.claim(nameOwners, "name", names, field.property.name, here);
    }

    Member getter =
        field.encoded || (field.decoded && absence.keepsInitial()) ? field.getter : null;
    Member setter = field.decoded || !absence.keepsInitial() ? field.setter : null;
    if ((getter == null || Reflection.open(getter, here)) && setter != null) {
      Reflection.open(setter, here);
    }
    return new StructField(
        field.name,
        field.aliases,
        shape,
        field.decoded,
        field.encoded,
        field.flattened,
        new StructField.Access(getter, setter, field.property.parameterIndex),
        absence,
        field.omission,
        field.property.annotations(),
        field.affixes);
  }

  /** Returns the shape with a mapping on every value that is not null. */
  static Shape mapped(Shape shape, @Nullable Method mapping) {
    if (mapping == null) {
      return shape;
    }
    if (shape instanceof Shape.Coerced coerced && shape.isNullable()) {
      return new Shape.Coerced(mapped(coerced.inner(), mapping), coerced.coercion());
    }
    if (shape instanceof Shape.OrNull orNull) {
      return new Shape.OrNull(mapped(orNull.inner(), mapping));
    }
    return new Shape.Converted(shape.javaClass(), shape, new Construction.Call(mapping), null);
  }

  /** Lets a primitive take null for zero. The zero has to keep the constraints too. */
  private static Shape orZero(Shape shape) {
    if (shape instanceof Shape.Checked checked) {
      return new Shape.Checked(new Shape.OrNull(checked.inner()), checked.constraints());
    }
    return new Shape.OrNull(shape);
  }

  /** What stands in for an absent field goes through the same mapping and constraints as input. */
  private Absence absence(FieldDeclaration field, Shape shape, Site here) {
    Violation ifNull = shape.nullViolation();
    if (field.defaultText != null) {

      return inspection.defaultFromText(field.defaultText, field.type, shape, here);
    }
    Absence declared = field.absence;
    if (!field.decoded || declared.complaint() != null) {
      return declared;
    }
    if (declared.isRequired() || (ifNull != null && field.absenceCountsAsNull)) {
      return Absence.required(ifNull);
    }
    List<Constraint> constraints =
        inspection.constraints.foreign(field.type.annotations(), field.type, Site.unreported());
    return new Absence(
        declared.keepsInitial(), declared.fallback(), field.mapping, constraints, ifNull);
  }

  /** A field that {@code @OmitIf} leaves out has to come back. A dialect's own rule need not. */
  private void checkReadsBack(Omission omission, Absence absence, Site here) {
    boolean compares = omission.ifDefault() || omission.ifNull() || omission.ifEmpty();
    if (absence.isRequired() && (compares || omission.predicate() != null)) {
      here.refuse(
          "@OmitIf would leave out a required field, and the output could not be decoded;"
              + " give it a @Default or make it nullable, and drop any @Required");
    }
    Construction creator = object.creator();
    if (compares && absence.keepsInitial() && creator != null && creator.parameterCount() > 0) {
      here.refuse(
          "@OmitIf cannot learn its initial value, since the @Creator has parameters; give it a @Default with text or a method");
    }
  }

  private void checkPositional(List<StructField> fields) {
    for (StructField field : fields) {
      if (field.flattened()
          || field.omission().isPossible()
          || field.decoded() != field.encoded()) {
        site.member(type.rawType(), field.name())
            .refuse(
                "an element of a @Tuple is known by its place, so it cannot be flattened, omitted or skipped one way");
      }
    }
  }

  private static StructField skipped(String key) {
    return new StructField(
        key,
        List.of(),
        Skipping.SHAPE,
        true,
        false,
        false,
        StructField.Access.NONE,
        Absence.givingNull(),
        Omission.NEVER,
        List.of());
  }
}
