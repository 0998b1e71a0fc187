package dev.bytecodec.avro.derive;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.avro.layout.Kind;
import dev.bytecodec.avro.layout.Layout;
import dev.bytecodec.avro.layout.Node;
import dev.bytecodec.avro.layout.Sealed;
import dev.bytecodec.schema.Description;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.value.RawValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One walk over a description. The fields of each record are left for later, so that a record can
 * hold itself.
 */
public final class Deriver {
  final Node any = Leaves.any();
  final AnnotationUses uses;
  final Records records = new Records(this);

  private final Map<String, WireType> definitions;
  private final Set<String> faults = new LinkedHashSet<>();
  private final Map<String, Node> named = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  private boolean keepsJson;

  private Deriver(Description description, AnnotationUses uses) {
    this.uses = uses;
    this.definitions = description.definitions();
  }

  /**
   * Returns the layout that a type is written in, and notes the annotations that went into it.
   *
   * @throws DefinitionException if Avro cannot express it
   */
  public static Layout derive(String typeName, Description description, AnnotationUses uses) {
    Deriver deriver = new Deriver(description, uses);
    Node root = deriver.node(description.root(), deriver.site(typeName, null));
    while (!deriver.pending.isEmpty()) {
      deriver.pending.remove().run();
    }
    Layout layout = new Layout(root);
    layout.keepsJson = deriver.keepsJson;
    if (deriver.faults.isEmpty()) {
      deriver.faults.addAll(Clashes.in(root));
    }
    if (!deriver.faults.isEmpty()) {
      throw new DefinitionException(typeName, List.copyOf(deriver.faults));
    }
    return layout;
  }

  Site site(String place, @Nullable WireField field) {
    return new Site(place, field, faults);
  }

  void later(Runnable step) {
    pending.add(step);
  }

  /**
   * Returns the definition that a type refers to, the enum that it is a code of, or the type
   * itself.
   */
  WireType definitionOf(WireType given) {
    WireType type = given.codedEnum().orElse(given);
    return type.kind() == WireType.Kind.REFERENCE
        ? Objects.requireNonNull(definitions.get(type.reference()))
        : type;
  }

  Node node(WireType type, Site site) {
    // The codec may be of a format that writes codes. Avro has the names.
    Node node = present(type.codedEnum().orElse(type), site);
    boolean holdsNull = node.kind == Kind.NULL || node.nullIndex >= 0;
    return type.isNullable() && !holdsNull ? prepend(new Node(Kind.NULL), node) : node;
  }

  /** Returns the union of a branch and a type. A union holds no other, unless that is wrapped. */
  static Node prepend(Node branch, Node type) {
    List<Node> branches = new ArrayList<>(List.of(branch));
    boolean merges = type.kind == Kind.UNION && !type.any;
    branches.addAll(merges ? List.of(type.branches) : List.of(type));
    Node union = Node.union(branches);
    union.sealed = type.sealed;
    return union;
  }

  private Node present(WireType type, Site site) {
    keepsJson |= type.javaClass() == RawValue.class;
    return switch (type.kind()) {
      case ANY -> any;
      case NULL -> new Node(Kind.NULL);
      case BOOLEAN -> new Node(Kind.BOOLEAN);
      case STRING -> new Node(Kind.STRING);
      case BYTES -> new Node(Kind.BYTES);
      case INTEGER, NUMBER -> Leaves.number(type.javaClass(), site);
      case TEXT -> Leaves.text(type.javaClass(), site);
      case ENUM -> Leaves.enumeration(type, site, uses);
      case SEQUENCE -> array(type, site);
      case MAP -> Node.container(Kind.MAP, node(type.element().orElseThrow(), site));
      case REFERENCE -> {
        uses.reach(type.javaClass());
        yield reference(type.reference(), definitionOf(type), site);
      }
      case STRUCT, TUPLE, UNION -> throw new IllegalArgumentException(type + " has no name");
    };
  }

  private Node array(WireType type, Site site) {
    Node array = Node.container(Kind.ARRAY, node(type.element().orElseThrow(), site));
    Class<?> item = type.javaClass().getComponentType();
    if (item != null && item.isPrimitive()) {
      array.primitiveSize = item == long.class || item == double.class ? Long.BYTES : Integer.BYTES;
    }
    return array;
  }

  private Node reference(String name, WireType definition, Site site) {
    Node node = named.get(name);
    if (node != null) {
      return node;
    }
    String arguments = TypeNames.argumentsOf(definition.javaClass(), name);
    switch (definition.kind()) {
      case STRUCT, TUPLE -> node = records.record(definition, arguments, Map.of(), Set.of());
      case UNION -> {
        Sealed sealed = new Variants(this, definition, arguments, site(name, null)).collect();
        node = Node.union(sealed.variants);
        node.sealed = sealed;
      }
      default -> {
        return inPlace(name, definition, site);
      }
    }
    named.put(name, node);
    return node;
  }

  /** A type that is written as another has no name in Avro, so it is spelled out for each use. */
  private Node inPlace(String name, WireType definition, Site site) {
    if (!open.add(name)) {
      return site.refuse(name + " holds itself, which in Avro only a record can");
    }
    Node node = node(definition, site);
    open.remove(name);
    return node;
  }
}
