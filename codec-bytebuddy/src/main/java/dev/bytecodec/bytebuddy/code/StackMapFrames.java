package dev.bytecodec.bytebuddy.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * Tells the verifier the types of one method's locals and stack where jumps land. A local keeps its
 * slot and its declared type throughout, so nothing has to be inferred. ASM's inference would take
 * several milliseconds of the first use.
 */
final class StackMapFrames {
  private final MethodVisitor out;

  /** The verifier's type of each slot. The second slot of a long or double has none. */
  private final List<Object> slots = new ArrayList<>();

  private @Nullable BitSet previous;

  StackMapFrames(MethodVisitor out) {
    this.out = out;
  }

  /** Returns the verifier's type for values of a class. */
  private static Object typeOf(Class<?> type) {
    if (!type.isPrimitive()) {
      return Descriptors.internal(type);
    }
    if (type == long.class) {
      return Opcodes.LONG;
    }
    if (type == double.class) {
      return Opcodes.DOUBLE;
    }
    return type == float.class ? Opcodes.FLOAT : Opcodes.INTEGER;
  }

  /** Returns how many slots a value takes, given its class or another form that a stack has. */
  static int sizeOf(Object type) {
    return type == long.class || type == double.class ? 2 : type == void.class ? 0 : 1;
  }

  /** Returns the slot of a new local. */
  int declare(Class<?> type) {
    int slot = slots.size();
    slots.add(typeOf(type));
    if (sizeOf(type) == 2) {
      slots.add(Opcodes.TOP);
    }
    return slot;
  }

  int slotCount() {
    return slots.size();
  }

  /**
   * Writes the frame of the next instruction.
   *
   * @param stack for each value its class, the internal name of that, or the label of the {@code
   *     new} whose constructor has yet to run
   */
  void write(BitSet assigned, List<Object> stack) {
    Object[] operands = stack.toArray();
    for (int i = 0; i < operands.length; i++) {
      if (operands[i] instanceof Class<?> type) {
        operands[i] = typeOf(type);
      }
    }
    if (operands.length <= 1 && assigned.equals(previous)) {
      int kind = operands.length == 0 ? Opcodes.F_SAME : Opcodes.F_SAME1;
      out.visitFrame(kind, 0, null, operands.length, operands);
      return;
    }
    Object[] locals = new Object[assigned.length()];
    int count = 0;
    for (int slot = 0; slot < locals.length; slot++) {
      Object type = assigned.get(slot) ? slots.get(slot) : Opcodes.TOP;
      locals[count++] = type;
      if (Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type)) {
        slot++;
      }
    }
    out.visitFrame(Opcodes.F_FULL, count, locals, operands.length, operands);
    previous = (BitSet) assigned.clone();
  }
}
