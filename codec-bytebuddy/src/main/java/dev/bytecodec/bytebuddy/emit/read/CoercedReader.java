package dev.bytecodec.bytebuddy.emit.read;

import dev.bytecodec.bytebuddy.code.Code;
import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Exprs;
import dev.bytecodec.bytebuddy.runtime.Checks;
import dev.bytecodec.bytebuddy.runtime.Coercions;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.text.TextForms;
import dev.bytecodec.spi.TextForm;
import dev.bytecodec.spi.Violation;
import dev.bytecodec.value.Text;
import java.lang.invoke.MethodType;
import java.util.Set;

/**
 * Reads the sloppy forms of a value, and leaves its own form to its own code:
 *
 * <pre>{@code
 * if (isText(in)) return in.readText(INTEGER_FORM);                  // a number or boolean
 * if (tryMarker(in, NULLS)) return Optional.empty();                 // a nullable value
 * if (tryMarker(in, EMPTY_STRING)) return new ArrayList();           // a sequence
 * if (isBareElement(in)) { list.add(Point$JsonDecoder2.decode(in)); return list; }
 * }</pre>
 */
final class CoercedReader {
  private CoercedReader() {}

  static void define(DecoderUnit unit, Code code, Shape.Coerced coerced) {
    Expr in = code.parameter(0);
    Shape shape = coerced.inner();
    if (shape instanceof Shape.Scalar scalar) {
      TextForm<?> form =
          TextForms.forKey(MethodType.methodType(scalar.javaClass()).wrap().returnType());
      if (form == null) {
        code.returning(unit.call(Coercions.class, "readText", in));
        return;
      }
      code.returnIf(
          unit.call(Coercions.class, "isText", in), unit.in("readText", in, unit.names.form(form)));
    } else if (shape instanceof Shape.Custom) {
      Expr text = unit.call(Text.class, "of", unit.call(Coercions.class, "readText", in));
      code.returnIf(Conditions.not(unit.call(Coercions.class, "isText", in)), text);
    } else if (shape instanceof Shape.Dictionary map) {
      code.returnIf(unit.call(Coercions.class, "tryEmptySeq", in), unit.create(map.factory()));
    } else if (shape instanceof Shape.Wrapper) {
      Object none = shape instanceof Shape.Maybe maybe ? maybe.kind().forNull() : null;
      Expr isMarker = marker(unit, coerced.coercion().nulls(), in);
      Violation ifNull = shape.nullViolation();
      if (ifNull == null) {
        code.returnIf(isMarker, unit.builder.constant(none, Object.class));
      } else {
        Expr mark = code.let(unit.in("mark", in));
        code.throwIf(isMarker, unit.call(Checks.class, "nullRefused", unit.constant(ifNull), mark));
      }
    } else {
      readSequence(unit, code, coerced);
    }
    code.returning(unit.reader.read(shape, in));
  }

  private static Expr marker(DecoderUnit unit, Set<String> markers, Expr in) {
    return unit.call(
        Coercions.class,
        "tryMarker",
        in,
        unit.names.table(unit.names.anyOf(markers, false).table()));
  }

  private static void readSequence(DecoderUnit unit, Code code, Shape.Coerced coerced) {
    Expr in = code.parameter(0);
    Shape shape = coerced.inner();
    Expr none = marker(unit, Set.of(""), in);
    if (coerced.coercion().emptyObjects()) {
      none = Conditions.or(none, unit.call(Coercions.class, "tryEmptyMap", in));
    }
    code.returnIf(
        none,
        shape instanceof Shape.Sequence list
            ? unit.create(list.factory())
            : unit.builder.newArray(shape.javaClass(), Exprs.of(0)));
    Code.Branch bare = code.when(unit.call(Coercions.class, "isBareElement", in));
    Expr one;
    if (shape instanceof Shape.Sequence list) {
      one = SequenceReader.create(unit, code, list.factory(), in);
      SequenceReader.readElement(unit, code, list, one, null);
    } else {
      one = code.let(unit.builder.newArray(shape.javaClass(), Exprs.of(1)));
      code.set(
          Exprs.element(one, Exprs.of(0)), code.let(unit.reader.read(shape.parts().get(0), in)));
    }
    code.returning(one);
    bare.end();
  }
}
