package dev.bytecodec.bytebuddy.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Writes the instructions of one method. It follows what is on the stack and which locals have a
 * value, for {@link StackMapFrames}, and leaves out whatever cannot be reached.
 */
final class Assembler {
  /** Discards the instructions that cannot be reached. */
  private static final MethodVisitor NOWHERE = new MethodVisitor(Opcodes.ASM9) {};

  private final MethodVisitor out;
  private final StackMapFrames frames;
  private final List<Object> stack = new ArrayList<>();
  private final BitSet assigned = new BitSet();
  private boolean reachable = true;
  private boolean needsFrame;
  private int depth;
  private int maxDepth;

  Assembler(MethodVisitor out) {
    this.out = out;
    this.frames = new StackMapFrames(out);
  }

  /** Returns the slot of a new local, which has no value yet. */
  int newLocal(Class<?> type) {
    return frames.declare(type);
  }

  /** Returns the slot of the next parameter. */
  int newParameter(Class<?> type) {
    int slot = newLocal(type);
    assigned.set(slot);
    return slot;
  }

  /**
   * Returns where to write one instruction that takes so many values and leaves one of a type, or
   * none for {@code void}.
   */
  MethodVisitor next(int taken, Class<?> result) {
    if (!reachable) {
      return NOWHERE;
    }
    if (needsFrame) {
      frames.write(assigned, stack);
      needsFrame = false;
    }
    replace(taken, result);
    return out;
  }

  /** Counts the value on top of the stack as one of a wider type. It writes nothing. */
  void widen(Class<?> type) {
    if (reachable) {
      replace(1, type);
    }
  }

  private void replace(int taken, Class<?> result) {
    for (int i = 0; i < taken; i++) {
      depth -= StackMapFrames.sizeOf(stack.remove(stack.size() - 1));
    }
    if (result != void.class) {
      push(result);
    }
  }

  private void push(Object value) {
    stack.add(value);
    depth += StackMapFrames.sizeOf(value);
    maxDepth = Math.max(maxDepth, depth);
  }

  /** Moves the value on top of the stack to a local. */
  void store(Class<?> type, int slot) {
    next(1, void.class).visitVarInsn(Exprs.opcode(type, Opcodes.ISTORE), slot);
    assigned.set(slot);
  }

  /** Casts the value on top of the stack to a generated class. */
  void cast(String owner) {
    if (reachable) {
      next(1, void.class).visitTypeInsn(Opcodes.CHECKCAST, owner);
      push(owner);
    }
  }

  /** Leaves a new object twice: for its constructor, and as the result of that. */
  void allocate(String owner) {
    if (reachable) {
      Label at = new Label();
      next(0, void.class).visitLabel(at);
      out.visitTypeInsn(Opcodes.NEW, owner);
      out.visitInsn(Opcodes.DUP);
      push(at);
      push(at);
    }
  }

  /** Writes a return or a throw. */
  void stop(int opcode) {
    next(0, void.class).visitInsn(opcode);
    reachable = false;
  }

  /** Writes a jump that always happens. */
  void jump(JumpTarget target) {
    jump(Opcodes.GOTO, 0, target);
    reachable = false;
  }

  /** Writes a jump that tests so many values. */
  void jump(int opcode, int taken, JumpTarget target) {
    next(taken, void.class).visitJumpInsn(opcode, target);
    leadTo(target);
  }

  /** Notes the jumps of the switch that was just written. */
  void switched(JumpTarget[] cases, JumpTarget fallback) {
    for (JumpTarget target : cases) {
      leadTo(target);
    }
    leadTo(fallback);
    reachable = false;
  }

  private void leadTo(JumpTarget target) {
    if (reachable) {
      target.arrive(assigned, stack);
    }
  }

  /** Returns a target here, for jumps from the code that this place leads to. */
  JumpTarget here() {
    JumpTarget target = new JumpTarget();
    leadTo(target);
    land(target);
    return target;
  }

  /** Puts a target here. All jumps to it have been written. */
  void land(JumpTarget target) {
    BitSet common = target.assigned;
    if (common == null) {
      return;
    }
    leadTo(target);
    out.visitLabel(target);
    assigned.clear();
    assigned.or(common);
    replace(stack.size(), void.class);
    for (Object value : target.stack) {
      push(value);
    }
    reachable = true;
    needsFrame = true;
  }

  /** Starts a range for {@link #handle}. No jump may lead into it from outside. */
  JumpTarget startRange() {
    JumpTarget start = new JumpTarget();
    leadTo(start);
    out.visitLabel(start);
    return start;
  }

  /** Ends a range with a jump, and starts its handler, with what was thrown on the stack. */
  void handle(JumpTarget start, JumpTarget after, Class<?> thrown) {
    Label end = new Label();
    out.visitLabel(end);
    jump(after);
    if (start.assigned != null && start.getOffset() < end.getOffset()) {
      JumpTarget handler = new JumpTarget();
      handler.arrive(start.assigned, List.of(thrown));
      land(handler);
      out.visitTryCatchBlock(start, end, handler, Descriptors.internal(thrown));
    }
  }

  /** Ends the method. */
  void end() {
    out.visitMaxs(maxDepth, frames.slotCount());
    out.visitEnd();
  }
}
