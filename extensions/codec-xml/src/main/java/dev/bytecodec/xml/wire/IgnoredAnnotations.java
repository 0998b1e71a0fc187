package dev.bytecodec.xml.wire;

import dev.bytecodec.annotation.Tagged;
import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.annotation.XmlNamespace;
import dev.bytecodec.xml.annotation.XmlRoot;
import dev.bytecodec.xml.annotation.XmlText;
import dev.bytecodec.xml.annotation.XmlWrapper;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds this module's annotations that stand where a layout takes no notice of them. */
final class IgnoredAnnotations {
  private static final List<Class<? extends Annotation>> ON_MEMBERS =
      List.of(XmlAttribute.class, XmlText.class, XmlWrapper.class, XmlNamespace.class);
  private static final List<Class<? extends Annotation>> ON_TYPES =
      List.of(XmlAttribute.class, XmlRoot.class, XmlNamespace.class);

  private final Layout layout;
  private final TypeIndex model;

  /** Each class in the documents, with those of its fields that are placed. */
  private final Map<Class<?>, List<WireField>> classes = new LinkedHashMap<>();

  /** The annotations on types that have an effect. A class keeps one instance of each. */
  private final Set<Annotation> used = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Map<Class<?>, List<String>> reasons = new LinkedHashMap<>();

  private IgnoredAnnotations(Layout layout) {
    this.layout = layout;
    this.model = layout.model;
  }

  /** Returns a sentence for each such annotation, under the class that it stands in. */
  static Map<Class<?>, List<String>> in(Layout layout, Map<Class<?>, Class<?>> mixIns) {
    IgnoredAnnotations finder = new IgnoredAnnotations(layout);
    finder.gather(layout.model.root());
    for (WireType definition : layout.model.definitions()) {
      finder.gather(definition);
    }
    finder.checkRoot();
    finder.classes.forEach((type, fields) -> finder.check(type, fields, mixIns.get(type)));
    return finder.reasons;
  }

  private void gather(WireType type) {
    List<WireField> placed = classes.computeIfAbsent(type.javaClass(), k -> new ArrayList<>());
    type.codedEnum().ifPresent(this::gather);
    type.key().ifPresent(this::gather);
    type.element().ifPresent(this::gather);
    for (WireField field : type.fields()) {
      gather(field.type());
      if (type.kind() != Kind.TUPLE) {
        placed.add(field);
      }
    }
    for (WireVariant variant : type.variants()) {
      gather(variant.type());
    }
    if (type.tagging().isPresent() && !type.tagging().get().tagKey().isEmpty()) {
      use(type.javaClass(), XmlAttribute.class);
    }
    if (type.kind() == Kind.STRUCT && type.fields().stream().anyMatch(this::inheritsNamespace)) {
      use(type.javaClass(), XmlNamespace.class);
    }
  }

  private boolean inheritsNamespace(WireField field) {
    return layout.of(field).spot() == Placement.Spot.ELEMENT
        && field.annotation(XmlNamespace.class).isEmpty();
  }

  private void use(Class<?> type, Class<? extends Annotation> kind) {
    Annotation found = Annotations.find(type, kind);
    if (found != null) {
      used.add(found);
    }
  }

  /** A root's name on any other class is for the documents of that class, but a variant is this. */
  private void checkRoot() {
    Class<?> root = model.root().javaClass();
    use(root, XmlNamespace.class);
    XmlNamespace namespace = Annotations.find(root, XmlNamespace.class);
    if (namespace != null && !namespace.localName().isEmpty()) {
      note(root, "The localName of @XmlNamespace is ignored on a type; name a root with @XmlRoot");
    }
    for (WireVariant variant : model.resolve(model.root()).variants()) {
      Class<?> type = variant.type().javaClass();
      if (type != root && type.isAnnotationPresent(XmlRoot.class)) {
        note(
            type,
            "@XmlRoot is ignored on a variant of "
                + root.getSimpleName()
                + "; put it on that type, or use @Rename");
      }
    }
  }

  private void check(Class<?> type, List<WireField> placed, @Nullable Class<?> mixIn) {
    DeclaredMembers members = new DeclaredMembers(type);
    for (Class<?> declaring : members.classes()) {
      // What a supertype says may be meant for other documents, or for its other subtypes.
      boolean isSupertype = declaring != type && declaring.isAssignableFrom(type);
      if (isUnused(declaring, XmlAttribute.class)
          && !(isSupertype && declaring.isAnnotationPresent(Tagged.class))) {
        note(
            declaring,
            "@XmlAttribute is ignored on this type, which has no tag of its own; put it on a field, or on the type that flattens this one");
      }
      if (isUnused(declaring, XmlNamespace.class)
          && !isSupertype
          && !sharesNamespace(declaring, type)) {
        note(
            declaring,
            "@XmlNamespace is ignored on this type, which has no elements of its own; put it on a field");
      }
    }
    for (Class<? extends Annotation> kind : ON_MEMBERS) {
      Set<String> names = members.unplaced(kind, placed);
      if (!names.isEmpty()) {
        note(
            type,
            "@"
                + kind.getSimpleName()
                + " is ignored on "
                + String.join(", ", names)
                + ", as it holds only for a field that has a name of its own in an object");
      }
    }
    for (Class<? extends Annotation> kind : ON_TYPES) {
      if (mixIn != null && mixIn.isAnnotationPresent(kind)) {
        note(
            type,
            "@"
                + kind.getSimpleName()
                + " is ignored on the mix-in "
                + mixIn.getSimpleName()
                + ", which gives XML's annotations only to fields");
      }
    }
  }

  private boolean isUnused(Class<?> type, Class<? extends Annotation> kind) {
    return type.isAnnotationPresent(kind) && !used.contains(type.getAnnotation(kind));
  }

  /** A flattened class loses nothing if the class around it asks for the same namespace. */
  private boolean sharesNamespace(Class<?> declaring, Class<?> owner) {
    XmlNamespace around = Annotations.find(owner, XmlNamespace.class);
    return used.contains(around) && declaring.getAnnotation(XmlNamespace.class).equals(around);
  }

  private void note(Class<?> type, String reason) {
    List<String> noted = reasons.computeIfAbsent(type, k -> new ArrayList<>());
    if (!noted.contains(reason)) {
      noted.add(reason);
    }
  }
}
