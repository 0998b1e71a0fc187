package dev.bytecodec.bytebuddy.code;

import net.bytebuddy.jar.asm.Opcodes;

/**
 * An instance field of a generated class.
 *
 * @param owner the internal name of the class
 */
public record InstanceField(String owner, String name, Class<?> type) {
  /** Returns the field of an object of the class. */
  public Variable of(Expr object) {
    return new Variable() {
      @Override
      public Class<?> type() {
        return type;
      }

      @Override
      public void emit(Assembler out) {
        emitObject(out);
        out.next(1, type)
            .visitFieldInsn(Opcodes.GETFIELD, owner, name, Descriptors.descriptor(type));
      }

      @Override
      public void store(Expr value, Assembler out) {
        emitObject(out);
        value.emit(out);
        out.next(2, void.class)
            .visitFieldInsn(Opcodes.PUTFIELD, owner, name, Descriptors.descriptor(type));
      }

      private void emitObject(Assembler out) {
        object.emit(out);
        out.cast(owner);
      }
    };
  }
}
