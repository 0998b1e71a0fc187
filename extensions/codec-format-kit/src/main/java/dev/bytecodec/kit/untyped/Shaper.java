package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.FaultNode;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.ParseAborted;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.kit.untyped.Part.Look;
import dev.bytecodec.kit.untyped.Part.Member;
import dev.bytecodec.schema.WireType;
import dev.bytecodec.schema.WireType.Kind;
import dev.bytecodec.schema.WireVariant;
import dev.bytecodec.spi.Bounds;
import dev.bytecodec.spi.ReadFailure.Reason;
import dev.bytecodec.spi.ValueKind;
import dev.bytecodec.value.RawValue;
import dev.bytecodec.value.Value;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the tree that a type expects from the {@link Part}s of one document. Text becomes the
 * scalar that its field wants, a single value becomes a list of one where a list is wanted, and an
 * untagged type gets the variant that fits best.
 *
 * <p>It refuses nothing. Input that does not suit its type becomes what it looks like, and
 * generated code then reports it as in any format. One thread uses a shaper.
 */
public final class Shaper {

  /** The memory that a member or an item takes while its object or list is being shaped. */
  private static final long MEMBER_BYTES = 160;

  private static final long ITEM_BYTES = 56;

  private final TypeIndex model;
  private final Bounds bounds;
  private final HeapBudget budget;
  private final VariantTrials trials;
  private int depth;

  /** Makes a shaper for one document. */
  public Shaper(TypeIndex model, Bounds bounds, HeapBudget budget) {
    this.model = model;
    this.bounds = bounds;
    this.budget = budget;
    this.trials = new VariantTrials(this, budget);
  }

  /**
   * Returns the tree of a whole document, which is a fault if the budget or the stack has no room
   * for it.
   */
  public TreeNode document(Part root) {
    try {
      return shape(root, model.root());
    } catch (ParseAborted e) {
      return e.fault();
    } catch (StackOverflowError e) {
      return FaultNode.outOfStack();
    }
  }

  /**
   * Returns the type of a value that is being printed, or null if that is unknown. For a union it
   * is the type of the variant that the value would be read as.
   */
  public @Nullable WireType typeOf(TreeNode written, @Nullable WireType declared) {
    WireType type = declared == null ? null : model.resolve(declared);
    Set<WireType> seen = null;
    while (type != null && type.kind() == Kind.UNION) {
      seen = seen == null ? TypeIndex.newSet() : seen;
      Part part = new WrittenPart(written);
      List<WireVariant> candidates = VariantTags.candidates(part, type, model.keys(type), budget);
      if (candidates.isEmpty() || !seen.add(type)) {
        return null;
      }
      WireVariant variant =
          candidates.size() == 1
              ? candidates.get(0)
              : trials.best(part, type, candidates).variant();
      type = model.resolve(variant.type());
    }
    return type;
  }

  /**
   * Returns whether a string would be taken for a number or boolean where no type says what it is.
   * A printer has to mark such a string there, so that it reads back as {@link Look#QUOTED}.
   */
  public static boolean needsQuoting(TreeNode value) {
    return (value.kind() == ValueKind.STRING || value.kind() == ValueKind.BYTES)
        && TextScalars.infer(value.text(), 0).kind() != ValueKind.STRING;
  }

  TreeNode shape(Part part, @Nullable WireType declared) {
    FaultNode fault = part.fault();
    if (fault != null && part.text() != null) {
      return fault;
    }
    Kind kind = model.kind(declared);
    if (declared == null || kind == Kind.ANY) {
      trials.untypedIf(true);
      return untyped(
          part, declared != null && !trials.isRunning() && isAdapted(model.resolve(declared)));
    }
    if (part.look() == Look.NULL && model.isNullable(declared)) {
      return TreeNode.nullValue(part.start());
    }
    WireType type = model.resolve(declared);
    TreeNode node =
        switch (kind) {
          case STRUCT, MAP -> object(part, type, model.keys(type), false);
          case SEQUENCE, TUPLE -> list(part, type, false);
          case UNION -> union(part, type);
          default -> scalar(part, declared, type);
        };
    if (node != null) {
      return node;
    }
    trials.wrongIf(true);
    List<Part> occurrences = part.occurrences();
    return occurrences.size() > 1 && !model.takesMany(type)
        ? new FaultNode(
            Reason.DUPLICATE_FIELD, "it is given more than once", occurrences.get(1).start())
        : untyped(part, false);
  }

  private static boolean isAdapted(WireType any) {
    Class<?> type = any.javaClass();
    return type != Value.class && type != RawValue.class && type != Object.class;
  }

  private TreeNode untyped(Part part, boolean adapted) {
    TreeNode known = trials.recallUntyped(part);
    if (known != null) {
      return known;
    }
    String text = part.text();
    Look look = part.look();
    TreeNode node =
        switch (look) {
          case NULL -> TreeNode.nullValue(part.start());
          case LIST -> list(part, null, adapted);
          case OBJECT -> object(part, null, ObjectKeys.NONE, adapted);
          case PLAIN -> text == null ? null : TextScalars.infer(text, part.start());
          case QUOTED -> text == null ? null : TreeNode.string(text, part.start());
        };
    if (node == null) {
      return new FaultNode(Reason.INVALID_VALUE, "it is not what it is marked as", part.start());
    }
    trials.rememberUntyped(part, node);
    return adapted && !(node instanceof FaultNode) ? new AdapterInput(node) : node;
  }

  private @Nullable TreeNode scalar(Part part, WireType declared, WireType type) {
    String text = part.text();
    if (text == null || type.kind() == Kind.NULL) {
      return null;
    }
    if (declared.nullMarkers().contains(text) || type.nullMarkers().contains(text)) {
      return TreeNode.string(text, part.start());
    }
    if (model.isNullable(declared) && TextScalars.isBlank(text, type)) {
      trials.convertedIf(true);
      return TreeNode.nullValue(part.start());
    }
    TreeNode node = TextScalars.of(text, part.start(), type);
    if (trials.isRunning()) {
      TreeNode looks = untyped(part, false);
      trials.wrongIf(!TextScalars.suits(node, type));
      trials.convertedIf(!isTakenAsItLooks(looks, node, type));
      return node;
    }
    // A time may be given as a number. A trial keeps it as text, so that no numeric variant takes
    // it.
    return type.kind() == Kind.TEXT ? new AmbiguousText(node.text(), node.start()) : node;
  }

  private static boolean isTakenAsItLooks(TreeNode looks, TreeNode node, WireType type) {
    return looks.kind() == node.kind()
        && !(type.kind() == Kind.INTEGER && node.kind() == ValueKind.DECIMAL);
  }

  private @Nullable TreeNode union(Part part, WireType union) {
    ObjectKeys keys = model.keys(union);
    List<WireVariant> candidates = VariantTags.candidates(part, union, keys, budget);
    boolean tagged = !candidates.isEmpty() && candidates.get(0).role() != WireVariant.Role.TRIED;
    String name = TypeIndex.isNamedByKey(union) ? VariantTags.nameAlone(part) : null;
    if (name != null && (tagged || candidates.isEmpty())) {
      trials.wrongIf(!tagged);
      return TreeNode.string(name, part.start());
    }
    if (candidates.isEmpty()) {
      trials.wrongIf(true);
      return part.look() == Look.LIST ? null : object(part, null, keys, false);
    }
    if (tagged && candidates.size() == 1) {
      return shape(part, candidates.get(0).type());
    }
    VariantTrials.Outcome best = trials.best(part, union, candidates);
    trials.note(best.fit());
    return best.node();
  }

  private @Nullable TreeNode list(Part part, @Nullable WireType type, boolean adapted) {
    List<Part> items = part.items(model.element(type), budget);
    if (items == null) {
      return null;
    }
    if (depth == bounds.maxDepth()) {
      return FaultNode.tooDeep(bounds, part.start());
    }
    if (trials.isRunning() && type != null) {
      boolean unsized = type.kind() == Kind.TUPLE && type.fields().size() != items.size();
      trials.wrongIf(unsized);
      trials.convertedIf(part.look() != Look.LIST);
    }
    TreeNode list = TreeNode.sequence(part.start()).endAt(part.end());
    budget.spend(ITEM_BYTES * items.size(), part.start());
    depth++;
    for (int i = 0; i < items.size(); i++) {
      Part item = items.get(i);
      add(list, type == null ? inUntyped(item, adapted) : shape(item, model.item(type, i)));
    }
    depth--;
    budget.release(ITEM_BYTES * items.size());
    return withFault(list, part);
  }

  private @Nullable TreeNode object(
      Part part, @Nullable WireType type, ObjectKeys keys, boolean adapted) {
    List<Member> members = part.members(keys, budget);
    if (members == null) {
      return null;
    }
    if (depth == bounds.maxDepth()) {
      return FaultNode.tooDeep(bounds, part.start());
    }
    TreeNode object = new ShapedObject(keys, part.start()).endAt(part.end());
    budget.spend(MEMBER_BYTES * members.size(), part.start());
    depth++;
    for (Member member : members) {
      WireType valueType = keys.typeOf(member.field());
      if (type != null && member.field() == null) {
        trials.wrongIf(type.deniesUnknown() && valueType == null);
        trials.untypedIf(type.kind() != Kind.MAP);
      }
      if (valueType == null) {
        add(object, TreeNode.string(member.key(), member.start()));
        add(object, inUntyped(member.value(), adapted));
      } else if (model.takesMany(valueType) || member.value().occurrences().size() == 1) {
        add(object, TreeNode.string(member.key(), member.start()));
        add(object, shape(member.value(), valueType));
      } else {
        // Generated code refuses the repeats, unless the last is to win.
        trials.wrongIf(member.field() == null || !member.field().isRepeatable());
        for (Part one : member.value().occurrences()) {
          add(object, TreeNode.string(member.key(), one.start()));
          add(object, shape(one, valueType));
        }
      }
    }
    depth--;
    budget.release(MEMBER_BYTES * members.size());
    if (type != null) {
      trials.convertedIf(trials.isRunning() && part.look() != Look.OBJECT);
      int given = object.items().size();
      ImpliedValues.addImplied(model, object, type, members, trials);
      for (TreeNode implied : object.items().subList(given, object.items().size())) {
        budget.keep(implied);
      }
    }
    return withFault(object, part);
  }

  /**
   * Counts the item without its text, which the format has counted with the part that it came from.
   */
  private void add(TreeNode container, TreeNode item) {
    budget.spend(HeapBudget.sizeOf(item), item.start());
    container.add(item);
  }

  private TreeNode inUntyped(Part part, boolean adapted) {
    FaultNode fault = part.fault();
    return fault != null && part.text() != null ? fault : untyped(part, adapted);
  }

  private static TreeNode withFault(TreeNode container, Part part) {
    FaultNode fault = part.fault();
    return fault == null ? container : container.add(fault);
  }
}
