package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Variable;
import dev.bytecodec.bytebuddy.plan.TableNode;
import dev.bytecodec.bytebuddy.runtime.FailureCollector;
import dev.bytecodec.bytebuddy.runtime.Lookahead;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.runtime.SiblingKeys;
import dev.bytecodec.bytebuddy.runtime.TagFinder;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.ValueKind;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads a union whose tag stands apart from its content. A pair, {@code ["cat", {...}]}, is read by
 * the union's own class:
 *
 * <pre>{@code
 * if (in.peek() != SEQUENCE) throw in.wrongType(PAIR); // or reads the default variant
 * switch (TAGS.beginPair(in, start)) {
 *   case 0: value = Cat$JsonDecoder2.decode(in); break;
 *   case 1: value = Dog$JsonDecoder3.decode(in); break;
 * }
 * if (in.nextElement()) throw extraElement(in, 2);
 * return value;
 * }</pre>
 *
 * <p>A value whose tag is a sibling, as in <code>{"pet": {...}, "kind": "cat"}</code>, is read by
 * the class of the object around it, after the other keys:
 *
 * <pre>{@code
 * in.rewind(start);
 * int variant = KEYS.seekContent(in);
 * if (variant >= 0) {
 *   switch (variant) { ... }
 *   skipRest(in);
 * }
 * }</pre>
 */
final class TagApartReader {
  private final DecoderUnit unit;
  private final Shape body;
  private final Union union;

  TagApartReader(DecoderUnit unit, Named named) {
    this.unit = unit;
    this.body = named.body();
    this.union = (Union) body.unchecked();
  }

  /** Emits the body of the union's own {@code decode}. */
  void define(Code code) {
    Expr in = code.parameter(0);
    Expr start = code.let(unit.in("mark", in));
    if (union.style() == Union.Style.SIBLING) {
      // This is called only for a value that is no field, and so has no object to hold its tag.
      code.throwing(unit.call(ReadFaults.class, "missing", start, unit.constant(union.tag())));
      return;
    }
    Code.Branch bare = code.when(Conditions.not(unit.nextIs(ValueKind.SEQUENCE, in)));
    if (union.ifAbsent() >= 0) {
      code.returning(checked(code, body, code.let(content(union.ifAbsent(), in)), start));
    } else {
      code.throwing(unit.in("wrongType", in, unit.constant(TagFinder.PAIR)));
    }
    bare.end();
    Expr failures = code.let(unit.call(FailureCollector.class, "count", in));
    Code.Attempt attempt = code.attempt();
    Expr value =
        readContent(
            code, unit.call(TagFinder.class, "beginPair", unit.names.tags(union), in, start));
    code.throwIf(
        unit.in("nextElement", in), unit.call(ReadFaults.class, "extraElement", in, Exprs.of(2)));
    Expr failure = attempt.recover(ReadFailure.class);
    attempt.endByThrowing(
        unit.call(FailureCollector.class, "complete", failure, in, start, failures));
    code.returning(checked(code, body, value, start));
  }

  /** Emits the reading of a slot by its sibling tag, after the object that starts at a mark. */
  static void readBySibling(
      DecoderUnit unit, Code code, SlotValues values, TableNode slot, Expr start) {
    Expr in = code.parameter(0);
    Shape shape = slot.field().shape().present();
    TagApartReader reader = new TagApartReader(unit, (Named) shape.unchecked());
    Expr keys = unit.constant(keysOf(unit, slot, reader.union));
    code.run(unit.in("rewind", in, start));

    Recovery recovery = new Recovery(unit, code, in);
    recovery.begin();
    Expr variant = code.let(unit.call(SiblingKeys.class, "seekContent", keys, in));
    Code.Branch present = code.when(Conditions.not(Conditions.isNegative(variant)));
    Expr mark = code.let(unit.in("mark", in));
    Expr value = reader.checked(code, reader.body, reader.readContent(code, variant), mark);
    code.set(values.value(slot), reader.checked(code, shape, value, mark));
    code.run(unit.call(SiblingKeys.class, "skipRest", in));
    present.end();
    recovery.endSlot(values, slot);
    if (unit.collecting) {
      // Content that failed has left the reader inside the object.
      code.run(unit.in("rewind", in, start));
      code.run(unit.call(Lookahead.class, "skip", in));
    }
    values.markSeen(code, slot);
  }

  private static SiblingKeys keysOf(DecoderUnit unit, TableNode slot, Union union) {
    StructField field = slot.field();
    Map<String, Integer> indexes = new HashMap<>();
    indexes.put(field.name(), SiblingKeys.CONTENT);
    for (String alias : field.aliases()) {
      indexes.put(alias, SiblingKeys.CONTENT);
    }
    indexes.put(union.tag(), SiblingKeys.TAG);
    return new SiblingKeys(
        unit.names.keys(indexes, slot.policy().ignoresCase()),
        unit.names.tagsOf(union),
        field.name(),
        field.absence().isRequired(),
        field.shape().nullViolation());
  }

  /** Emits the switch over the variants, and returns the variable that holds what was read. */
  private Expr readContent(Code code, Expr variant) {
    Variable value = code.let(Exprs.NULL);
    Code.Switch cases = code.select(variant, union.variants().size());
    cases.otherwise();
    for (int i = 0; i < union.variants().size(); i++) {
      cases.caseOf(i);
      code.set(value, content(i, code.parameter(0)));
      cases.leave();
    }
    cases.end();
    return value;
  }

  private Expr content(int variant, Expr in) {
    return unit.reader.read(union.variants().get(variant).shape(), in);
  }

  /** Runs the constraints that a shape has, if any, on a value that starts at a mark. */
  private Expr checked(Code code, Shape shape, Expr value, Expr mark) {
    return shape instanceof Shape.Checked checked
        ? unit.reader.refine(code, checked, value, mark, "apply")
        : value;
  }
}
