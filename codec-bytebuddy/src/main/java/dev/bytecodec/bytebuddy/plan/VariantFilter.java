package dev.bytecodec.bytebuddy.plan;

import dev.bytecodec.bytebuddy.shape.Form;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.bytebuddy.shape.Struct;
import dev.bytecodec.bytebuddy.shape.StructField;
import dev.bytecodec.bytebuddy.shape.Union;
import dev.bytecodec.spi.ValueKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Says what a value must look like to have a chance as a variant, so that most are ruled out
 * without a trial.
 */
public final class VariantFilter {
  private final Set<Shape> seen = Shapes.newSet();
  private final EnumSet<ValueKind> kinds = EnumSet.noneOf(ValueKind.class);

  private boolean integers;
  private boolean otherNumbers;

  private VariantFilter() {}

  /**
   * Returns the kinds of value that a route may accept without coercion. In doubt, a kind is
   * included.
   */
  public static Set<ValueKind> of(Route route) {
    VariantFilter first = new VariantFilter();
    if (route instanceof Route.Delegate delegate) {
      first.add(delegate.shape());
    } else {
      first.kinds.add(ValueKind.MAP);
    }
    return first.kinds;
  }

  /** Returns whether a route reads a number as an integer and in no other way. */
  public static boolean isInteger(Route route) {
    VariantFilter first = new VariantFilter();
    if (route instanceof Route.Delegate delegate) {
      first.add(delegate.shape());
    }
    return first.integers && !first.otherNumbers;
  }

  /** Returns, for each key that an object must have to fit a route, the names that it may have. */
  public static List<List<String>> requiredKeys(Route route) {
    Route known = route;
    if (route instanceof Route.Delegate delegate
        && delegate.shape() instanceof Named named
        && named.body() instanceof Struct) {
      known = Planner.plan(named);
    }
    List<List<String>> required = new ArrayList<>();
    if (known instanceof Table table && table.form() == Form.MAP) {
      for (TableNode slot : table.slots()) {
        StructField field = slot.field();
        if (slot.hasKey()
            && field.absence().isRequired()
            && slot.enclosingOptional() == null
            && !slot.policy().ignoresCase()) {
          List<String> names = new ArrayList<>(field.aliases());
          names.add(field.name());
          required.add(names);
        }
      }
    }
    return required;
  }

  private void add(Shape shape) {
    if (!seen.add(shape)) {
      return;
    }
    if (shape instanceof Union union && union.style() == Union.Style.UNTAGGED) {
      for (Shape variant : union.parts()) {
        add(variant);
      }
    } else if (shape instanceof Shape.Custom || shape instanceof Union) {
      kinds.addAll(EnumSet.allOf(ValueKind.class));
      otherNumbers = true;
    } else if (shape instanceof Shape.Wrapper || shape instanceof Named) {
      if (shape instanceof Shape.OrNull || shape instanceof Shape.Maybe) {
        kinds.add(ValueKind.NULL);
      }
      if (shape instanceof Shape.Coded) {
        kinds.add(ValueKind.STRING);
      }
      add(shape.parts().get(0));
    } else {
      Set<ValueKind> own = ofCore(shape);
      boolean integer = shape instanceof Shape.Scalar scalar && scalar.kind().isInteger();
      kinds.addAll(own);
      integers |= integer;
      otherNumbers |= !integer && own.contains(ValueKind.DECIMAL);
    }
  }

  private static Set<ValueKind> ofCore(Shape shape) {
    if (shape instanceof Shape.Scalar scalar) {
      return switch (scalar.kind()) {
        case BOOLEAN -> EnumSet.of(ValueKind.BOOLEAN);
        case STRING -> EnumSet.of(ValueKind.STRING);
        case BYTES -> EnumSet.of(ValueKind.STRING, ValueKind.BYTES);
        default -> EnumSet.of(ValueKind.INTEGER, ValueKind.DECIMAL);
      };
    }
    if (shape instanceof Shape.Text text && text.form().acceptsNumbers()) {
      return EnumSet.of(ValueKind.STRING, ValueKind.INTEGER, ValueKind.DECIMAL);
    }
    if (shape instanceof Struct struct && struct.form() != Form.MAP) {
      return EnumSet.of(struct.form() == Form.TUPLE ? ValueKind.SEQUENCE : ValueKind.NULL);
    }
    if (shape instanceof Struct || shape instanceof Shape.Dictionary) {
      return EnumSet.of(ValueKind.MAP);
    }
    return EnumSet.of(
        shape instanceof Shape.Array || shape instanceof Shape.Sequence
            ? ValueKind.SEQUENCE
            : ValueKind.STRING);
  }
}
