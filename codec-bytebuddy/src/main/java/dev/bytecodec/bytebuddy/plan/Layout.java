package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.runtime.Skipping;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Affixes;
import dev.bytecodec.bytebuddy.shape.Fallback;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.KeyPolicy;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Omission;
import dev.bytecodec.bytebuddy.shape.OptionalKind;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.internal.message.Excerpts;
import dev.bytecodec.spi.Constraint;
import dev.bytecodec.spi.Violation;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lays one type out as a tree of nodes, for one combination of variants. A decision is the index of
 * the variant to take at a union, and they are used in the order in which the unions are met.
 */
final class Layout {
  /** The decision that an optional union is left out. */
  static final int ABSENT = -1;

  /** The decision that a union's tag is missing or wrong. */
  static final int BROKEN = -2;

  /** The first union that was met after the decisions had run out. */
  record Undecided(
      Union union,
      List<StructField> path,
      boolean flattened,
      @Nullable List<Integer> optionalGroup) {}

  private static final KeyPolicy STRICT = new KeyPolicy(false, false, false);

  private final Named named;
  private final Iterator<Integer> decisions;
  private final Set<String> faults;
  private final Set<Shape> open = Shapes.newSet();
  private final TableNode root;
  private Form form = Form.MAP;
  private @Nullable Undecided undecided;
  private @Nullable Shape delegate;
  private @Nullable TableNode leadingTag;
  private @Nullable Affixes affixes;
  private boolean deniesUnknown;
  private boolean unknownVariant;
  private boolean doomed;
  private boolean hasSiblingTag;

  Layout(Named named, List<Integer> decisions, Set<String> faults) {
    this.named = named;
    this.decisions = decisions.iterator();
    this.faults = faults;
    root =
        new TableNode(
            TableNode.Kind.GROUP,
            StructField.required("", named, StructField.Access.ITSELF),
            STRICT,
            null);
    if (named.body() instanceof Struct struct) {
      form = struct.form();
    }
    fill(root, named);
  }

  @Nullable Undecided undecided() {
    return undecided;
  }

  Route route() {
    if (delegate != null) {
      return new Route.Delegate(
          root.constraints.isEmpty() ? delegate : new Shape.Checked(delegate, root.constraints));
    }
    List<TableNode> nodes = new ArrayList<>();
    List<TableNode> groups = new ArrayList<>();
    number(root, nodes, groups);
    int slotCount = nodes.size();
    for (TableNode group : groups) {
      group.index = nodes.size();
      nodes.add(group);
    }
    return new Table(
        form,
        root,
        nodes,
        slotCount,
        leadingTag,
        deniesUnknown && !doomed && !unknownVariant,
        doomed);
  }

  private static void number(TableNode node, List<TableNode> slots, List<TableNode> groups) {
    node.firstSlot = slots.size();
    if (node.kind() == TableNode.Kind.GROUP) {
      for (TableNode child : node.children()) {
        number(child, slots, groups);
      }
      groups.add(node);
    } else {
      node.index = slots.size();
      slots.add(node);
    }
    node.endSlot = slots.size();
  }

  /**
   * Adds the nodes of a shape to a group, so that the shape's entries become keys of this table.
   */
  private void fill(TableNode group, Shape shape) {
    if (shape instanceof Named type) {
      if (!open.add(type)) {
        refuse(type.type() + " is flattened into itself");
        return;
      }
      fill(group, type.body());
      open.remove(type);
    } else if (shape instanceof Struct struct && (group == root || struct.form() != Form.TUPLE)) {
      addFields(group, struct, struct.fields());
    } else if (shape instanceof Shape.Checked checked) {
      fill(group, checked.inner());
      List<Constraint> all = new ArrayList<>(group.constraints);
      all.addAll(checked.constraints());
      group.constraints = all;

    } else if (shape instanceof Shape.Converted converted) {
      group.creator = converted.from();
      StructField inner =
          StructField.required(
              "", converted.inner(), new StructField.Access(converted.to(), null, 0));
      if (inner.shape().present() instanceof Shape.Maybe maybe) {
        inner =
            inner.leftOut(
                new Absence(false, new Fallback.Shared(maybe.kind().forAbsence())), Omission.NEVER);
      } else if (inner.shape().isNullable()) {
        inner = inner.leftOut(Absence.givingNull(), Omission.NEVER);
      }
      flatten(group, inner, STRICT);
    } else if (shape instanceof Union union) {
      refuseAffixes(union.javaClass().getSimpleName() + ", which has variants");
      choose(group, union);
    } else if (shape.present() instanceof Shape.Dictionary) {
      flatten(group, StructField.required("", shape, StructField.Access.ITSELF), STRICT);
    } else if (!(shape instanceof Shape.Unbindable)) {
      refuseNonObject(group, shape);
    }
  }

  private void refuseNonObject(TableNode group, Shape shape) {
    TableNode owner = group;
    TableNode variant = group;
    while (owner.union == null && owner.field().name().isEmpty() && owner.parent() != null) {
      variant = owner;
      owner = owner.parent();
    }
    String what =
        (owner.union != null ? variant.field().shape() : shape).javaClass().getSimpleName();
    refuse(
        owner.union != null && owner != group
            ? what
                + " is not written as an object, so it has no place for the tag of "
                + owner.union.javaClass().getSimpleName()
                + "; give @Tagged a content key, or make it a plain record"
            : "the field "
                + owner.field().name()
                + " cannot be flattened: "
                + what
                + " is not a record, class, sealed type or map that is written as an object");
  }

  void addFields(TableNode group, Struct struct, List<StructField> fields) {
    group.creator = struct.creator();
    group.constraints = struct.constraints();
    // An object that a dialect flattens leaves unknown and ignored keys to its parent.
    deniesUnknown |= affixes == null && struct.policy().deniesUnknown();
    for (StructField field : fields) {
      Union apart = Shapes.withTagApart(field.shape().present().unchecked());
      if (apart != null && apart.style() == Union.Style.SIBLING && field.decoded()) {
        addWithSiblingTag(group, field, struct.policy());
      } else if (field.flattened()) {
        flatten(group, field, struct.policy());
      } else if (affixes == null || !isIgnoredKey(field)) {

        new TableNode(TableNode.Kind.ENTRY, affixed(field), struct.policy(), group);
      }
    }
  }

  /** The field's entry is skipped where it stands, and read once the whole object has been seen. */
  private void addWithSiblingTag(TableNode group, StructField field, KeyPolicy policy) {
    refuseAffixes(field.name() + " and its tag");
    if (hasSiblingTag) {
      refuse(named.type() + " has more than one field whose tag is another of its keys");
    }
    hasSiblingTag = true;
    boolean written = field.encoded();
    StructField entry =
        new StructField(
            field.name(),
            field.aliases(),
            written ? field.shape() : Skipping.SHAPE,
            !written,
            written,
            false,
            new StructField.Access(field.access().getter(), null, -1),
            Absence.givingNull(),
            field.omission(),
            field.annotations());
    new TableNode(TableNode.Kind.ENTRY, entry, policy, group);
    new TableNode(TableNode.Kind.LATE_CONTENT, field, policy, group);
  }

  private static boolean isIgnoredKey(StructField field) {
    return !field.encoded() && field.access().setter() == null && field.access().parameter() < 0;
  }

  private StructField affixed(StructField field) {
    if (affixes == null) {
      return field;
    }
    List<String> aliases = new ArrayList<>();
    for (String alias : field.aliases()) {
      aliases.add(affixes.around(alias));
    }
    return field.renamed(affixes.around(field.name()), aliases);
  }

  private void refuseAffixes(String what) {
    if (affixes != null && !affixes.isEmpty()) {
      refuse(named.type() + " cannot put a prefix or suffix around the keys of " + what);
    }
  }

  void flatten(TableNode parent, StructField field, KeyPolicy policy) {
    Shape shape = field.shape().present();
    Affixes outer = affixes;
    Affixes own = field.affixes();
    if (own != null) {
      affixes = outer == null ? own : outer.around(own);
    }
    if (shape instanceof Shape.Dictionary) {
      refuseAffixes("the map " + field.name());
      new TableNode(TableNode.Kind.REST, field, policy, parent);
    } else {
      TableNode group = new TableNode(TableNode.Kind.GROUP, field, policy, parent);
      group.optional = !field.absence().isRequired();
      fill(
          group,
          shape instanceof Shape.Maybe maybe && maybe.kind() == OptionalKind.REFERENCE
              ? maybe.inner()
              : shape);
    }
    affixes = outer;
  }

  private void choose(TableNode group, Union union) {
    if (undecided != null) {
      return;
    }
    if (!decisions.hasNext()) {
      TableNode optional = group.enclosingOptional();
      undecided =
          new Undecided(
              union, pathTo(group), group != root, optional == null ? null : optional.address());
      return;
    }
    int decision = decisions.next();
    group.union = union;
    deniesUnknown |= union.policy().deniesUnknown();
    leadingTag = null;
    if (decision < 0) {
      doomed |= decision == BROKEN;
      for (TableNode above = group; decision == BROKEN && above != null; above = above.parent()) {
        above.optional = false;
      }
      List<String> tags = union.knownTags();
      String name =
          !union.tag().isEmpty()
              ? union.tag()
              : tags.isEmpty() ? union.variants().get(0).name() : tags.get(0);
      String words =
          union.tag().isEmpty()
              ? "missing field: expected " + Excerpts.oneOf(tags.isEmpty() ? List.of(name) : tags)
              : "missing field "
                  + Excerpts.quoteWhole(name)
                  + "; it names the variant: "
                  + Excerpts.oneOf(tags);
      Absence missing = new Absence(false, null, null, List.of(), new Violation("", words));
      StructField tag =
          StructField.required(name, new Shape.Unbindable(Object.class), StructField.Access.ITSELF);
      new TableNode(
                  TableNode.Kind.NO_TAG,
                  tag.leftOut(missing, Omission.NEVER),
                  union.policy(),
                  group)
              .union =
          union;
      return;
    }
    group.optional = false;
    Union.Variant variant = union.variants().get(decision);
    if (group == root && (variant.role() == Union.Role.TRIED || union.style().isApart())) {
      delegate = variant.shape();
      return;
    }
    if (group == root && union.style() == Union.Style.EXTERNAL) {
      form = Form.EXTERNAL;
    }
    new VariantLayout(this, group, union, variant).add();
  }

  /**
   * Notes the tag of the variant that was chosen last, which a reader may have consumed to choose
   * it.
   */
  void lead(TableNode tag) {
    leadingTag = tag;
  }

  /** Notes that the variant stands for an unknown tag, so that no key can be denied as unknown. */
  void acceptUnknown() {
    unknownVariant = true;
  }

  void refuse(String reason) {
    faults.add(reason);
  }

  private static List<StructField> pathTo(TableNode group) {
    List<StructField> path = new ArrayList<>();
    for (TableNode node = group; node.parent() != null; node = node.parent()) {
      path.add(0, node.field());
    }
    return path;
  }
}
