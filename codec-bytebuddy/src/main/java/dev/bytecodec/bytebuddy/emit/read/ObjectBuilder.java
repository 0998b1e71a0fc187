package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Methods;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.FailedFields;
import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.Absence;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.StructField;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Builds the objects of a table from its slots, innermost first. No creator or setter runs before
 * the whole value has been read, and whatever one throws is reported at its field or at the object:
 *
 * <pre>{@code
 * int blamed = -1;
 * try {
 *   if ((seen & 2) == 0) { blamed = 1; tags = new ArrayList(); }
 *   blamed = -1; order = new Order(id, (List) tags);
 *   blamed = 2; if ((seen & 4) != 0) order.setNote((String) note);
 *   return order;
 * } catch (Exception e) { throw refusedIn(e, in, start, KEYS, blamed); }
 * }</pre>
 */
final class ObjectBuilder {
  private static final int NO_SLOT = -1;

  private enum Action {
    /** Gives a node that was not read its fallback. */
    FILL,
    /** Calls a group's creator. */
    CREATE,
    /** Hands a node to the setter of its group's object. */
    ASSIGN,
    /** Checks a group's object, and wraps it if its field is an optional. */
    COMPLETE
  }

  private record Step(Action action, TableNode node) {
    /** Returns the group whose object the step works towards. */
    TableNode group() {
      return (action == Action.CREATE || action == Action.COMPLETE)
          ? node
          : Objects.requireNonNull(node.parent());
    }
  }

  private final DecoderUnit unit;
  private final Table table;
  private final Expr keys;

  ObjectBuilder(DecoderUnit unit, Table table) {
    this.unit = unit;
    this.table = table;
    this.keys = unit.constant(unit.names.slotKeys(table));
  }

  void build(Code code, SlotValues values, @Nullable Expr holder, Expr start, Expr failures) {
    Expr in = code.parameter(0);

    List<Step> steps = steps();
    if (holder == null) {
      run(code, values, start, steps);
    }
    for (int from = 0; holder != null && from < steps.size(); ) {
      int to = endOfMethod(steps, from);
      StaticMethod method =
          unit.builder.declare(
              "build", void.class, unit.format.readerClass(), Object.class, long.class);
      Code part = unit.builder.define(method);
      run(part, values.heldBy(part.parameter(1)), part.parameter(2), steps.subList(from, to));
      part.end();
      code.run(unit.builder.call(method, in, holder, start));
      from = to;
    }
    new Recovery(unit, code, in).requireNoneSince(failures);
    code.returning(values.value(table.root()));
  }

  /**
   * A creator's call has a method to itself: it may be long, and C2 gives up on one that passes
   * very many arguments.
   */
  private static int endOfMethod(List<Step> steps, int from) {
    int to = from + 1;
    while (to < steps.size()
        && to - from < SlotValues.GROUP_SIZE
        && steps.get(from).action() != Action.CREATE
        && steps.get(to).action() != Action.CREATE) {
      to++;
    }
    return to;
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (TableNode group : table.groups()) {
      for (TableNode child : group.children()) {
        Absence absence = child.field().absence();
        if (mayBeAbsent(child)
            && absence.fallback() != null
            && !absence.keepsInitial()
            && !absence.fallsBackToNull()) {
          steps.add(new Step(Action.FILL, child));
        }
      }
      steps.add(new Step(Action.CREATE, group));
      for (TableNode child : group.children()) {
        if (child.field().access().setter() != null) {
          steps.add(new Step(Action.ASSIGN, child));
        }
      }
      if (!group.constraints().isEmpty() || isInOptional(group)) {
        steps.add(new Step(Action.COMPLETE, group));
      }
    }
    return steps;
  }

  private static boolean isInOptional(TableNode group) {
    return group.parent() != null && group.field().shape().present() instanceof Shape.Maybe;
  }

  private static boolean mayBeAbsent(TableNode node) {
    return node.kind() == TableNode.Kind.GROUP
        ? node.isOptional()
        : node.kind() != TableNode.Kind.REST;
  }

  private void run(Code code, SlotValues values, Expr start, List<Step> steps) {
    Expr in = code.parameter(0);
    if (unit.collecting) {
      for (Step step : steps) {
        runCollecting(code, values, start, step);
      }
      return;
    }
    Variable blamed = code.let(Exprs.of(NO_SLOT));
    Code.Attempt attempt = code.attempt();
    for (Step step : steps) {
      code.set(blamed, blame(step));
      run(code, values, start, step);
    }
    attempt.endByThrowing(
        unit.call(
            ReadFaults.class,
            "refusedIn",
            attempt.recover(Exception.class),
            in,
            start,
            keys,
            blamed));
  }

  /** Runs a step unless what it needs has failed, and goes on if it fails itself. */
  private void runCollecting(Code code, SlotValues values, Expr start, Step step) {
    Expr in = code.parameter(0);
    Expr node = Exprs.of(step.node().index());
    Expr ready =
        unit.call(
            FailedFields.class,
            "isBuildable",
            values.failedFields(),
            Exprs.of(step.group().index()));
    if (step.action() != Action.CREATE) {
      Expr sound = unit.call(FailedFields.class, "isSound", values.failedFields(), node);
      ready = step.action() == Action.FILL ? sound : Conditions.and(ready, sound);
    }
    Code.Branch possible = code.when(ready);
    Code.Attempt attempt = code.attempt();
    run(code, values, start, step);
    Expr failure =
        unit.call(
            ReadFaults.class,
            "refusedIn",
            attempt.recover(Exception.class),
            in,
            start,
            keys,
            blame(step));
    code.run(unit.call(FailureCollector.class, "report", failure, in));
    code.run(
        unit.call(
            FailedFields.class,
            step.action() == Action.CREATE ? "markUnbuilt" : "mark",
            values.failedFields(),
            node));
    attempt.end();
    possible.end();
  }

  private Expr blame(Step step) {
    return Exprs.of(
        (step.node().hasKey() && table.form() == Form.MAP) ? step.node().index() : NO_SLOT);
  }

  private void run(Code code, SlotValues values, Expr start, Step step) {
    TableNode group = step.group();
    TableNode optional = group.enclosingOptional();
    Code.Branch present = code.when(optional == null ? Exprs.of(true) : values.wasSeen(optional));
    if (step.action() == Action.FILL) {
      fill(code, values, step.node());
    } else if (step.action() == Action.CREATE) {
      code.set(values.value(group), create(values, group));
    } else if (step.action() == Action.ASSIGN) {
      assign(code, values, step.node(), values.value(group));
    } else {
      complete(code, values, group, start);
    }
    present.end();
  }

  private Expr wasRead(SlotValues values, TableNode node) {
    return !mayBeAbsent(node)
        ? Exprs.of(true)
        : node.field().decoded() ? values.wasSeen(node) : Exprs.of(false);
  }

  private void fill(Code code, SlotValues values, TableNode node) {
    Code.Branch absent = code.when(Conditions.not(wasRead(values, node)));
    code.set(values.value(node), new AbsentField(unit, code, node.field()).fallback());
    absent.end();
  }

  private Expr create(SlotValues values, TableNode group) {
    Construction creator = group.creator();
    Expr[] arguments = new Expr[creator == null ? 1 : creator.parameterCount()];
    for (TableNode child : group.children()) {
      if (child.field().access().parameter() >= 0) {
        arguments[child.field().access().parameter()] = values.value(child);
      }
    }
    return creator == null ? arguments[0] : unit.construct(creator, arguments);
  }

  private void complete(Code code, SlotValues values, TableNode group, Expr start) {
    Variable object = values.value(group);
    if (!group.constraints().isEmpty()) {
      code.run(
          ValueReader.check(unit, "apply", group.constraints(), object, code.parameter(0), start));
    }
    if (isInOptional(group)) {
      code.set(object, unit.builder.call(Methods.of(Optional.class, "of", Object.class), object));
    }
  }

  private void assign(Code code, SlotValues values, TableNode node, Expr object) {
    StructField field = node.field();
    Member setter = Objects.requireNonNull(field.access().setter());
    Code.Branch read =
        code.when(field.absence().keepsInitial() ? wasRead(values, node) : Exprs.of(true));
    code.run(unit.builder.call(setter, object, values.value(node)));
    Member getter = field.access().getter();
    if (field.absence().keepsInitial() && getter != null) {
      read.otherwise();
      int slot = Math.min(node.firstSlot(), table.slotCount() - 1);
      Expr missing =
          unit.call(ReadFaults.class, "missingSlot", code.parameter(0), keys, Exprs.of(slot));
      new AbsentField(unit, code, field).keepInitial(object, getter, setter, missing);
    }
    read.end();
  }
}
