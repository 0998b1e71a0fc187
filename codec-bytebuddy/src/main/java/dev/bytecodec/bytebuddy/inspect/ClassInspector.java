package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.Adapted;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsEnum;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsObject;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsUnion;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsValue;
import dev.bytecodec.bytebuddy.inspect.declaration.DeclarationReader;
import dev.bytecodec.bytebuddy.inspect.reflect.Constraints;
import dev.bytecodec.bytebuddy.inspect.reflect.Reflection;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.Types;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.ValueKind;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the declaration of a class, and turns it into a shape. */
final class ClassInspector {
  private final Inspection inspection;
  private final DeclarationReader reader;
  private final JavaType type;
  private final Class<?> raw;
  private final Site site;

  ClassInspector(Inspection inspection, DeclarationReader reader, JavaType type, Site site) {
    this.inspection = inspection;
    this.reader = reader;
    this.type = type;
    this.raw = type.rawType();
    this.site = site;
  }

  /** Returns the body of a class that gets code of its own, with the constraints on the class. */
  Shape body(Named named) {
    inspection.annotations.checkMixIn(raw, site);
    ClassDeclaration declaration = reader.read(type, named.isShared(), site);
    named.alsoFrom(shorthands(declaration.shorthands()));
    named.onSubclass(declaration.subclasses());
    Shape body = shapeOf(declaration, false);

    // A concrete sealed class is looked at as its own variant, which is where its members count.
    Union union = asUnion(body);
    if (union == null || union.declared() || Modifier.isAbstract(raw.getModifiers())) {
      inspection.noticeIgnored(reader, type, body, site);
    }

    // A sealed type applies its constraints once, and not again as its own variant. Any other union
    // leaves them to its variants, which inherit them.
    boolean checksItself = inspection.annotations.isUnion(raw) ? named.isShared() : union == null;
    List<Constraint> constraints =
        checksItself ? inspection.constraints.ofClass(type, site) : List.of();
    if (constraints.isEmpty() || !(body instanceof Struct struct)) {
      return Constraints.around(body, constraints);
    }
    constraints.addAll(struct.constraints());
    return new Struct(
        raw, struct.form(), struct.creator(), struct.fields(), struct.policy(), constraints);
  }

  /** A struct is ruled out first, so that a program without unions does not load their class. */
  private static @Nullable Union asUnion(Shape body) {
    return !(body instanceof Struct) && body instanceof Union union ? union : null;
  }

  /** Returns the shape of a declaration, as a value or as a map key. */
  Shape shapeOf(ClassDeclaration declaration, boolean asKey) {
    if (declaration instanceof AsObject object) {
      return new StructInspector(inspection, type, object, site).inspect();
    }
    if (declaration instanceof AsEnum constants) {
      return enumeration(constants, asKey);
    }
    if (declaration instanceof AsValue value) {
      return Constraints.around(
          converted(value, asKey),
          inspection.constraints.ofUndecodedMembers(type, value.decoded(), site));
    }
    if (declaration instanceof AsUnion union) {
      return union(union);
    }
    return declaration instanceof Adapted adapted
        ? Adapters.shapeOf(inspection, type, adapted.adapter(), site)
        : new Shape.Unbindable(raw);
  }

  private Map<ValueKind, Shape> shorthands(Map<ValueKind, AsValue> declared) {
    Map<ValueKind, Shape> shapes = new LinkedHashMap<>();
    for (Map.Entry<ValueKind, AsValue> each : declared.entrySet()) {
      Shape shape = converted(each.getValue(), false);
      List<Constraint> constraints = inspection.constraints.ofClass(type, site);
      constraints.addAll(inspection.constraints.ofUndecodedMembers(type, List.of(), site));
      shapes.put(each.getKey(), Constraints.around(shape, constraints));
    }
    return shapes;
  }

  private Shape converted(AsValue value, boolean asKey) {
    Member inverse = value.inverse();
    if (!Reflection.open(value.creator(), site)) {
      return new Shape.Unbindable(raw);
    }
    Site here = site;
    if (inverse != null) {
      // A class that is written as its one field has its faults placed at that field.
      boolean isProperty = !value.decoded().isEmpty();
      here = site.member(raw, isProperty ? value.decoded().get(0).name : inverse.getName());
      Reflection.open(inverse, isProperty ? here : site);
    }
    Shape inner =
        asKey
            ? MapKeys.inspect(inspection, value.wire(), here)
            : inspection.shapeOf(value.wire(), here);
    return new Shape.Converted(
        raw, StructInspector.mapped(inner, value.mapping()), value.creator(), inverse);
  }

  private Shape enumeration(AsEnum declared, boolean asKey) {
    Class<?> enumClass = declared.type();
    List<Enum<?>> constants = declared.constants();
    List<String> written = new ArrayList<>();
    Map<String, Integer> ordinals = new HashMap<>();
    Map<Object, String> owners = new HashMap<>();
    for (int ordinal = 0; ordinal < constants.size(); ordinal++) {
      String javaName = constants.get(ordinal).name();
      List<String> names = declared.names().get(ordinal);
      claim(owners, "name", names, javaName, site.member(enumClass, javaName));
      written.add(names.get(0));
      for (String name : names) {
        ordinals.put(name, ordinal);
      }
    }

    boolean ignoresCase = inspection.annotations.policy(enumClass).ignoresCase();
    Shape.Enumeration names =
        new Shape.Enumeration(
            enumClass, constants, written, ordinals, declared.other(), ignoresCase);
    inspection.noticeIgnored(reader, Types.of(enumClass), names, site);
    return declared.creator() == null && declared.inverse() == null
        ? names
        : new CodedEnums(inspection, declared, names, site).inspect(type, asKey);
  }

  private Shape union(AsUnion declared) {
    if (declared.variants().isEmpty()) {
      return site.unbindable(type, type + " has no variant that fits its type arguments");
    }
    List<Union.Variant> variants = new ArrayList<>();
    Map<Object, String> owners = new HashMap<>();
    for (ClassDeclaration.Variant variant : declared.variants()) {
      Class<?> variantClass = variant.type().rawType();
      String name = variantClass.getSimpleName();
      Site here = site.member(raw, name);
      claim(
          owners,
          declared.declared() ? "name" : "tag",
          variant.tags(),
          variantClass.getName(),
          here);
      variants.add(
          new Union.Variant(
              variantClass, name, variant.tags(), variant.role(), content(variant, here)));
    }
    if (declared.signatures().size() > Long.SIZE) {
      site.refuse(type + " has more than 64 variants to tell apart by their keys");
    }
    return new Union(
        raw,
        declared.style(),
        declared.tag(),
        declared.content(),
        declared.tagClass(),
        variants,
        declared.ifAbsent(),
        inspection.annotations.policy(raw),
        declared.declared(),
        declared.signatures());
  }

  private Shape content(ClassDeclaration.Variant variant, Site here) {
    if (!variant.ownFormOnly()) {
      return inspection.shapeOf(variant.type(), here);
    }
    Shape adapted =
        variant.type().rawType() == raw ? null : Adapters.find(inspection, variant.type(), here);
    return adapted != null ? adapted : inspection.ownVariant(variant.type(), here);
  }

  /**
   * Reserves the wire names of a field, constant or variant, and refuses those that another has.
   *
   * @param owners who has each name so far
   * @param noun what the message calls a name
   */
  static void claim(
      Map<Object, String> owners, String noun, List<?> names, String claimant, Site site) {
    for (Object name : names) {
      String owner = owners.putIfAbsent(name, claimant);
      if (owner != null && !owner.equals(claimant)) {
        site.refuse(
            "the " + noun + " " + Excerpts.quoteWhole(name.toString()) + " is taken by " + owner);
      }
    }
  }
}
