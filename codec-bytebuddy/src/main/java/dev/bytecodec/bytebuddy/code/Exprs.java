package dev.bytecodec.bytebuddy.code;

import java.util.List;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;

/** Literals, arithmetic and arrays. */
public final class Exprs {
  /** The null reference. */
  public static final Expr NULL = new Op(Object.class, Opcodes.ACONST_NULL, List.of());

  private static final Type REFERENCE = Type.getType(Object.class);

  private Exprs() {}

  /** One instruction without arguments, after its operands. */
  private record Op(Class<?> type, int opcode, List<Expr> operands) implements Expr {
    @Override
    public void emit(Assembler out) {
      for (Expr operand : operands) {
        operand.emit(out);
      }
      out.next(operands.size(), type).visitInsn(opcode);
    }
  }

  private record Loaded(Class<?> type, Object value) implements Expr {
    @Override
    public void emit(Assembler out) {
      MethodVisitor next = out.next(0, type);
      if (value instanceof Integer small && small >= -1 && small <= 5) {
        next.visitInsn(Opcodes.ICONST_0 + small);
      } else if (value instanceof Integer medium && medium == medium.shortValue()) {
        next.visitIntInsn(Opcodes.SIPUSH, medium);
      } else if (value instanceof Long zero && zero == 0) {
        next.visitInsn(Opcodes.LCONST_0);
      } else {
        next.visitLdcInsn(value);
      }
    }

    /** A constant condition leaves no test behind. */
    @Override
    public void jumpIf(boolean wanted, JumpTarget target, Assembler out) {
      if (value.equals(wanted ? 1 : 0)) {
        out.jump(target);
      }
    }
  }

  /** One instruction that names a class, after its operand. */
  record Typed(Class<?> type, int opcode, Class<?> named, Expr operand) implements Expr {
    @Override
    public void emit(Assembler out) {
      operand.emit(out);
      MethodVisitor next = out.next(1, type);
      if (opcode == Opcodes.NEWARRAY) {
        next.visitIntInsn(
            opcode, Opcodes.T_BOOLEAN + "ZCFDBSIJ".indexOf(Descriptors.descriptor(named)));
      } else {
        next.visitTypeInsn(opcode, Descriptors.internal(named));
      }
    }
  }

  private record Choice(Class<?> type, Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public void emit(Assembler out) {
      JumpTarget second = new JumpTarget();
      JumpTarget end = new JumpTarget();
      condition.jumpIf(false, second, out);
      then.emit(out);
      out.widen(type);
      out.jump(end);
      out.land(second);
      otherwise.emit(out);
      out.land(end);
    }
  }

  private record Element(Expr array, Expr index) implements Variable {
    @Override
    public Class<?> type() {
      return array.type().getComponentType();
    }

    @Override
    public void emit(Assembler out) {
      new Op(type(), opcode(type(), Opcodes.IALOAD), List.of(array, index)).emit(out);
    }

    @Override
    public void store(Expr value, Assembler out) {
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

  /** Returns the class literal of an internal name. */
  static Expr classNamed(String name) {
    return new Loaded(Class.class, Type.getObjectType(name));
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
  public static Variable element(Expr array, Expr index) {
    return new Element(array, index);
  }

  /** Returns the form of an {@code int} instruction for values of a type. */
  static int opcode(Class<?> type, int intOpcode) {
    return (type.isPrimitive() ? Type.getType(type) : REFERENCE).getOpcode(intOpcode);
  }
}
