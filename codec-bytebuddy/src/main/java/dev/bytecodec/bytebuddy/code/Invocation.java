package dev.bytecodec.bytebuddy.code;

import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;

/** A call or field access, after its operands. A constructor call makes its object first. */
record Invocation(
    Class<?> type,
    int opcode,
    String owner,
    boolean onInterface,
    String name,
    String descriptor,
    List<Expr> operands)
    implements Expr {

  @Override
  public void emit(Assembler out) {
    int taken = operands.size();
    if (opcode == Opcodes.INVOKESPECIAL) {
      out.allocate(owner);
      taken += 2;
    }
    for (Expr operand : operands) {
      operand.emit(out);
    }
    if (descriptor.startsWith("(")) {
      out.next(taken, type).visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    } else {
      out.next(taken, type).visitFieldInsn(opcode, owner, name, descriptor);
    }
  }
}
