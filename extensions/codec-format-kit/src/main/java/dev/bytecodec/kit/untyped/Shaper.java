package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Abort;
import dev.bytecodec.kit.tree.Fault;
import dev.bytecodec.kit.tree.HeapBudget;
import dev.bytecodec.kit.tree.Node;
import dev.bytecodec.kit.tree.PlainScalar;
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
 * Makes the tree that a type expects of one document. It refuses nothing: input that does not suit
 * its type becomes what it looks like, and generated code then reports it as in any format.
 */
public final class Shaper {

  /** What a member and an item take, with the parts that they stand for, until they are shaped. */
  private static final long MEMBER_BYTES = 160;

  private static final long ITEM_BYTES = 56;

  private final Model model;
  private final Bounds bounds;
  private final HeapBudget budget;
  private final Trials trials;
  private int depth;

  /** Makes a shaper for one document. */
  public Shaper(Model model, Bounds bounds, HeapBudget budget) {
    this.model = model;
    this.bounds = bounds;
    this.budget = budget;
    this.trials = new Trials(this, budget);
  }

  /** Returns the tree of a whole document. */
  public Node document(Part root) {
    try {
      return shape(root, model.root());
    } catch (Abort e) {
      return e.fault();
    } catch (StackOverflowError e) {
      return Fault.outOfStack();
    }
  }

  /** Returns the type of a written value: that of its variant, if the type is a union. */
  public @Nullable WireType typeOf(Node written, @Nullable WireType declared) {
    WireType type = declared == null ? null : model.resolve(declared);
    Set<WireType> seen = null;
    while (type != null && type.kind() == Kind.UNION) {
      seen = seen == null ? Model.newSet() : seen;
      Part part = new WrittenPart(written);
      List<WireVariant> candidates = Tags.candidates(part, type, model.keys(type), budget);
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

  Node shape(Part part, @Nullable WireType declared) {
    Fault fault = part.fault();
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
      return Node.nothing(part.start());
    }
    WireType type = model.resolve(declared);
    Node node =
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
        ? new Fault(
            Reason.DUPLICATE_FIELD, "it is given more than once", occurrences.get(1).start())
        : untyped(part, false);
  }

  private static boolean isAdapted(WireType any) {
    Class<?> type = any.javaClass();
    return type != Value.class && type != RawValue.class && type != Object.class;
  }

  private Node untyped(Part part, boolean adapted) {
    Node known = trials.recallUntyped(part);
    if (known != null) {
      return known;
    }
    String text = part.text();
    Look look = part.look();
    Node node =
        switch (look) {
          case NULL -> Node.nothing(part.start());
          case LIST -> list(part, null, adapted);
          case OBJECT -> object(part, null, Keys.NONE, adapted);
          case PLAIN -> text == null ? null : Scalars.infer(text, part.start());
          case QUOTED -> text == null ? null : Node.string(text, part.start());
        };
    if (node == null) {
      return new Fault(Reason.INVALID_VALUE, "it is not what it is marked as", part.start());
    }
    trials.rememberUntyped(part, node);
    return adapted && !(node instanceof Fault) ? new Undeclared(node) : node;
  }

  private @Nullable Node scalar(Part part, WireType declared, WireType type) {
    String text = part.text();
    if (text == null || type.kind() == Kind.NULL) {
      return null;
    }
    if (declared.nullMarkers().contains(text) || type.nullMarkers().contains(text)) {
      return Node.string(text, part.start());
    }
    if (model.isNullable(declared) && Scalars.isBlank(text, type)) {
      trials.stretchedIf(true);
      return Node.nothing(part.start());
    }
    Node node = Scalars.of(text, part.start(), type);
    if (trials.isRunning()) {
      Node looks = untyped(part, false);
      trials.wrongIf(!Scalars.suits(node, type));
      trials.stretchedIf(!isTakenAsItLooks(looks, node, type));
      return node;
    }
    // Some times may be numbers. In a trial they are not, lest a numeric variant take them.
    return type.kind() == Kind.TEXT ? PlainScalar.ofText(node.text(), node.start()) : node;
  }

  private static boolean isTakenAsItLooks(Node looks, Node node, WireType type) {
    return looks.kind() == node.kind()
        && !(type.kind() == Kind.INTEGER && node.kind() == ValueKind.DECIMAL);
  }

  private @Nullable Node union(Part part, WireType union) {
    Keys keys = model.keys(union);
    List<WireVariant> candidates = Tags.candidates(part, union, keys, budget);
    boolean tagged = !candidates.isEmpty() && candidates.get(0).role() != WireVariant.Role.TRIED;
    String name = Model.isNamedByKey(union) ? Tags.nameAlone(part) : null;
    if (name != null && (tagged || candidates.isEmpty())) {
      trials.wrongIf(!tagged);
      return Node.string(name, part.start());
    }
    if (candidates.isEmpty()) {
      trials.wrongIf(true);
      return part.look() == Look.LIST ? null : object(part, null, keys, false);
    }
    if (tagged && candidates.size() == 1) {
      return shape(part, candidates.get(0).type());
    }
    Trials.Outcome best = trials.best(part, union, candidates);
    trials.note(best.fit());
    return best.node();
  }

  private @Nullable Node list(Part part, @Nullable WireType type, boolean adapted) {
    List<Part> items = part.items(model.element(type), budget);
    if (items == null) {
      return null;
    }
    if (depth == bounds.maxDepth()) {
      return Fault.tooDeep(bounds, part.start());
    }
    if (trials.isRunning() && type != null) {
      boolean unsized = type.kind() == Kind.TUPLE && type.fields().size() != items.size();
      trials.wrongIf(unsized);
      trials.stretchedIf(part.look() != Look.LIST);
    }
    Node list = Node.sequence(part.start()).endAt(part.end());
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

  private @Nullable Node object(Part part, @Nullable WireType type, Keys keys, boolean adapted) {
    List<Member> members = part.members(keys, budget);
    if (members == null) {
      return null;
    }
    if (depth == bounds.maxDepth()) {
      return Fault.tooDeep(bounds, part.start());
    }
    Node object = new ObjectNode(keys, part.start()).endAt(part.end());
    budget.spend(MEMBER_BYTES * members.size(), part.start());
    depth++;
    for (Member member : members) {
      WireType valueType = keys.typeOf(member.field());
      if (type != null && member.field() == null) {
        trials.wrongIf(type.deniesUnknown() && valueType == null);
        trials.untypedIf(type.kind() != Kind.MAP);
      }
      if (valueType == null) {
        add(object, Node.string(member.key(), member.start()));
        add(object, inUntyped(member.value(), adapted));
      } else if (model.takesMany(valueType) || member.value().occurrences().size() == 1) {
        add(object, Node.string(member.key(), member.start()));
        add(object, shape(member.value(), valueType));
      } else {
        // Generated code refuses the repeats, unless the last is to win.
        trials.wrongIf(member.field() == null || !member.field().isRepeatable());
        for (Part one : member.value().occurrences()) {
          add(object, Node.string(member.key(), one.start()));
          add(object, shape(one, valueType));
        }
      }
    }
    depth--;
    budget.release(MEMBER_BYTES * members.size());
    if (type != null) {
      trials.stretchedIf(trials.isRunning() && part.look() != Look.OBJECT);
      int given = object.items().size();
      Omissions.addImplied(model, object, type, members, trials);
      for (Node implied : object.items().subList(given, object.items().size())) {
        budget.keep(implied);
      }
    }
    return withFault(object, part);
  }

  /** The text of a node is the part's, which the format has counted. */
  private void add(Node container, Node item) {
    budget.spend(HeapBudget.sizeOf(item), item.start());
    container.add(item);
  }

  private Node inUntyped(Part part, boolean adapted) {
    Fault fault = part.fault();
    return fault != null && part.text() != null ? fault : untyped(part, adapted);
  }

  private static Node withFault(Node container, Part part) {
    Fault fault = part.fault();
    return fault == null ? container : container.add(fault);
  }
}
