package dev.bytecodec.bytebuddy.shape;

import dev.bytecodec.spi.Constraint;
import java.util.ArrayList;
import java.util.List;

/**
 * A record or class that is made of fields. It is always the body of a {@link Named}.
 *
 * @param creator what builds it from the fields that have a parameter
 * @param fields the fields, in the order in which they are written
 * @param constraints the rules on the whole object
 */
public record Struct(
    Class<?> javaClass,
    Form form,
    Construction creator,
    List<StructField> fields,
    KeyPolicy policy,
    List<Constraint> constraints)
    implements Shape {

  @Override
  public List<Shape> parts() {
    List<Shape> parts = new ArrayList<>();
    for (StructField field : fields) {
      if (field.isOnWire()) {
        parts.add(field.shape());
      }
    }
    return parts;
  }
}
