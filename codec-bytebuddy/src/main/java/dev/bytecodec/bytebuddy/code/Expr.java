package dev.bytecodec.bytebuddy.code;

import net.bytebuddy.jar.asm.Opcodes;

/**
 * A piece of code that yields one value. It may be used more than once, and is evaluated each time.
 */
public interface Expr {
  /**
   * Returns the static type of the value, or {@code void}. It is always a class that the code can
   * name.
   */
  Class<?> type();

  /** Emits code that leaves the value on the stack. */
  void emit(Assembler out);

  /** Emits code that jumps if this boolean is {@code wanted}. */
  default void jumpIf(boolean wanted, JumpTarget target, Assembler out) {
    emit(out);
    out.jump(wanted ? Opcodes.IFNE : Opcodes.IFEQ, 1, target);
  }
}
