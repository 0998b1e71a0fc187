package dev.bytecodec.bytebuddy.code;

import net.bytebuddy.jar.asm.MethodVisitor;

/** An expression that can be assigned to. */
public interface Place extends Expr {
  /** Emits code that stores a value of this place's type. */
  void store(Expr value, MethodVisitor out);
}
