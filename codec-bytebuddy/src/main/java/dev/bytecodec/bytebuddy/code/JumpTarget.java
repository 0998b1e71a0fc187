package dev.bytecodec.bytebuddy.code;

import java.util.BitSet;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import org.jspecify.annotations.Nullable;

/**
 * A place that code jumps to. It knows the stack there, and which locals have a value on every path
 * that leads to it.
 */
final class JumpTarget extends Label {
  /** The locals that have a value. It is null until something leads here. */
  @Nullable BitSet assigned;

  List<Object> stack = List.of();

  /** Records one more path that leads here. All paths have the same stack. */
  void arrive(BitSet locals, List<Object> operands) {
    if (assigned == null) {
      assigned = (BitSet) locals.clone();
      stack = List.copyOf(operands);
    } else {
      assigned.and(locals);
    }
  }
}
