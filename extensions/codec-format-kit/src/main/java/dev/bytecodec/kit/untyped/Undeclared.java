package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Node;
import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.spi.ValueKind;
import org.jspecify.annotations.Nullable;

/** A value for an adapter that has no wire type. It is what the adapter asks for, if it can be. */
final class Undeclared extends Node {
  private final Node value;
  private @Nullable Node list;

  Undeclared(Node value) {
    super(value.kind(), value.text(), value.start());
    this.value = value;
    endAt(value.end());
  }

  @Override
  public Node as(ValueKind wanted) {
    if (wanted == ValueKind.SEQUENCE && kind() != wanted && kind() != ValueKind.NULL) {
      if (list == null) {
        list = isBlank() ? sequence(start()) : sequence(start()).add(new Undeclared(value));
      }
      return list;
    }
    if (isContainer() || kind() == ValueKind.NULL) {
      return value;
    }
    return switch (wanted) {
      case STRING -> string(text(), start());
      case BOOLEAN -> Scalars.bool(text().strip(), start());
      case INTEGER, DECIMAL -> finite(Scalars.number(text().strip(), start()));
      case MAP -> isBlank() ? map(start()) : value;
      default -> value;
    };
  }

  /**
   * With no type to say which it is, a word for NaN or infinity is a string, as it is in a tree.
   */
  private Node finite(Node number) {
    return number.isNumber() && !Numerals.isFinite(Numerals.toJson(number.text())) ? value : number;
  }

  private boolean isBlank() {
    return !isContainer() && text().isBlank();
  }
}
