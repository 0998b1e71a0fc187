package dev.bytecodec.bytebuddy.code;

import java.util.List;
import net.bytebuddy.jar.asm.MethodVisitor;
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
  public void emit(MethodVisitor out) {
    if (opcode == Opcodes.INVOKESPECIAL) {
      out.visitTypeInsn(Opcodes.NEW, owner);
      out.visitInsn(Opcodes.DUP);
    }
    for (Expr operand : operands) {
      operand.emit(out);
    }
    if (descriptor.startsWith("(")) {
      out.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    } else {
      out.visitFieldInsn(opcode, owner, name, descriptor);
    }
  }
}
