package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.code.StaticMethod;
import dev.bytecodec.bytebuddy.runtime.WriteFaults;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.spi.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes a struct:
 *
 * <pre>{@code
 * out.beginMap(UNKNOWN_SIZE);
 * int count = 0, field = 0;
 * try {
 *   long id = order.id();
 *   out.writeField(ID, count++); out.writeLong(id);
 *   field = 1; String note = order.note();
 *   if (note != null) { out.writeField(NOTE, count++); out.writeString(note); }
 * } catch (Exception e) { throw inField(e, NAMES, field); }
 * out.endMap(count);
 * }</pre>
 *
 * <p>The JIT folds the count for as long as no field may be left out. A wide struct gets a method
 * for each group of fields.
 */
final class StructWriter {
  private final Unit unit;
  private final Struct struct;
  private final List<StructField> fields = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  private StructWriter(Unit unit, Struct struct) {
    this.unit = unit;
    this.struct = struct;
    for (StructField field : struct.layout().fields()) {
      if (field.encoded()) {
        fields.add(field);
        names.add(field.name());
      }
    }
  }

  static void define(Unit unit, Struct struct, StaticMethod method) {
    new StructWriter(unit, struct).define(unit.builder.define(method));
  }

  private void define(Code code) {
    Expr out = code.parameter(0);
    Expr object = code.let(unit.builder.convert(code.parameter(1), struct.javaClass()));
    code.run(unit.out("beginMap", out, Exprs.of(size())));
    Place count = code.let(Exprs.of(0));
    if (fields.size() > StructReader.MAX_NARROW) {
      for (int from = 0; from < fields.size(); from += StructReader.GROUP_SIZE) {
        code.set(count, unit.builder.call(groupMethod(from), out, object, count));
      }
    } else if (!fields.isEmpty()) {
      writeFields(code, 0, fields.size(), out, object, count);
    }
    code.run(unit.out("endMap", out, count));
    code.end();
  }

  private int size() {
    for (StructField field : fields) {
      if (field.omission().isPossible()) {
        return WireWriter.UNKNOWN_SIZE;
      }
    }
    return fields.size();
  }

  /** Defines {@code int writeFields(out, object, count)}, which returns the new count. */
  private StaticMethod groupMethod(int from) {
    StaticMethod method =
        unit.builder.declare(
            "writeFields", int.class, unit.format.writerClass(), Object.class, int.class);
    Code code = unit.builder.define(method);
    Expr object = code.let(unit.builder.convert(code.parameter(1), struct.javaClass()));
    int to = Math.min(from + StructReader.GROUP_SIZE, fields.size());
    writeFields(code, from, to, code.parameter(0), object, code.parameter(2));
    code.returning(code.parameter(2));
    code.end();
    return method;
  }

  private void writeFields(Code code, int from, int to, Expr out, Expr object, Place count) {
    Place current = code.let(Exprs.of(from));
    Code.Attempt attempt = code.attempt();
    for (int i = from; i < to; i++) {
      StructField field = fields.get(i);
      code.set(current, Exprs.of(i));
      Expr value = code.let(unit.builder.call(Objects.requireNonNull(field.getter()), object));
      Code.Branch kept =
          field.omission().isPossible()
              ? code.when(Conditions.not(OmissionCondition.of(unit, struct, field, value)))
              : null;
      code.run(unit.out("writeField", out, unit.name(field.name()), count));
      code.increment(count);
      unit.writer.write(code, field.shape(), out, value);
      if (kept != null) {
        kept.end();
      }
    }
    Expr caught = attempt.recover(Exception.class);
    code.throwing(unit.call(WriteFaults.class, "inField", caught, unit.list(names), current));
    attempt.end();
  }
}
