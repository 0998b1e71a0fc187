package dev.bytecodec.bytebuddy.code;

import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Literals, arithmetic and arrays. */
public final class Exprs {
  /** The null reference. */
  public static final Expr NULL = new Op(Object.class, Opcodes.ACONST_NULL, List.of());

  private Exprs() {}

  /** One instruction without arguments, after its operands. */
  private record Op(Class<?> type, int opcode, List<Expr> operands) implements Expr {
    @Override
    public void emit(MethodVisitor out) {
      for (Expr operand : operands) {
        operand.emit(out);
      }
      out.visitInsn(opcode);
    }
  }

  private record Loaded(Class<?> type, Object value) implements Expr {
    @Override
    public void emit(MethodVisitor out) {
      if (value instanceof Integer small && small >= -1 && small <= 5) {
        out.visitInsn(Opcodes.ICONST_0 + small);
      } else if (value instanceof Integer medium && medium == medium.shortValue()) {
        out.visitIntInsn(Opcodes.SIPUSH, medium);
      } else if (value instanceof Long zero && zero == 0) {
        out.visitInsn(Opcodes.LCONST_0);
      } else {
        out.visitLdcInsn(value);
      }
    }

    /**
     * A constant condition leaves no test behind. What it makes unreachable is blanked out when
     * frames are computed.
     */
    @Override
    public void jumpIf(boolean wanted, Label target, MethodVisitor out) {
      if (value.equals(wanted ? 1 : 0)) {
        out.visitJumpInsn(Opcodes.GOTO, target);
      }
    }
  }

  /** One instruction that names a class, after its operand. */
  record Typed(Class<?> type, int opcode, Class<?> named, Expr operand) implements Expr {
    @Override
    public void emit(MethodVisitor out) {
      operand.emit(out);
      if (opcode == Opcodes.NEWARRAY) {
        out.visitIntInsn(opcode, Opcodes.T_BOOLEAN + "ZCFDBSIJ".indexOf(named.descriptorString()));
      } else {
        out.visitTypeInsn(opcode, Type.getInternalName(named));
      }
    }
  }

  private record Choice(Class<?> type, Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public void emit(MethodVisitor out) {
      Label second = new Label();
      Label end = new Label();
      condition.jumpIf(false, second, out);
      then.emit(out);
      out.visitJumpInsn(Opcodes.GOTO, end);
      out.visitLabel(second);
      otherwise.emit(out);
      out.visitLabel(end);
    }
  }

  private record Element(Expr array, Expr index) implements Place {
    @Override
    public Class<?> type() {
      return array.type().getComponentType();
    }

    @Override
    public void emit(MethodVisitor out) {
      new Op(type(), opcode(type(), Opcodes.IALOAD), List.of(array, index)).emit(out);
    }

    @Override
    public void store(Expr value, MethodVisitor out) {
      new Op(void.class, opcode(type(), Opcodes.IASTORE), List.of(array, index, value)).emit(out);
    }
  }

  /** Returns an {@code int} literal. */
  public static Expr of(int value) {
    return new Loaded(int.class, value);
  }

  /** Returns a {@code long} literal. */
  public static Expr of(long value) {
    return new Loaded(long.class, value);
  }

  /** Returns a {@code boolean} literal. */
  public static Expr of(boolean value) {
    return new Loaded(boolean.class, value ? 1 : 0);
  }

  /** Returns zero, false or null. */
  public static Expr zero(Class<?> type) {
    if (!type.isPrimitive()) {
      return new Op(type, Opcodes.ACONST_NULL, List.of());
    }
    int opcode =
        type == long.class
            ? Opcodes.LCONST_0
            : type == double.class
                ? Opcodes.DCONST_0
                : type == float.class ? Opcodes.FCONST_0 : Opcodes.ICONST_0;
    return new Op(type, opcode, List.of());
  }

  /** Returns {@code a + b}. */
  public static Expr plus(Expr a, Expr b) {
    return arithmetic(Opcodes.IADD, a, b);
  }

  /** Returns {@code a & b}. */
  public static Expr bitAnd(Expr a, Expr b) {
    return arithmetic(Opcodes.IAND, a, b);
  }

  /** Returns {@code a | b}. */
  public static Expr bitOr(Expr a, Expr b) {
    return arithmetic(Opcodes.IOR, a, b);
  }

  /** Returns {@code a >> b}. */
  public static Expr shiftRight(Expr a, Expr b) {
    return arithmetic(Opcodes.ISHR, a, b);
  }

  private static Expr arithmetic(int intOpcode, Expr a, Expr b) {
    return new Op(a.type(), opcode(a.type(), intOpcode), List.of(a, b));
  }

  /** Returns {@code condition ? then : otherwise}. References of different types become objects. */
  public static Expr choose(Expr condition, Expr then, Expr otherwise) {
    Class<?> type = then.type() == otherwise.type() ? then.type() : Object.class;
    return new Choice(type, condition, then, otherwise);
  }

  /** Returns {@code array.length}. */
  public static Expr length(Expr array) {
    return new Op(int.class, Opcodes.ARRAYLENGTH, List.of(array));
  }

  /** Returns {@code array[index]}. */
  public static Place element(Expr array, Expr index) {
    return new Element(array, index);
  }

  /** Returns the form of an {@code int} instruction for values of a type. */
  static int opcode(Class<?> type, int intOpcode) {
    return Type.getType(type).getOpcode(intOpcode);
  }
}
