package dev.bytecodec.kit.untyped;

import dev.bytecodec.kit.tree.Numerals;
import dev.bytecodec.kit.tree.TreeNode;
import dev.bytecodec.spi.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * A value that an adapter without a wire type will read. No type says what kind it should be, so it
 * becomes whichever kind the adapter asks for, if it can.
 */
final class AdapterInput extends TreeNode {
  private final TreeNode value;
  private @Nullable TreeNode list;

  AdapterInput(TreeNode value) {
    super(value.kind(), value.text(), value.start());
    this.value = value;
    endAt(value.end());
  }

  @Override
  public TreeNode as(ValueKind wanted) {
    if (wanted == ValueKind.SEQUENCE && kind() != wanted && kind() != ValueKind.NULL) {
      if (list == null) {
        list = isBlank() ? sequence(start()) : sequence(start()).add(new AdapterInput(value));
      }
      return list;
    }
    if (isContainer() || kind() == ValueKind.NULL) {
      return value;
    }
    return switch (wanted) {
      case STRING -> string(text(), start());
      case BOOLEAN -> TextScalars.bool(text().strip(), start());
      case INTEGER, DECIMAL -> finite(TextScalars.number(text().strip(), start()));
      case MAP -> isBlank() ? map(start()) : value;
      default -> value;
    };
  }

  /**
   * Keeps a word for NaN or infinity as a string, as a {@code Value} does, since no type says that
   * it is a number.
   */
  private TreeNode finite(TreeNode number) {
    return number.isNumber() && !Numerals.isFinite(Numerals.toJson(number.text())) ? value : number;
  }

  private boolean isBlank() {
    return !isContainer() && text().isBlank();
  }
}
