package dev.bytecodec.xml.wire;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.untyped.ObjectKeys;
import dev.bytecodec.kit.untyped.Part.Member;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.xml.wire.Placement.Spot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes an element as an object. Where several things could be one field, as {@code link} and
 * {@code atom:link} could, the nearest are that field, and the others get keys of their own.
 */
final class Members {
  /** The field that takes an element's text if no annotation says which does. */
  private static final String VALUE = "value";

  /** A claim, with its places in two lists. */
  private static final long CLAIM_BYTES = 44;

  /** The list, map entries and member of the claims that have one key. */
  private static final long KEY_BYTES = 200;

  /**
   * An attribute or child.
   *
   * @param key the key that it would have, if nothing nearer had
   * @param distance 0 for an element in the expected namespace, and more for all else
   */
  private record Claim(
      Element element, boolean attribute, String key, @Nullable WireField field, int distance) {
    String slot() {
      return field == null ? key : field.name();
    }
  }

  private final Layout layout;
  private final Element parent;
  private final ObjectKeys keys;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, List<Element>> runs = new HashMap<>();

  Members(Layout layout, Element parent, ObjectKeys keys) {
    this.layout = layout;
    this.parent = parent;
    this.keys = keys;
  }

  /** Returns the members, or null if the element is only text, which no field takes. */
  @Nullable List<Member> gather(HeapBudget budget) {
    long claimBytes = CLAIM_BYTES * parent.children.size();
    budget.requireRoom(claimBytes, parent.start);
    List<Claim> claims = new ArrayList<>();
    for (Element attribute : parent.attributes) {
      Claim claim = claim(attribute, true);
      // An attribute of an element around a variant, as of a SOAP body, is no second variant.
      if (claim.field != null || !(keys.areTags() || attribute.name.namespace().equals(Name.XSI))) {
        claims.add(claim);
      }
    }
    for (Element child : parent.children) {
      claims.add(claim(child, false));
    }
    Map<String, Integer> nearest = new HashMap<>();
    for (Claim claim : claims) {
      nearest.merge(claim.slot(), claim.distance, Math::min);
      budget.requireRoom(claimBytes + KEY_BYTES * nearest.size(), claim.element.start);
    }
    for (Claim claim : claims) {
      boolean wins =
          claim.distance == nearest.getOrDefault(claim.slot(), 0)
              && (claim.field != null || keys.find(claim.key) == null);
      if (wins) {
        add(claim.key, claim.field, withoutTypePrefix(claim));
      } else {
        add(spareKey(claim), null, claim.element);
      }
    }
    return addText() ? members : null;
  }

  private Claim claim(Element element, boolean attribute) {
    Name name = element.name;
    if (element.key != null) {
      return new Claim(element, false, element.key, keys.find(element.key), 0);
    }
    boolean foreign = !name.namespace().equals(attribute ? "" : parent.name.namespace());
    int base = attribute ? 2 : 0;
    for (WireField field : layout.unnamed(keys)) {
      if (name.local().equals(layout.of(field).localName()) && accepts(field, name, attribute)) {
        return new Claim(element, attribute, field.name(), field, base);
      }
    }
    WireField field = name.prefix().isEmpty() ? null : keys.find(name.qualified());
    if (field != null && accepts(field, name, attribute)) {
      return new Claim(element, attribute, name.qualified(), field, base);
    }
    field = name.namespace().equals(Name.XSI) ? null : keys.find(name.local());
    if (field != null && layout.of(field).localName() == null && accepts(field, name, attribute)) {
      boolean far = foreign && layout.of(field).namespace() == null;
      return new Claim(element, attribute, name.local(), field, base + (far ? 1 : 0));
    }
    return new Claim(element, attribute, foreign ? name.qualified() : name.local(), null, base);
  }

  private boolean accepts(WireField field, Name name, boolean attribute) {
    Placement placement = layout.of(field);
    Name wanted = placement.namespace();
    boolean inNamespace = wanted == null || wanted.namespace().equals(name.namespace());
    return switch (placement.spot()) {
      case TEXT -> false;
      case ATTRIBUTE -> attribute && inNamespace;
      case ELEMENT ->
          attribute
              ? placement.item() == null
                  && placement.localName() == null
                  && (inNamespace || name.namespace().isEmpty())
              : inNamespace;
    };
  }

  /** Returns a key that no field has. */
  private String spareKey(Claim claim) {
    Name name = claim.element.name;
    String key = claim.attribute ? '@' + name.qualified() : name.qualified();
    return keys.find(key) == null ? key : name.expanded();
  }

  /**
   * The value of {@code xsi:type} is a name, whose prefix differs from one document to the next.
   */
  private static Element withoutTypePrefix(Claim claim) {
    Element given = claim.element;
    if (!claim.attribute || !given.name.is(Name.NIL.withLocal("type"))) {
      return given;
    }
    return Element.ofText(
        given.name, given.text.substring(given.text.indexOf(':') + 1), given.start);
  }

  private void add(String key, @Nullable WireField field, Element element) {
    List<Element> run =
        runs.computeIfAbsent(field == null ? key : field.name(), k -> new ArrayList<>(1));
    run.add(element);
    if (run.size() == 1) {
      members.add(new Member(key, element.start, field, new Run(layout, run, layout.of(field))));
    }
  }

  private boolean addText() {
    boolean indentation = !parent.children.isEmpty() && parent.text.isBlank();
    String text = indentation ? "" : parent.text;
    WireField field = layout.textField(keys);
    boolean given =
        field == null
            ? !text.isBlank()
            : !text.isEmpty() || (field.isRequired() && layout.model.holdsEmptyText(field.type()));
    if (!given) {
      return true;
    }
    if (field == null && !runs.containsKey(VALUE)) {
      field = keys.find(VALUE);
      field = layout.of(field).spot() == Spot.ELEMENT ? field : null;
    }
    if (field == null && members.isEmpty()) {
      return false;
    }
    for (Element piece : textOf(text, field)) {
      add(field == null ? Placement.TEXT_KEY : field.name(), field, piece);
    }
    return true;
  }

  /** To join the pieces of mixed content would make up text that the document does not have. */
  private List<Element> textOf(String text, @Nullable WireField field) {
    Element whole = Element.ofText(parent.name, text, parent.start);
    if (parent.pieces.isEmpty()) {
      return List.of(whole);
    }
    if (field != null && layout.model.isScalar(field.type())) {
      whole.fault =
          new FaultNode(Reason.INVALID_VALUE, "the text has elements inside it", parent.start)
              .hint("escape the markup, put it in CDATA, or read the element as a Value");
      return List.of(whole);
    }
    return parent.pieces.stream()
        .map(piece -> Element.ofText(parent.name, piece, parent.start))
        .toList();
  }
}
