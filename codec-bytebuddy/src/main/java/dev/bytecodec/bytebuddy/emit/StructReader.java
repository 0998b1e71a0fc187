package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.StructKeys;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.spi.NameTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a struct. It is a state machine that guesses each next key, so that keys in order run
 * straight through the cases, and looks a key up only when the guess fails:
 *
 * <pre>{@code
 * long id = 0; Object name = null; long seen = 0;
 * if (in.beginMap()) {
 *   boolean guessed = in.keyIs(ID);
 *   do {
 *     int field = 0;
 *     if (!guessed) {
 *       mark = in.mark();
 *       field = in.findKey(TABLE);
 *       if ((seen >> field & 1) != 0) throw repeatedField(in, mark);
 *     }
 *     guessed = false;
 *     switch (field) {
 *       case 0: seen |= 1; id = in.readLong();
 *               if ((seen & 2) != 0 || !in.nextKeyIs(NAME)) break;
 *       case 1: seen |= 2; name = in.readString(); break;
 *       default: in.skipValue();
 *     }
 *   } while (in.nextEntry());
 * }
 * }</pre>
 *
 * <p>{@link StructBuilder} emits what follows. The JIT compiles no method above 8,000 bytes, so a
 * wide struct keeps its values in the fields of an object, and each group of fields gets a method
 * with such a switch.
 */
final class StructReader {
  /**
   * So many fields stay well under 8,000 bytes, and under the arguments that C2 can pass to a
   * creator.
   */
  static final int MAX_NARROW = 48;

  private static final int GROUP_BITS = 5;
  static final int GROUP_SIZE = 1 << GROUP_BITS;

  private final Unit unit;
  private final Struct struct;
  private final List<StructField> fields = new ArrayList<>();
  private final StructKeys keys;

  private StructReader(Unit unit, Struct struct) {
    this.unit = unit;
    this.struct = struct;
    List<String> names = new ArrayList<>();
    Map<String, Integer> indexes = new HashMap<>();
    for (StructField field : struct.layout().fields()) {
      if (field.decoded() || field.encoded()) {
        indexes.put(field.name(), fields.size());
        for (String alias : field.aliases()) {
          indexes.put(alias, fields.size());
        }
      }
      names.add(field.name());
      fields.add(field);
    }
    this.keys = new StructKeys(names, knownNames(), unit.format.prepareTable(indexes));
  }

  private List<String> knownNames() {
    List<String> known = new ArrayList<>();
    for (StructField field : fields) {
      if (field.decoded()) {
        known.add(field.name());
      }
    }
    return known;
  }

  static void define(Unit unit, Struct struct, StaticMethod method) {
    StructReader reader = new StructReader(unit, struct);
    Code code = unit.builder.define(method);
    if (reader.fields.size() <= MAX_NARROW) {
      reader.defineNarrow(code);
    } else {
      reader.defineWide(code);
    }
    code.end();
  }

  private void defineNarrow(Code code) {
    Expr in = code.parameter(0);
    Expr start = code.let(unit.in("mark", in));
    List<Place> values = new ArrayList<>();
    for (StructField field : fields) {
      values.add(code.let(Exprs.zero(FieldGroup.valueType(field))));
    }
    FieldGroup group = new FieldGroup(0, fields, values, code.let(Exprs.of(0L)));
    Entries entries = new Entries(code, in);
    entries.lookUp(group);
    Code.Switch cases = code.select(entries.field, group.size());
    readGroup(code, cases, group, in);
    entries.end(cases);
    new StructBuilder(unit, struct, keys).buildNarrow(code, group, in, start);
  }

  private void defineWide(Code code) {
    Expr in = code.parameter(0);
    Expr start = code.let(unit.in("mark", in));
    WideState state = new WideState(unit.builder, fields);
    Expr holder = code.let(unit.builder.newInstance());
    Entries entries = new Entries(code, in);
    entries.lookUp(null);
    Code.Switch cases =
        code.select(Exprs.shiftRight(entries.field, Exprs.of(GROUP_BITS)), state.groupCount());
    for (int index = 0; index < state.groupCount(); index++) {
      cases.caseOf(index);
      Expr inGroup = Exprs.bitAnd(entries.field, Exprs.of(GROUP_SIZE - 1));
      code.run(unit.builder.call(groupMethod(state, index), in, holder, inGroup, entries.mark));
      cases.leave();
    }
    entries.end(cases);
    new StructBuilder(unit, struct, keys).buildWide(code, state, holder, in, start);
  }

  /** Defines {@code readFields(in, holder, indexInGroup, keyMark)}. */
  private StaticMethod groupMethod(WideState state, int index) {
    StaticMethod method =
        unit.builder.declare(
            "readFields",
            void.class,
            unit.format.readerClass(),
            Object.class,
            int.class,
            long.class);
    Code code = unit.builder.define(method);
    Expr in = code.parameter(0);
    FieldGroup group = state.group(index, code.parameter(1));
    refuseRepeated(code, group, code.parameter(2), in, code.parameter(3));
    Code.Switch cases = code.select(code.parameter(2), group.size());
    readGroup(code, cases, group, in);
    cases.otherwise();
    cases.end();
    code.end();
    return method;
  }

  private void readGroup(Code code, Code.Switch cases, FieldGroup group, Expr in) {
    for (int i = 0; i < group.size(); i++) {
      StructField field = group.fields().get(i);
      cases.caseOf(i);
      code.set(group.seen(), Exprs.bitOr(group.seen(), Exprs.of(1L << i)));
      if (field.decoded()) {
        code.set(group.values().get(i), unit.reader.read(field.shape(), in));
      } else {
        code.run(unit.in("skipValue", in));
      }
      if (i + 1 < group.size() && hasKey(group.fields().get(i + 1))) {
        Expr guess = unit.in("nextKeyIs", in, unit.name(group.fields().get(i + 1).name()));
        cases.leaveIf(Conditions.or(group.wasSeen(i + 1), Conditions.not(guess)));
      } else {
        cases.leave();
      }
    }
  }

  private static boolean hasKey(StructField field) {
    return field.decoded() || field.encoded();
  }

  /**
   * An unknown key has the index -1, which tests the top bit. No group is wide enough to set that.
   */
  private void refuseRepeated(Code code, FieldGroup group, Expr index, Expr in, Expr mark) {
    code.throwIf(
        Conditions.hasAll(Exprs.shiftRight(group.seen(), index), 1),
        unit.call(ReadFaults.class, "repeatedField", in, mark));
  }

  /** The loop over the entries, around the switch. */
  private final class Entries {
    final Place field;
    final Place mark;
    private final Code code;
    private final Expr in;
    private final Code.Branch any;
    private final Place guessed;
    private final Code.Loop loop;

    Entries(Code code, Expr in) {
      this.code = code;
      this.in = in;
      any = code.when(unit.in("beginMap", in));
      boolean canGuess = !fields.isEmpty() && hasKey(fields.get(0));
      guessed =
          code.let(
              canGuess ? unit.in("keyIs", in, unit.name(fields.get(0).name())) : Exprs.of(false));
      loop = code.loop();
      field = code.let(Exprs.of(0));
      mark = code.let(Exprs.of(0L));
    }

    /** Finds the field of the key. Without a group, the caller checks for a repeated one. */
    void lookUp(@Nullable FieldGroup group) {
      Code.Branch missed = code.when(Conditions.not(guessed));
      code.set(mark, unit.in("mark", in));
      code.set(field, unit.in("findKey", in, unit.builder.constant(keys.table(), NameTable.class)));
      if (group != null) {
        refuseRepeated(code, group, field, in, mark);
      }
      missed.end();
      code.set(guessed, Exprs.of(false));
    }

    void end(Code.Switch cases) {
      cases.otherwise();
      if (struct.layout().deniesUnknown()) {
        code.throwing(
            unit.call(
                ReadFaults.class,
                "unknownField",
                in,
                mark,
                unit.builder.constant(keys, StructKeys.class)));
      } else {
        code.run(unit.in("skipValue", in));
      }
      cases.end();
      loop.endWhile(unit.in("nextEntry", in));
      any.end();
    }
  }
}
