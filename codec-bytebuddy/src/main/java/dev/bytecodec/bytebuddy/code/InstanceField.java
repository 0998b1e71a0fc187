package dev.bytecodec.bytebuddy.code;

import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * An instance field of a generated class.
 *
 * @param owner the internal name of the class
 */
public record InstanceField(String owner, String name, Class<?> type) {
  /** Returns the field of an object of the class. */
  public Place of(Expr object) {
    return new Place() {
      @Override
      public Class<?> type() {
        return type;
      }

      @Override
      public void emit(MethodVisitor out) {
        emitObject(out);
        out.visitFieldInsn(Opcodes.GETFIELD, owner, name, type.descriptorString());
      }

      @Override
      public void store(Expr value, MethodVisitor out) {
        emitObject(out);
        value.emit(out);
        out.visitFieldInsn(Opcodes.PUTFIELD, owner, name, type.descriptorString());
      }

      private void emitObject(MethodVisitor out) {
        object.emit(out);
        out.visitTypeInsn(Opcodes.CHECKCAST, owner);
      }
    };
  }
}
