package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.untyped.TypeIndex;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.xml.annotation.XmlAttribute;
import dev.bytecodec.xml.annotation.XmlNamespace;
import dev.bytecodec.xml.annotation.XmlRoot;
import dev.bytecodec.xml.annotation.XmlText;
import dev.bytecodec.xml.annotation.XmlWrapper;
import dev.bytecodec.xml.wire.Placement.Spot;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Reads this module's annotations, and notes each that XML cannot honour. */
final class Annotations {
  /** The prefixes that a wire name may have without an annotation. Both are for attributes. */
  private static final Map<String, String> KNOWN_PREFIXES =
      Map.of("xml", XMLConstants.XML_NS_URI, "xsi", Name.XSI);

  private final TypeIndex model;
  private final Set<String> reasons;

  Annotations(TypeIndex model, Set<String> reasons) {
    this.model = model;
    this.reasons = reasons;
  }

  /** Returns an annotation of a class, or else of the nearest supertype. */
  static <A extends Annotation> @Nullable A find(@Nullable Class<?> type, Class<A> wanted) {
    if (type == null) {
      return null;
    }
    A found = type.getAnnotation(wanted);
    found = found == null ? find(type.getSuperclass(), wanted) : found;
    for (Class<?> contract : type.getInterfaces()) {
      found = found == null ? find(contract, wanted) : found;
    }
    return found;
  }

  Root root(boolean hasNamedVariants) {
    Class<?> type = model.root().javaClass();
    String site = type.getSimpleName();
    XmlRoot given = find(type, XmlRoot.class);
    Name namespace = namespace(find(type, XmlNamespace.class), site);
    String local =
        model.root().kind() == Kind.REFERENCE && Name.isValid(site) ? type.getSimpleName() : "root";
    if (given != null) {
      local = checked(given.value(), site);
    }
    Name name = namespace == null ? new Name("", "", local) : namespace.withLocal(local);
    return new Root(name, given != null, namespace != null, given == null && hasNamedVariants);
  }

  IdentityHashMap<WireField, Placement> placeFields(WireType type) {
    IdentityHashMap<WireField, Placement> placements = new IdentityHashMap<>();
    Map<String, String> taken = new HashMap<>();
    for (WireField field : type.fields()) {
      Placement placement = place(type, field, false);
      placements.put(field, placement);
      Name namespace = placement.namespace();
      String spot =
          placement.spot() == Spot.TEXT
              ? "the text"
              : placement.spot()
                  + (namespace == null ? " " : " {" + namespace.namespace() + "}")
                  + Objects.requireNonNullElse(placement.localName(), field.name());
      String rival = taken.put(spot, field.name());
      if (rival != null) {
        reasons.add(site(type, field) + ": it has the same place in XML as " + rival);
      }
    }
    return placements;
  }

  private static String site(WireType owner, WireField field) {
    return owner.javaClass().getSimpleName() + "." + field.name();
  }

  Placement place(WireType owner, WireField field, boolean isTagAttribute) {
    String site = site(owner, field);
    XmlNamespace own = field.annotation(XmlNamespace.class).orElse(null);
    Name namespace = namespace(own, site);
    String local = own == null || own.localName().isEmpty() ? null : checked(own.localName(), site);
    String prefix = field.name().substring(0, Math.max(field.name().indexOf(':'), 0));
    String known = own == null ? KNOWN_PREFIXES.get(prefix) : null;
    if (known != null) {
      namespace = new Name(known, prefix, "");
      local = field.name().substring(prefix.length() + 1);
    }
    boolean attribute =
        isTagAttribute || known != null || field.annotation(XmlAttribute.class).isPresent();
    boolean text =
        field.annotation(XmlText.class).isPresent() || field.name().equals(Placement.TEXT_KEY);
    XmlWrapper wrapper = field.annotation(XmlWrapper.class).orElse(null);
    if ((attribute && text) || ((attribute || text) && wrapper != null)) {
      reasons.add(site + ": @XmlAttribute, @XmlText and @XmlWrapper exclude each other");
    }
    if (text && own != null) {
      reasons.add(site + ": text has no namespace");
    } else if (attribute || own != null) {
      String name = checked(local == null ? field.name() : local, site);
      if (attribute && name.equals("xmlns")) {
        reasons.add(site + ": xmlns is not an attribute; use @XmlNamespace");
      }
    }
    if (attribute || text) {
      requireText(field.type(), site + (attribute ? ": an attribute" : ": @XmlText"));
      return new Placement(attribute ? Spot.ATTRIBUTE : Spot.TEXT, namespace, local, null);
    }
    if (own == null) {
      namespace = ofType(owner.javaClass());
    }
    return new Placement(
        Spot.ELEMENT, namespace, local, wrapper == null ? null : item(wrapper, field, site));
  }

  private @Nullable Name ofType(Class<?> type) {
    XmlNamespace given = find(type, XmlNamespace.class);
    if (given != null && !given.localName().isEmpty()) {
      reasons.add(type.getSimpleName() + ": localName is for fields; name a root with @XmlRoot");
    }
    return namespace(given, type.getSimpleName());
  }

  private void requireText(WireType type, String subject) {
    WireType element = model.element(type);
    WireType each = element == null ? type : element;
    Kind kind = model.kind(each);
    if (!model.isScalar(each) && kind != Kind.ANY && kind != Kind.UNION) {
      reasons.add(subject + " holds only text, or a list of words; make this an element");
    }
  }

  private String item(XmlWrapper wrapper, WireField field, String site) {
    Kind kind = model.kind(field.type());
    if (kind != Kind.SEQUENCE && kind != Kind.TUPLE) {
      reasons.add(site + ": @XmlWrapper is for a list, set, array or tuple");
    }
    return wrapper.item().isEmpty() ? "" : checked(wrapper.item(), site);
  }

  private @Nullable Name namespace(@Nullable XmlNamespace given, String site) {
    if (given == null) {
      return null;
    }
    String uri = given.value();
    String prefix = uri.equals(XMLConstants.XML_NS_URI) ? "xml" : given.prefix();
    boolean reserved =
        uri.equals(Name.OURS)
            || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
            || prefix.equals("xmlns")
            || (prefix.equals("xml") && !uri.equals(XMLConstants.XML_NS_URI));
    if (reserved || XmlPrinter.firstIllegal(uri) >= 0 || (uri.isEmpty() && !prefix.isEmpty())) {
      reasons.add(
          site + ": \"" + uri + "\" cannot be a namespace with the prefix \"" + prefix + '"');
    }
    return new Name(uri, prefix.isEmpty() ? "" : checked(prefix, site), "");
  }

  private String checked(String name, String site) {
    if (!Name.isValid(name)) {
      reasons.add(
          site
              + ": \""
              + name
              + "\" is not an XML name"
              + (name.contains(":") ? "; give a prefix and a localName in @XmlNamespace" : ""));
    }
    return name;
  }
}
