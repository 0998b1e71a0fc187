package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.Codec;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Dialect;
import dev.bytecodec.spi.ValueKind;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks a registry's dialect about classes, and gives shapes to those that it declares. Each method
 * returns null for a class that the dialect leaves alone.
 */
final class Declarations {
  private final Inspection inspection;
  private final Map<List<Object>, Declared> known = new HashMap<>();

  Declarations(Inspection inspection) {
    this.inspection = inspection;
  }

  /** Returns what the dialect says of a class. Its refusals are noted where it is first met. */
  Declared of(JavaType type, Site site) {
    Class<?> raw = type.rawType();
    Dialect dialect = Redeclared.of(type).dialectOr(inspection.settings);
    List<Object> key = List.of(raw, dialect);
    Declared declared = known.get(key);
    if (declared != null) {
      return declared;
    }
    declared = new Declared(inspection, raw);
    try {
      if (!Inspection.isValueType(raw)
          && !raw.getPackageName().equals(Codec.class.getPackageName())) {
        dialect.declare(declared);
      }
    } catch (RuntimeException | LinkageError e) {
      declared = new Declared(inspection, raw);
      declared.refuse("the dialect failed for " + raw.getName() + ": " + Excerpts.describe(e));
    }
    known.put(key, declared);
    for (String reason : declared.refusals) {
      site.refuse(reason);
    }
    return declared;
  }

  /** Returns the shape of a use of a type. */
  @Nullable Shape shapeOf(JavaType type, Site site) {
    Declared declared = of(type, site);
    Redeclared mark = Redeclared.of(type);

    if (mark.isVariant() ? declared.isObject || declared.inverse != null : declared.isNamed()) {
      return inspection.named(mark.on(type), site);
    }
    return declared.adapter == null && declared.constants.isEmpty() && declared.refusals.isEmpty()
        ? null
        : form(declared, type, site);
  }

  /** Returns the body of a named type. */
  @Nullable Shape body(Named named, Site site) {
    JavaType type = named.type();
    Declared declared = of(type, site);
    boolean whole = named.isShared() && !Redeclared.of(type).isVariant();
    if (whole && declared.style != null) {
      return DeclaredUnions.inspect(inspection, declared, type, site);
    }
    boolean open = whole && declared.isObject && !Modifier.isFinal(type.rawType().getModifiers());
    named.alsoFrom(shorthands(declared, type, site));
    if (open) {
      named.onSubclass(new DeclaredSubclasses(inspection, type, declared));
    }
    boolean untouched = !declared.isNamed() && declared.adapter == null;
    return untouched && declared.constants.isEmpty() && declared.refusals.isEmpty()
        ? null
        : form(declared, named.type(), site);
  }

  /** Returns the shape of a type as a map key. */
  @Nullable Shape key(JavaType type, Site site) {
    Declared declared = of(type.bare(), site);
    if (!declared.constants.isEmpty()) {
      return constants(declared, site);
    }
    if (declared.inverse != null && inspection.beginKey(type)) {
      Shape shape = value(declared, declared.inverse, type, site, true);
      inspection.endKey(type);
      return shape;
    }
    return declared.isNamed() || declared.adapter != null
        ? MapKeys.notKey(inspection, type, site)
        : null;
  }

  private Shape form(Declared declared, JavaType type, Site site) {
    if (declared.adapter != null) {
      return Adapters.shapeOf(inspection, type, declared.adapter, site);
    }
    if (declared.inverse != null) {
      return value(declared, declared.inverse, type, site, false);
    }
    if (declared.isObject) {
      return new DeclaredStruct(inspection, declared, type, site).inspect();
    }
    if (!declared.constants.isEmpty()) {
      return constants(declared, site);
    }
    return declared.refusals.isEmpty()
        ? site.unbindable(type, type + " is a variant of itself, but the dialect gave it no form")
        : new Shape.Unbindable(type.rawType());
  }

  private Map<ValueKind, Shape> shorthands(Declared declared, JavaType type, Site site) {
    Map<ValueKind, Shape> shapes = new LinkedHashMap<>();
    for (Map.Entry<ValueKind, Executable> each : declared.shorthands.entrySet()) {
      Executable creator = each.getValue();
      if (Reflection.open(creator, site)) {
        JavaType taken =
            DeclaredUse.PLAIN.on(DeclaredStruct.typeOf(type, creator.getParameters()[0]));
        Shape shape =
            new Shape.Converted(
                type.rawType(),
                inspection.shapeOf(taken, site),
                new Construction.Call(creator),
                null);
        List<Constraint> constraints = new ArrayList<>(inspection.constraints.ofClass(type, site));
        constraints.addAll(UndecodedMembers.constraints(inspection, type, List.of(), site));
        shapes.put(
            each.getKey(), constraints.isEmpty() ? shape : new Shape.Checked(shape, constraints));
      }
    }
    return shapes;
  }

  private Shape constants(Declared declared, Site site) {
    inspection.noticeIgnored(Types.of(declared.type()), null, site);
    return EnumInspector.names(inspection.annotations, declared.type(), declared.constants, site);
  }

  private Shape value(Declared declared, Member inverse, JavaType type, Site site, boolean asKey) {
    Executable creator = declared.creator;
    JavaType given = DeclaredStruct.typeOf(type, (AnnotatedElement) inverse);
    JavaType other =
        creator == null || creator.getTypeParameters().length > 0
            ? given
            : DeclaredStruct.typeOf(type, creator.getParameters()[0]);
    if (!Reflection.fits(given, other)) {
      return site.unbindable(
          type, type + " is written as " + given.bare() + ", but is built from " + other.bare());
    }
    Construction from =
        creator != null ? new Construction.Call(creator) : new Construction.Impossible(1);
    if ((creator != null && !Reflection.open(creator, site)) || !Reflection.open(inverse, site)) {
      return new Shape.Unbindable(type.rawType());
    }
    Site here = site.member(type.rawType(), inverse.getName());
    Shape inner =
        asKey
            ? MapKeys.inspect(inspection, other, here)
            : inspection.shapeOf(
                DeclaredUse.PLAIN.on(other.withNullable(!other.rawType().isPrimitive())), here);
    Shape shape = new Shape.Converted(type.rawType(), inner, from, inverse);
    List<Constraint> constraints = UndecodedMembers.constraints(inspection, type, List.of(), site);
    return constraints.isEmpty() ? shape : new Shape.Checked(shape, constraints);
  }
}
