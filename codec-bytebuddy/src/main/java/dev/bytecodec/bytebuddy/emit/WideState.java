package dev.bytecodec.bytebuddy.emit;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.code.Expr;
import dev.bytecodec.bytebuddy.code.InstanceField;
import dev.bytecodec.bytebuddy.code.Place;
import dev.bytecodec.bytebuddy.shape.StructField;
import java.util.ArrayList;
import java.util.List;

/** The values and presence bits of a wide struct, as instance fields of its generated class. */
final class WideState {
  private final List<StructField> fields;
  private final List<InstanceField> values = new ArrayList<>();
  private final List<InstanceField> seen = new ArrayList<>();

  WideState(ClassBuilder builder, List<StructField> fields) {
    this.fields = fields;
    for (int i = 0; i < fields.size(); i++) {
      values.add(builder.addField("value", FieldGroup.valueType(fields.get(i))));
      if (i % StructReader.GROUP_SIZE == 0) {
        seen.add(builder.addField("seen", long.class));
      }
    }
  }

  int groupCount() {
    return seen.size();
  }

  /** Returns one group of fields, as held by the given object. */
  FieldGroup group(int index, Expr holder) {
    int from = index * StructReader.GROUP_SIZE;
    int to = Math.min(from + StructReader.GROUP_SIZE, fields.size());
    List<Place> places = new ArrayList<>();
    for (InstanceField value : values.subList(from, to)) {
      places.add(value.of(holder));
    }
    return new FieldGroup(from, fields.subList(from, to), places, seen.get(index).of(holder));
  }
}
