package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.engine.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Inspects a class whose variants a dialect declared. */
final class DeclaredUnions {
  private DeclaredUnions() {}

  static Shape inspect(Inspection inspection, Declared declared, JavaType type, Site site) {
    Union.Style style = Objects.requireNonNull(declared.style);
    boolean deduced = style == Union.Style.UNTAGGED;
    List<Union.Variant> variants = new ArrayList<>();
    List<List<String>> signatures = new ArrayList<>();
    WireNames tags = new WireNames(null);
    int fallback = -1;
    Redeclared mark = Redeclared.of(type);
    for (Declared.Variant each : declared.variants) {
      JavaType variant =
          each.type() == type.rawType() ? type : Subtypes.specialise(type, each.type());
      if (variant == null) {
        continue;
      }
      variant = Subtypes.bounded(variant);
      String name = each.type().getSimpleName();
      Site here = site.member(type.rawType(), name);
      Union.Role role = Union.Role.TRIED;
      if (deduced) {
        signatures.add(each.names());
      } else {
        role = each.isDefault() ? Union.Role.OTHER : Union.Role.TAGGED;
        tags.claim(each.type().getName(), each.names().get(0), each.names(), here);
      }
      fallback = each.isDefault() ? variants.size() : fallback;
      Shape shape;
      if (style.isApart()) {
        shape = inspection.shapeOf(DeclaredUse.PLAIN.on(mark.asVariant().on(variant)), here);
      } else {
        Shape adapted =
            each.type() == type.rawType() ? null : Adapters.find(inspection, variant, here);
        shape = adapted != null ? adapted : inspection.ownVariant(mark.on(variant), here);
      }
      variants.add(
          new Union.Variant(
              each.type(), name, deduced ? List.of() : List.copyOf(each.names()), role, shape));
    }
    if (variants.isEmpty()) {
      return declared.refusals.isEmpty()
          ? site.unbindable(type, type + " has no variant that fits its type arguments")
          : new Shape.Unbindable(type.rawType());
    }
    if (signatures.size() > Long.SIZE) {
      site.refuse(type + " has more than 64 variants to tell apart by their keys");
    }
    return new Union(
        type.rawType(),
        style,
        declared.tag,
        "",
        String.class,
        variants,
        style == Union.Style.EXTERNAL ? -1 : fallback,
        inspection.annotations.policy(type.rawType()),
        true,
        signatures);
  }
}
