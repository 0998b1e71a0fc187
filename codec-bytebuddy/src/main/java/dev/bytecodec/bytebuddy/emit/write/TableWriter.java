package dev.bytecodec.bytebuddy.emit.write;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.plan.Table;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Construction;
import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Subclasses;
import dev.bytecodec.internal.engine.JoiningWriter;
import dev.bytecodec.spi.WireWriter;
import dev.bytecodec.spi.WriteFailure;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table:
 *
 * <pre>{@code
 * out.beginMap(UNKNOWN_SIZE);
 * int count = 0, slot = 0;
 * try {
 *   long id = order.id();
 *   out.writeField(ID, count++); out.writeLong(id);
 *   slot = 1; String note = order.note();
 *   if (note != null) { out.writeField(NOTE, count++); out.writeString(note); }
 * } catch (Exception e) { throw inSlot(e, KEYS, slot); }
 * out.endMap(count);
 * }</pre>
 *
 * <p>The JIT folds the count for as long as no field may be left out. A table of many fields gets a
 * method for each run of fields. A {@link JoiningWriter} takes the first name with the map's start.
 */
final class TableWriter {
  private static final int NO_SLOT = -1;

  /**
   * C2 inlines the writing of about this many names into one method. Beyond that, the names are no
   * longer constants to it.
   */
  private static final int MAX_IN_ONE_METHOD = 16;

  /** The fields in each method of a table that has more. */
  private static final int RUN = 12;

  private final EncoderUnit unit;
  private final Table table;
  private final Set<String> reserved;
  private final Expr keys;
  private final boolean wide;

  /** The slot whose name is written together with the start of the map, if any. */
  private final @Nullable TableNode leader;

  TableWriter(EncoderUnit unit, Table table, Set<String> reserved) {
    this.reserved = reserved;
    this.unit = unit;
    this.table = table;
    this.keys = unit.constant(unit.names.slotKeys(table));
    this.wide = table.nodes().size() > Unit.MAX_NODES_IN_METHOD + 1;
    this.leader = unit.joinsCalls() && table.form() == Form.MAP ? alwaysFirst(table.root()) : null;
  }

  /** Returns the slot that is the first of every document, if there is one. */
  private static @Nullable TableNode alwaysFirst(TableNode root) {
    List<TableNode> children = writtenChildren(root);
    TableNode first = children.isEmpty() ? null : children.get(0);
    return first != null && first.hasKey() && !first.field().omission().isPossible() ? first : null;
  }

  private static List<TableNode> writtenChildren(TableNode group) {
    List<TableNode> children = new ArrayList<>();
    for (TableNode child : group.children()) {
      if (child.field().encoded()
          && child.kind() != TableNode.Kind.NO_TAG
          && child.kind() != TableNode.Kind.WHOLE
          && child.kind() != TableNode.Kind.LATE_CONTENT) {
        children.add(child);
      }
    }
    return children;
  }

  /**
   * Returns the object of a flattened field, out of its optional; it is null if the field is null
   * or empty.
   */
  static Expr groupOf(EncoderUnit unit, Code code, StructField field, Expr owner) {
    Expr value = valueOf(unit, code, field, owner);
    if (!(field.shape().present() instanceof Shape.Maybe)) {
      return value;
    }
    return Exprs.choose(
        Conditions.isNull(value),
        Exprs.NULL,
        unit.jdk(Optional.class, "orElse", value, Exprs.NULL));
  }

  private static Expr valueOf(EncoderUnit unit, Code code, StructField field, Expr owner) {
    Member getter = field.access().getter();
    return getter == null ? owner : code.let(unit.builder.call(getter, owner));
  }

  /** Emits the rest of a method that returns nothing. */
  void write(Code code, Expr out, Expr value) {
    switch (table.form()) {
      case NULL -> code.run(unit.out("writeNull", out));
      case EXTERNAL -> writeExternal(code, out, value);
      case MAP, TUPLE -> {
        writeWhole(code, out, value);
        boolean map = table.form() == Form.MAP;
        code.run(
            leader != null
                ? unit.call(
                    JoiningWriter.class,
                    "beginMapWith",
                    out,
                    unit.names.name(leader.field().name()))
                : unit.out(map ? "beginMap" : "beginSeq", out, Exprs.of(size())));
        Variable count = code.let(Exprs.of(0));
        writeGroup(code, table.root(), out, value, count);
        code.run(unit.out(map ? "endMap" : "endSeq", out, count));
      }
    }
  }

  /**
   * If an unknown variant has kept the whole object that it was read from, writes that and returns.
   */
  private void writeWhole(Code code, Expr out, Expr value) {
    TableNode whole = table.find(TableNode.Kind.WHOLE);
    if (whole != null && whole.field().encoded()) {
      Expr kept = code.let(groupOf(unit, code, whole.field(), value));
      Code.Branch present = code.when(Conditions.notNull(kept));
      unit.writer.writePresent(code, Shapes.core(whole.field().shape()), out, kept);
      code.exit();
      present.end();
    }
  }

  private int size() {
    for (TableNode group : table.groups()) {
      if (group.field().affixes() != null) {
        return WireWriter.UNKNOWN_SIZE; // It may be null, or not be written at all.
      }
    }
    int size = 0;
    for (TableNode slot : table.slots()) {
      if (slot.kind() == TableNode.Kind.REST
          || slot.field().omission().isPossible()
          || slot.enclosingOptional() != null) {
        return WireWriter.UNKNOWN_SIZE;
      }
      size += slot.hasKey() && slot.field().encoded() ? 1 : 0;
    }
    return size;
  }

  private void writeGroup(Code code, TableNode group, Expr out, Expr object, Variable count) {
    List<TableNode> children = writtenChildren(group);
    boolean inRuns = wide || children.size() > MAX_IN_ONE_METHOD;
    boolean counted = group == table.root() && size() == children.size() && allHaveKeys(children);
    if (!inRuns && !children.isEmpty()) {
      writeNodes(code, children, out, object, count);
    }
    for (int from = 0; inRuns && from < children.size(); from += RUN) {
      StaticMethod method =
          unit.builder.declare(
              "writeFields", int.class, unit.format.writerClass(), Object.class, int.class);
      Code part = unit.builder.define(method);
      List<TableNode> run = children.subList(from, Math.min(from + RUN, children.size()));
      if (counted) {
        part.set(
            part.parameter(2), Exprs.of(from)); // The same value, but as a constant for the JIT.
      }
      writeNodes(part, run, part.parameter(0), part.parameter(1), part.parameter(2));
      part.returning(part.parameter(2));
      part.end();
      code.set(count, unit.builder.call(method, out, object, count));
    }
  }

  private static boolean allHaveKeys(List<TableNode> nodes) {
    for (TableNode node : nodes) {
      if (!node.hasKey()) {
        return false;
      }
    }
    return true;
  }

  private void writeNodes(Code code, List<TableNode> nodes, Expr out, Expr object, Variable count) {
    Construction creator = Objects.requireNonNull(nodes.get(0).parent()).creator();
    Expr typed =
        creator instanceof Construction.Call call && call.executable() instanceof Constructor
            ? code.let(unit.builder.convert(object, call.executable().getDeclaringClass()))
            : object;
    Variable blamed = code.let(Exprs.of(NO_SLOT));
    Code.Attempt attempt = code.attempt();
    for (TableNode node : nodes) {
      code.set(blamed, Exprs.of(node.hasKey() ? node.index() : NO_SLOT));
      if (node.hasKey()) {
        writeSlot(code, node, out, typed, count);
      } else {
        writeFlattened(code, node, out, code.let(groupOf(unit, code, node.field(), typed)), count);
      }
    }
    attempt.endByThrowing(
        unit.call(WriteFaults.class, "inSlot", attempt.recover(Exception.class), keys, blamed));
  }

  private void writeFlattened(Code code, TableNode node, Expr out, Expr value, Variable count) {
    Code.Branch absent = code.when(Conditions.isNull(value));
    Shape shape = node.field().shape().present();
    if (!node.field().shape().isNullable() && !(shape instanceof Shape.Maybe)) {
      code.throwing(unit.call(WriteFaults.class, "nullGroup", unit.constant(node.field().name())));
    }
    absent.otherwise();
    if (shape instanceof Shape.Dictionary rest) {
      MapWriter.writeEntries(
          unit,
          code,
          rest,
          out,
          value,
          count,
          unit.constant(unit.names.slotKeys(table).reserving(reserved)));
    } else {
      checkSubclass(code, shape, out, value);
      writeGroup(code, node, out, value, count);
    }
    absent.end();
  }

  private void checkSubclass(Code code, Shape shape, Expr out, Expr value) {
    if (shape instanceof Shape.Wrapper wrapper) {
      checkSubclass(code, wrapper.inner(), out, value);
    } else if (shape instanceof Named named && named.subclasses() != null) {
      Expr subclasses = unit.builder.constant(named.subclasses(), Subclasses.class);
      code.run(unit.call(Subclasses.class, "checkFields", subclasses, out, value));
    }
  }

  private void writeSlot(Code code, TableNode slot, Expr out, Expr object, Variable count) {
    StructField field = slot.field();
    Expr value =
        slot.kind() == TableNode.Kind.TAG ? Exprs.NULL : valueOf(unit, code, field, object);
    Code.Branch kept = code.when(Conditions.not(OmissionCondition.of(unit, slot, value)));
    if (table.form() != Form.MAP) {
      code.run(unit.out("beginElement", out, count));
    } else if (slot != leader) {
      code.run(unit.out("writeField", out, unit.names.name(field.name()), count));
    }
    code.increment(count);
    if (slot.kind() == TableNode.Kind.TAG) {
      code.run(writeTag(slot, out));
    } else {
      unit.writer.write(code, field.shape(), out, value);
    }
    kept.end();
  }

  private Expr writeTag(TableNode tag, Expr out) {
    if (tag.tag() instanceof Long number) {
      return unit.out("writeLong", out, Exprs.of(number.longValue()));
    }
    return tag.tag() instanceof Boolean flag
        ? unit.out("writeBoolean", out, Exprs.of(flag.booleanValue()))
        : unit.out("writeName", out, unit.names.name(tag.tag().toString()));
  }

  /** Writes the variant's name alone if it has no content, and else as the one key of a map. */
  private void writeExternal(Code code, Expr out, Expr value) {
    TableNode name = table.slots().get(0);
    TableNode content = table.slots().get(1);
    boolean keepsName = name.kind() == TableNode.Kind.ENTRY;
    Expr text = keepsName ? valueOf(unit, code, name.field(), value) : unit.constant(name.tag());
    code.throwIf(Conditions.isNull(text), unit.call(WriteFailure.class, "nullNotAllowed"));
    Expr inner = valueOf(unit, code, content.field(), value);
    Code.Branch alone =
        code.when(
            content.field().encoded()
                ? OmissionCondition.of(unit, content, inner)
                : Exprs.of(true));
    code.run(keepsName ? unit.out("writeString", out, text) : writeTag(name, out));
    if (content.field().encoded()) {
      alone.otherwise();
      code.run(unit.out("beginMap", out, Exprs.of(1)));
      code.run(
          keepsName
              ? unit.out("writeKey", out, text, Exprs.of(0))
              : unit.out("writeField", out, unit.names.name(name.tag().toString()), Exprs.of(0)));
      Code.Attempt attempt = code.attempt();
      unit.writer.write(code, content.field().shape(), out, inner);
      attempt.endByThrowing(
          unit.call(WriteFaults.class, "inEntry", attempt.recover(Exception.class), text));
      code.run(unit.out("endMap", out, Exprs.of(1)));
    }
    alone.end();
  }
}
