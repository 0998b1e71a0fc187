package dev.bytecodec.bytebuddy.inspect.annotated;

import dev.bytecodec.annotation.RenameAll;
import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.annotation.Untagged;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.AsUnion;
import dev.bytecodec.bytebuddy.inspect.declaration.ClassDeclaration.Variant;
import dev.bytecodec.bytebuddy.inspect.reflect.Annotations;
import dev.bytecodec.bytebuddy.inspect.reflect.CodecAnnotations;
import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.inspect.reflect.Subtypes;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.spi.AdapterFactory;
import dev.bytecodec.spi.TextForm;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a sealed type, or one with registered subtypes. */
final class AnnotatedUnion {

  private final Annotations annotations;
  private final JavaType type;
  private final Site site;
  private final @Nullable Annotation tagging;
  private final Union.Style style;
  private final Class<?> tagClass;
  private final List<Variant> variants = new ArrayList<>();
  private final Set<Class<?>> seen = new HashSet<>();

  AnnotatedUnion(Annotations annotations, JavaType type, Site site) {
    this.annotations = annotations;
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

  ClassDeclaration read() {
    Class<?> raw = type.rawType();
    if (annotations.on(raw).tagged() != null
        && annotations.on(raw).untagged() != null
        && annotations.parents(raw).isEmpty()) {
      site.refuse(type + " is both @Tagged and @Untagged");
    }
    addVariants(type, annotations.inherited(raw).renameAll());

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
    return new AsUnion(style, tag, content, tagClass, variants, ifAbsent, false, List.of());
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
    subtypes.addAll(annotations.settings.subtypes().getOrDefault(raw, List.of()));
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
          && !hasAdapter(variant)) {
        RenameAll inner = annotations.on(subtype).renameAll();
        addVariants(variant, inner != null ? inner : convention);
      } else {
        add(variant, convention, false);
      }
    }
  }

  /** An adapter writes a sealed type whole, so its variants do not join those of the outer one. */
  private boolean hasAdapter(JavaType union) {
    for (AdapterFactory factory : annotations.settings.adapters()) {
      try {
        if (factory.create(union) != null) {
          return true;
        }
      } catch (RuntimeException reportedWithItsShape) {
        return true;
      }
    }
    return annotations.on(union.rawType()).has("With");
  }

  private void add(JavaType variant, @Nullable RenameAll convention, boolean itself) {
    Class<?> raw = variant.rawType();
    Site here = site.member(type.rawType(), raw.getSimpleName());
    boolean tried =
        style == Union.Style.UNTAGGED || (!itself && annotations.on(raw).untagged() != null);
    boolean other = annotations.on(raw).has("Other");
    if (other && tried) {
      here.refuse("@Other needs a tag; without one, end with a @Transparent variant of Value");
    }
    for (Variant earlier : variants) {
      if (other && earlier.role() == Union.Role.OTHER) {
        here.refuse("@Other is on " + earlier.type().rawType().getSimpleName() + " already");
      }
    }
    Union.Role role = tried ? Union.Role.TRIED : other ? Union.Role.OTHER : Union.Role.TAGGED;
    List<Object> tags = tried ? List.of() : tags(raw, convention, other, here);
    variants.add(new Variant(variant, tags, role, itself));
  }

  private List<Object> tags(
      Class<?> variant, @Nullable RenameAll convention, boolean other, Site here) {
    CodecAnnotations own = annotations.on(variant);
    if (other && !own.has("Rename") && tagClass != String.class) {
      return List.of();
    }
    List<Object> tags = new ArrayList<>();
    for (String name : own.wireNames(variant.getSimpleName(), convention)) {
      tags.add(parse(name, here));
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
      if (variants.get(i).type().rawType() == variant) {
        return i;
      }
    }
    return -1;
  }

  /** A sealed type in the order stands for all of its variants. */
  private void reorder(List<Class<?>> order) {
    List<Variant> left = new ArrayList<>(variants);
    variants.clear();
    for (Class<?> listed : order) {
      for (Iterator<Variant> each = left.iterator(); each.hasNext(); ) {
        Variant variant = each.next();
        Class<?> raw = variant.type().rawType();
        if (raw == listed || (!order.contains(raw) && listed.isAssignableFrom(raw))) {
          variants.add(variant);
          each.remove();
        }
      }
    }
    for (Variant variant : left) {
      site.refuse(
          "@Untagged states an order for "
              + type
              + ", but leaves out "
              + variant.type().rawType().getSimpleName());
    }
    variants.addAll(left); // They may have faults of their own.
  }
}
