package dev.bytecodec.bytebuddy.inspect;

import dev.bytecodec.annotation.Rename;
import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.TextForm;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Inspects a sealed type, or one with registered subtypes. */
final class UnionInspector {
  private final Inspection inspection;
  private final Annotations annotations;
  private final JavaType type;
  private final Site site;
  private final @Nullable Annotation tagging;
  private final Union.Style style;
  private final Class<?> tagClass;
  private final List<Union.Variant> variants = new ArrayList<>();
  private final Set<Class<?>> seen = new HashSet<>();
  private final Map<Object, String> owners = new HashMap<>();

  UnionInspector(Inspection inspection, JavaType type, Site site) {
    this.inspection = inspection;
    this.annotations = inspection.annotations;
    this.type = type;
    this.site = site;
    this.tagging = inheritedTagging(type.rawType());
    if (tagging instanceof Tagged tagged) {
      style = tagged.content().isEmpty() ? Union.Style.INTERNAL : Union.Style.ADJACENT;
      tagClass =
          tagged.kind() == Tagged.Kind.STRING
              ? String.class
              : tagged.kind() == Tagged.Kind.INTEGER ? Long.class : Boolean.class;
    } else {
      style = tagging == null ? Union.Style.EXTERNAL : Union.Style.UNTAGGED;
      tagClass = String.class;
    }
  }

  Shape inspect() {
    Class<?> raw = type.rawType();
    if (annotations.on(raw).tagged() != null
        && annotations.on(raw).untagged() != null
        && annotations.parents(raw).isEmpty()) {
      site.refuse(type + " is both @Tagged and @Untagged");
    }
    addVariants(type, annotations.inherited(raw).renameAll());
    if (variants.isEmpty()) {
      site.refuse(type + " has no variant that fits its type arguments");
    }
    String tag = "";
    String content = "";
    int ifAbsent = -1;
    if (tagging instanceof Tagged tagged) {
      tag = tagged.tag();
      content = tagged.content();
      ifAbsent = indexOf(tagged.ifAbsent());
      if (tag.isEmpty() || tag.equals(content)) {
        site.refuse(
            "@Tagged on " + type + " needs a tag that is not empty and differs from the content");
      }
      if (ifAbsent < 0 && tagged.ifAbsent() != void.class && tagging.equals(ownTagging(raw))) {
        site.refuse(
            "ifAbsent names "
                + tagged.ifAbsent().getSimpleName()
                + ", which is not a variant of "
                + type);
      }
    } else if (tagging instanceof Untagged untagged && untagged.value().length > 0) {
      reorder(List.of(untagged.value()));
    }
    return new Union(
        raw,
        style,
        tag,
        content,
        tagClass,
        variants,
        ifAbsent,
        annotations.policy(raw),
        false,
        List.of());
  }

  private @Nullable Annotation ownTagging(Class<?> union) {
    Tagged tagged = annotations.on(union).tagged();
    return tagged != null ? tagged : annotations.on(union).untagged();
  }

  /**
   * A sealed type inside another is written the same way by its own codec as by the outer one's.
   */
  private @Nullable Annotation inheritedTagging(Class<?> union) {
    Annotation found = ownTagging(union);
    for (Class<?> parent : annotations.parents(union)) {
      found = (found == null && annotations.isUnion(parent)) ? inheritedTagging(parent) : found;
    }
    return found;
  }

  private void addVariants(JavaType union, @Nullable RenameAll convention) {
    Class<?> raw = union.rawType();
    List<Class<?>> subtypes =
        new ArrayList<>(raw.isSealed() ? List.of(raw.getPermittedSubclasses()) : List.of());
    subtypes.addAll(inspection.settings.subtypes().getOrDefault(raw, List.of()));
    if (!Modifier.isAbstract(raw.getModifiers())) {
      add(union, convention, true);
    }
    for (Class<?> subtype : subtypes) {
      JavaType variant = Subtypes.specialise(union, subtype);
      if (variant == null || !seen.add(subtype)) {
        continue;
      }
      Annotation own = annotations.isUnion(subtype) ? ownTagging(subtype) : null;
      if (annotations.isUnion(subtype)
          && (own == null || own.equals(tagging))
          && Adapters.find(inspection, variant, Site.root(new ArrayList<>())) == null) {
        RenameAll inner = annotations.on(subtype).renameAll();
        addVariants(variant, inner != null ? inner : convention);
      } else {
        add(variant, convention, false);
      }
    }
  }

  private void add(JavaType variant, @Nullable RenameAll convention, boolean itself) {
    Class<?> raw = variant.rawType();
    Site here = site.member(type.rawType(), raw.getSimpleName());
    boolean tried =
        style == Union.Style.UNTAGGED || (!itself && annotations.on(raw).untagged() != null);
    boolean other = annotations.on(raw).hasOther();
    if (other && tried) {
      here.refuse("@Other needs a tag; without one, end with a @Transparent variant of Value");
    }
    for (Union.Variant earlier : variants) {
      if (other && earlier.role() == Union.Role.OTHER) {
        here.refuse("@Other is on " + earlier.name() + " already");
      }
    }
    Union.Role role = tried ? Union.Role.TRIED : other ? Union.Role.OTHER : Union.Role.TAGGED;
    List<Object> tags = tried ? List.of() : tags(raw, convention, other, here);
    Shape shape = itself ? inspection.ownVariant(variant, here) : inspection.shapeOf(variant, here);
    variants.add(new Union.Variant(raw, raw.getSimpleName(), tags, role, shape));
  }

  private List<Object> tags(
      Class<?> variant, @Nullable RenameAll convention, boolean other, Site here) {
    Rename rename = annotations.on(variant).rename();
    if (other && rename == null && tagClass != String.class) {
      return List.of();
    }
    List<String> names = new ArrayList<>(WireNames.aliases(annotations.on(variant).alias()));
    names.add(0, new WireNames(convention).of(variant.getSimpleName(), rename));
    List<Object> tags = new ArrayList<>();
    for (String name : names) {
      Object tag = parse(name, here);
      String owner = owners.putIfAbsent(tag, variant.getName());
      if (owner != null && !owner.equals(variant.getName())) {
        here.refuse("the tag " + Excerpts.quoteWhole(name) + " is taken by " + owner);
      }
      tags.add(tag);
    }
    return tags;
  }

  private Object parse(String name, Site here) {
    TextForm<?> form = TextForms.forKey(tagClass);
    try {
      return form == null ? name : form.parse(name);
    } catch (RuntimeException e) {
      here.refuse(
          "its tag must be "
              + (tagClass == Long.class ? "an integer" : "true or false")
              + "; spell that in @Rename");
      return name;
    }
  }

  private int indexOf(Class<?> variant) {
    for (int i = 0; i < variants.size(); i++) {
      if (variants.get(i).javaClass() == variant) {
        return i;
      }
    }
    return -1;
  }

  /** A sealed type in the order stands for all of its variants. */
  private void reorder(List<Class<?>> order) {
    List<Union.Variant> left = new ArrayList<>(variants);
    variants.clear();
    for (Class<?> listed : order) {
      for (Iterator<Union.Variant> each = left.iterator(); each.hasNext(); ) {
        Union.Variant variant = each.next();
        if (variant.javaClass() == listed
            || (!order.contains(variant.javaClass())
                && listed.isAssignableFrom(variant.javaClass()))) {
          variants.add(variant);
          each.remove();
        }
      }
    }
    for (Union.Variant variant : left) {
      site.refuse("@Untagged states an order for " + type + ", but leaves out " + variant.name());
    }
  }
}
