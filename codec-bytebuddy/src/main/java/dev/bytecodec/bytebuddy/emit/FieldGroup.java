package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.Conditions;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.shape.StructField;
import java.util.List;

/**
 * Consecutive fields of a struct that one method reads, with the places where their values wait for
 * the creator. Bit {@code i} of {@code seen} says that field {@code i} of the group was read.
 *
 * @param firstIndex the index of the first field among all of the struct's
 */
record FieldGroup(int firstIndex, List<StructField> fields, List<Place> values, Place seen) {
  /** Returns the type of the place that holds a field's value. */
  static Class<?> valueType(StructField field) {
    Class<?> type = field.shape().javaClass();
    return type.isPrimitive() ? type : Object.class;
  }

  int size() {
    return fields.size();
  }

  Expr wasSeen(int index) {
    return Conditions.hasAll(seen, 1L << index);
  }
}
