package dev.bytecodec.bytebuddy.describe;

import dev.bytecodec.bytebuddy.plan.Route;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.schema.Tagging;
import dev.bytecodec.schema.WireField;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.schema.WireVariant.Role;
import dev.bytecodec.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Describes the plan of a struct or union: a choice as a union, and a table as what it is on the
 * wire.
 */
final class RouteDescriber {
  private final Describer describer;

  RouteDescriber(Describer describer) {
    this.describer = describer;
  }

  DescribedType type(Route route, Class<?> javaClass) {
    if (route instanceof Route.Delegate delegate) {
      return describer.type(delegate.shape());
    }
    return route instanceof Table table
        ? table(table, javaClass)
        : choice((Route.Choice) route, javaClass);
  }

  private DescribedType choice(Route.Choice choice, Class<?> javaClass) {
    Union union = choice.union();
    List<WireVariant> variants = new ArrayList<>();
    for (int i = 0; i < choice.branches().size(); i++) {
      Union.Variant variant = union.variants().get(i);
      variants.add(
          new DescribedParts.Variant(
              variant.name(),
              Role.valueOf(variant.role().name()),
              Value.of(variant.tags()).elements(),
              i == union.ifAbsent(),
              type(
                  choice.branches().get(i), choice.flattened() ? javaClass : variant.javaClass())));
    }
    if (choice.absent() != null) {
      variants.add(
          new DescribedParts.Variant(
              "", Role.ABSENT, List.of(), false, type(choice.absent(), javaClass)));
    }
    DescribedType type = new DescribedType(Kind.UNION, javaClass);
    type.variants = List.copyOf(variants);
    type.ignoresCase = union.policy().ignoresCase();
    type.tagging =
        new DescribedParts.Tags(
            Tagging.Style.valueOf(union.style().name()),
            union.tag(),
            union.content(),
            DescribedType.scalar(union.tagClass()),
            choice.flattened());
    return type;
  }

  private DescribedType table(Table table, Class<?> javaClass) {
    boolean external = table.form() == Form.EXTERNAL;
    Kind kind =
        switch (table.form()) {
          case MAP, EXTERNAL -> Kind.STRUCT;
          case TUPLE -> Kind.TUPLE;
          case NULL -> Kind.NULL;
        };
    DescribedType type = new DescribedType(kind, javaClass);
    type.fields =
        table.slots().stream()
            .skip(external ? 1 : 0)
            .filter(TableNode::hasKey)
            .map(slot -> field(table, slot))
            .toList();
    TableNode rest = table.find(TableNode.Kind.REST);
    if (rest != null) {
      describer.withEntries(type, (Shape.Dictionary) rest.field().shape().present());
    }
    type.deniesUnknown = kind == Kind.STRUCT && rest == null && (external || table.deniesUnknown());
    for (TableNode group : table.groups()) {
      type.constrain(group.constraints(), group == table.root());
    }
    return type;
  }

  private WireField field(Table table, TableNode slot) {
    StructField field = slot.field();

    if (belongsToAbsentGroup(table, slot)) {
      return plainField(slot, new DescribedType(Kind.UNION, Void.class), false, false);
    }
    if (slot.kind() == TableNode.Kind.TAG) {
      Union union = slot.union();
      boolean isDefault =
          union.ifAbsent() >= 0
              && union.variants().get(union.ifAbsent()).tags().contains(slot.tag());
      return plainField(slot, DescribedType.scalar(union.tagClass()), !isDefault, true);
    }
    TableNode group = slot.enclosingOptional();
    boolean required = field.absence().isRequired();
    DescribedType type = describer.type(field.shape());
    // A value that is only skipped may be anything, null included.
    type.nullable |= type.kind() == Kind.ANY && field.access().equals(StructField.Access.NONE);
    return new DescribedParts.Field(
        field.name(),
        List.copyOf(field.aliases()),
        type,
        required && group == null,
        required && group != null ? othersIn(table, group, slot) : List.of(),
        DefaultValues.of(field, type),
        DefaultValues.decidingInitial(slot, type),
        field.decoded(),
        field.encoded(),
        field.omission().isPossible(),
        group == null ? List.of() : othersIn(table, group, null),
        slot.policy().ignoresCase(),
        slot.policy().lastWins(),
        field.annotations());
  }

  /** Describes a key that is read, and has no default, no group and no annotations. */
  private static WireField plainField(
      TableNode slot, WireType type, boolean required, boolean encoded) {
    return new DescribedParts.Field(
        slot.field().name(),
        List.copyOf(slot.field().aliases()),
        type,
        required,
        List.of(),
        Optional.empty(),
        null,
        true,
        encoded,
        false,
        List.of(),
        slot.policy().ignoresCase(),
        false,
        List.of());
  }

  /**
   * Returns whether a slot lies in an optional group that this table lacks, because a union in that
   * group is absent.
   */
  private static boolean belongsToAbsentGroup(Table table, TableNode slot) {
    for (TableNode other : table.slots()) {
      TableNode group = other.kind() == TableNode.Kind.NO_TAG ? other.enclosingOptional() : null;
      if (group != null && slot.index() >= group.firstSlot() && slot.index() < group.endSlot()) {
        return true;
      }
    }
    return false;
  }

  private static List<String> othersIn(Table table, TableNode group, @Nullable TableNode slot) {
    return table.slots().subList(group.firstSlot(), group.endSlot()).stream()
        .filter(other -> other != slot && other.hasKey())
        .map(other -> other.field().name())
        .toList();
  }
}
