package dev.bytecodec.bytebuddy.code;

/** An expression that can be assigned to. */
public interface Variable extends Expr {
  /** Emits code that stores a value of this place's type. */
  void store(Expr value, Assembler out);
}
