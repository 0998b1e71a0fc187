package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.runtime.Skipping;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.spi.Violation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Inspects a class that a dialect declared as an object. */
final class DeclaredStruct {

  private final Inspection inspection;
  private final Declared declared;
  private final JavaType owner;
  private final Site site;
  private final WireNames names = new WireNames(null);
  private final List<Parameter> parameters;
  private final List<Property> decoded = new ArrayList<>();

  DeclaredStruct(Inspection inspection, Declared declared, JavaType owner, Site site) {
    this.inspection = inspection;
    this.declared = declared;
    this.owner = owner;
    this.site = site;
    this.parameters =
        declared.creator == null ? List.of() : List.of(declared.creator.getParameters());
  }

  Shape inspect() {
    Class<?> raw = owner.rawType();
    Executable creator = declared.creator;
    if (creator != null && !Reflection.open(creator, site)) {
      return new Shape.Unbindable(raw);
    }
    List<StructField> fields = new ArrayList<>();
    List<Parameter> unfilled = new ArrayList<>(parameters);
    Set<String> ignored = new LinkedHashSet<>(declared.ignoredKeys);
    for (DeclaredProperty property : declared.fields) {
      Site here = site.member(raw, property.name);
      if (property.parameter != null && !unfilled.remove(property.parameter)) {
        here.refuse("its parameter is not the creator's, or is that of another field too");
      }
      if (property.getter != null || property.isDecoded()) {
        fields.add(field(property, here));
        ignored.remove(property.affixes == null ? property.name : null);
        ignored.removeAll(property.aliases);
      }
    }
    for (Parameter parameter : unfilled) {
      StructField.Access access = new StructField.Access(null, null, parameters.indexOf(parameter));
      Absence absence = new Absence(false, nothing(Types.of(parameter.getType())));
      fields.add(unwritten("", new Shape.Unbindable(parameter.getType()), false, access, absence));
    }
    for (String key : ignored) {
      fields.add(
          unwritten(key, Skipping.SHAPE, true, StructField.Access.NONE, Absence.givingNull()));
    }
    KeyPolicy own = inspection.annotations.policy(raw);
    return new Struct(
        raw,
        Form.MAP,
        creator != null ? new Construction.Call(creator) : new Construction.Impossible(0),
        fields,
        new KeyPolicy(
            own.deniesUnknown() || declared.deniesUnknown,
            own.ignoresCase(),
            own.lastWins() || declared.lastWins),
        UndecodedMembers.constraints(inspection, owner, decoded, site));
  }

  private static StructField unwritten(
      String name, Shape shape, boolean read, StructField.Access access, Absence absence) {
    return new StructField(
        name, List.of(), shape, read, false, false, access, absence, Omission.NEVER, List.of());
  }

  private StructField field(DeclaredProperty field, Site here) {
    Property property = gather(field);
    JavaType type = valueType(field, property);
    Shape shape = inspection.shapeOf(type, here);
    Violation ifNull = shape.nullViolation();
    if (field.zeroIfNull && type.rawType().isPrimitive() && ifNull == null) {
      // The zero has to keep the constraints too.
      shape =
          shape instanceof Shape.Checked checked
              ? new Shape.Checked(new Shape.OrNull(checked.inner()), checked.constraints())
              : new Shape.OrNull(shape);
    }
    if (field.getter instanceof AnnotatedElement getter
        && !Reflection.fits(typeOf(owner, getter), type)) {
      here.refuse(
          "it is written as " + typeOf(owner, getter).bare() + ", but read as " + type.bare());
    }
    for (Member member : new Member[] {field.getter, field.setter}) {
      if (member instanceof AnnotatedElement && !Reflection.open(member, here)) {
        break;
      }
    }
    if (field.isDecoded()) {
      decoded.add(property);
    }
    if (field.affixes == null) {
      names.claim(property.name, field.name, field.aliases, here);
    }
    boolean patch = OptionalKind.of(type.rawType()) == OptionalKind.PATCH;
    int parameter = field.parameter == null ? -1 : parameters.indexOf(field.parameter);
    return new StructField(
        field.name,
        field.aliases,
        shape,
        field.isDecoded(),
        field.getter != null,
        field.affixes != null,
        new StructField.Access(field.getter, field.setter, parameter),
        absence(field, type, ifNull),
        new Omission(patch, false, false, false, null, patch ? null : field.omission),
        property.annotations(),
        field.affixes);
  }

  private Property gather(DeclaredProperty field) {
    String javaName = field.name;
    for (AnnotatedElement member : field.members) {
      javaName = member instanceof Field stored ? stored.getName() : javaName;
    }
    Property property = new Property(javaName);
    for (AnnotatedElement member : field.members) {
      if (member instanceof Field stored) {
        property.field = stored;
      } else if (member instanceof Method method && method.getParameterCount() == 0) {
        property.getter = method;
      }
      property.annotate(inspection.annotations.of(member));
    }
    return property;
  }

  private JavaType valueType(DeclaredProperty field, Property property) {
    AnnotatedElement first = field.members.get(0);
    // A static creator has type variables of its own, so there the next member decides.
    boolean generic =
        first instanceof Parameter parameter
            && parameter.getDeclaringExecutable().getTypeParameters().length > 0;
    JavaType written =
        typeOf(owner, field.members.get(generic && field.members.size() > 1 ? 1 : 0));
    for (AnnotatedElement member : field.members) {
      written = Accessors.merged(written, typeOf(owner, member));
    }
    JavaType type =
        FieldInspector.declaredType(
            inspection.annotations, property, new Accessors(written, null, null), owner.rawType());
    return inspection.asField(field.use.on(type.withNullable(!type.rawType().isPrimitive())));
  }

  private Absence absence(DeclaredProperty field, JavaType type, @Nullable Violation ifNull) {
    if (field.affixes != null) {
      return Absence.REQUIRED; // That is, the object is built even if none of its keys is there.
    }
    if (!field.isDecoded()) {
      return new Absence(true, null);
    }
    if (field.required || ifNull != null) {
      return new Absence(false, null, null, List.of(), ifNull);
    }
    boolean keepsInitial = field.parameter == null;
    boolean patch = OptionalKind.of(type.rawType()) == OptionalKind.PATCH;
    return new Absence(
        keepsInitial,
        keepsInitial && !patch ? new Fallback.Shared(null) : nothing(type),
        null,
        inspection.constraints.foreign(type.annotations(), type, Site.root(new ArrayList<>())),
        null);
  }

  private static @Nullable Fallback nothing(JavaType type) {
    return EmptyValues.of(type.withNullable(!type.rawType().isPrimitive()));
  }

  /** Returns the type of the value that a field, parameter or method of a class stands for. */
  static JavaType typeOf(JavaType owner, AnnotatedElement member) {
    if (member instanceof Field field) {
      return Property.resolve(owner, field.getDeclaringClass(), field.getAnnotatedType());
    }
    if (member instanceof Parameter parameter) {
      Class<?> declaring = parameter.getDeclaringExecutable().getDeclaringClass();
      return Property.resolve(owner, declaring, parameter.getAnnotatedType());
    }
    Method method = (Method) member;
    Parameter[] taken = method.getParameters();
    return switch (taken.length) {
      case 0 ->
          Property.resolve(owner, method.getDeclaringClass(), method.getAnnotatedReturnType());
      case 1 -> typeOf(owner, taken[0]);
      default -> JavaType.of(Map.class, List.of(typeOf(owner, taken[0]), typeOf(owner, taken[1])));
    };
  }
}
