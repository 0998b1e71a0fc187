package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.plan.Planner;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.Constraint;
import java.lang.reflect.Modifier;
import java.util.List;

/** Gives a type of the user's its body: a union, a conversion from another type, or a struct. */
final class NamedInspector {
  private NamedInspector() {}

  /**
   * Returns whether a class says how it is written, so that it is not taken for the collection or
   * map that it is.
   */
  static boolean hasOwnForm(Annotations annotations, Class<?> raw) {
    return raw.isRecord()
        || annotations.isUnion(raw)
        || !Creators.marked(annotations, raw).isEmpty();
  }

  /** Defines the type, unless something is wrong with the type itself. */
  static void inspect(Inspection inspection, Named named, Site site) {
    int faultsBefore = site.faultCount();
    try {
      Shape body = body(inspection, named, site);
      named.define(site.faultCount() == faultsBefore ? body : null);
    } catch (TypeNotPresentException | NoClassDefFoundError e) {
      site.refuse(named.type() + " refers to a class that cannot be loaded: " + e.getMessage());
    }
  }

  /**
   * A sealed type checks itself, but not again as its own variant. Any other union is a dialect's,
   * and leaves that to its variants, which inherit its constraints.
   */
  private static boolean checksItself(Inspection inspection, Named named, Shape body) {
    if (inspection.annotations.isUnion(named.javaClass())) {
      return named.isShared();
    }
    return inspection.declarations == null || !(body instanceof Union);
  }

  /** A method that is marked {@code @EncodeAs} speaks for subclasses too. */
  private static boolean mayLoseProperties(Annotations annotations, Class<?> raw, Shape body) {
    return !Modifier.isFinal(raw.getModifiers())
        && !(body instanceof Union)
        && (body instanceof Struct || Creators.inverse(annotations, raw) == null);
  }

  private static Shape body(Inspection inspection, Named named, Site site) {
    JavaType type = named.type();
    Class<?> raw = type.rawType();
    Annotations annotations = inspection.annotations;
    annotations.checkMixIn(raw, site);
    boolean builtElsewhere =
        Modifier.isAbstract(raw.getModifiers()) && Creators.hasFactory(annotations, raw);
    Shape body = inspection.declarations == null ? null : inspection.declarations.body(named, site);
    boolean declared = body != null;
    if (body == null && named.isShared() && annotations.isUnion(raw) && !builtElsewhere) {
      body = new UnionInspector(inspection, type, site).inspect();
    } else if (body == null) {
      if (named.isShared() && annotations.on(raw).tagged() != null) {
        site.refuse(type + " is @Tagged but has no variants; seal it, or register its subtypes");
      }
      body = new StructInspector(inspection, type, site, false).inspect();
    }
    // A concrete class with variants is looked at as its own variant, where it has members.
    if (declared || !(body instanceof Union) || Modifier.isAbstract(raw.getModifiers())) {
      inspection.noticeIgnored(type, declared ? null : body, site);
    }
    if (!declared
        && inspection.settings.noticesIgnored()
        && mayLoseProperties(annotations, raw, body)) {
      named.onSubclass(LostProperties.of(inspection.settings, raw));
    }
    List<Constraint> constraints =
        checksItself(inspection, named, body)
            ? inspection.constraints.ofClass(type, site)
            : List.of();
    if (constraints.isEmpty()) {
      return body;
    }
    if (!(body instanceof Struct struct)) {
      return new Shape.Checked(body, constraints);
    }
    constraints.addAll(struct.constraints());
    return new Struct(
        raw, struct.form(), struct.creator(), struct.fields(), struct.policy(), constraints);
  }

  /**
   * Once every type has its body: refuses one whose flattened fields or variants cannot be laid
   * out.
   */
  static void checkPlan(Named named, Site site) {
    Shape body = named.body().unchecked();
    boolean merges = false;
    if (body instanceof Struct struct) {
      for (StructField field : struct.fields()) {
        merges |= field.flattened();
      }
    } else {
      merges = body instanceof Union;
    }
    if (merges) {
      for (String fault : Planner.faults(named)) {
        site.refuse(fault);
        named.define(null);
      }
    }
  }
}
