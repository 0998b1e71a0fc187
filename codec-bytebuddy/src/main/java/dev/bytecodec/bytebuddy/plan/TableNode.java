package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One part of a {@link Table}: something on the wire, or a Java object that is built from such
 * parts.
 *
 * <p>Its field says how its value belongs to the group above it. A field without a getter stands
 * for the group's own value, and a group without a creator has the value of the child with
 * parameter 0.
 */
public final class TableNode {
  /** What a node stands for. */
  public enum Kind {
    /** A key with its value, or an element of a tuple. */
    ENTRY,
    /** The key with the tag of the variant that was chosen. */
    TAG,
    /** The tag of a union for which no variant was found. Reading it reports the wrong tag. */
    NO_TAG,
    /** A map of all keys that nothing else takes. */
    REST,
    /** The whole object, read a second time for an unknown variant that keeps it. */
    WHOLE,
    /**
     * The value of a field whose tag is another key of the object. It is read after the rest, since
     * the tag may come last. An {@link #ENTRY} for the same field writes it.
     */
    LATE_CONTENT,
    /** A Java object. */
    GROUP
  }

  private final Kind kind;
  private final StructField field;
  private final KeyPolicy policy;
  private final @Nullable TableNode parent;
  private final List<TableNode> children = new ArrayList<>();
  @Nullable Construction creator;
  List<Constraint> constraints = List.of();
  @Nullable Union union;
  @Nullable Object tag;
  boolean optional;
  int index = -1;
  int firstSlot;
  int endSlot;

  TableNode(Kind kind, StructField field, KeyPolicy policy, @Nullable TableNode parent) {
    this.kind = kind;
    this.field = field;
    this.policy = policy;
    this.parent = parent;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  /** Returns what this stands for. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name, shape and rules of the value. */
  public StructField field() {
    return field;
  }

  /** Returns how the type that has this key treats it. */
  public KeyPolicy policy() {
    return policy;
  }

  /** Returns the group above this node, unless it is the root. */
  public @Nullable TableNode parent() {
    return parent;
  }

  /** Returns the parts of a group. */
  public List<TableNode> children() {
    return children;
  }

  /** Returns what builds a group. */
  public @Nullable Construction creator() {
    return creator;
  }

  /** Returns the rules on a group's object. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the union of a tag. */
  public Union union() {
    return Objects.requireNonNull(union);
  }

  /** Returns the value of a tag. */
  public Object tag() {
    return Objects.requireNonNull(tag);
  }

  /** Returns whether this is a group that is absent if none of its keys is there. */
  public boolean isOptional() {
    return optional;
  }

  /** Returns the nearest optional group at or above this node, if there is one. */
  public @Nullable TableNode enclosingOptional() {
    TableNode node = this;
    while (node != null && !node.optional) {
      node = node.parent;
    }
    return node;
  }

  /** Returns the node's place in {@link Table#nodes}. */
  public int index() {
    return index;
  }

  /** Returns the index of the first slot in this group. Its slots are consecutive. */
  public int firstSlot() {
    return firstSlot;
  }

  /** Returns the index after the last slot in this group. */
  public int endSlot() {
    return endSlot;
  }

  /** Returns whether the input can name this node by a key. */
  public boolean hasKey() {
    if (kind == Kind.NO_TAG) {
      return !union().tag().isEmpty();
    }
    return (kind == Kind.ENTRY || kind == Kind.TAG) && field.isOnWire();
  }

  /**
   * Returns the child indexes that lead here from the root, which are the same in every table of
   * one type.
   */
  List<Integer> address() {
    if (parent == null) {
      return new ArrayList<>();
    }
    List<Integer> address = parent.address();
    address.add(parent.children.indexOf(this));
    return address;
  }
}
