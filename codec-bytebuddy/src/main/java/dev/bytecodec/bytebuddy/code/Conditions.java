package dev.bytecodec.bytebuddy.code;

import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;

/** Boolean expressions that compile to jumps. */
public final class Conditions {
  private Conditions() {}

  private interface Condition extends Expr {
    @Override
    default Class<?> type() {
      return boolean.class;
    }

    @Override
    default void emit(Assembler out) {
      Exprs.choose(this, Exprs.of(true), Exprs.of(false)).emit(out);
    }
  }

  private record Jump(int ifTrue, int ifFalse, List<Expr> operands) implements Condition {
    @Override
    public void jumpIf(boolean wanted, JumpTarget target, Assembler out) {
      for (Expr operand : operands) {
        operand.emit(out);
      }
      if (operands.get(0).type() == long.class) {
        out.next(2, int.class).visitInsn(Opcodes.LCMP);
        out.jump((wanted ? ifTrue : ifFalse) - Opcodes.IF_ICMPEQ + Opcodes.IFEQ, 1, target);
      } else {
        out.jump(wanted ? ifTrue : ifFalse, operands.size(), target);
      }
    }
  }

  /** The "or" of its operands, or the negation of that. */
  private record Any(boolean negated, List<Expr> operands) implements Condition {
    @Override
    public void jumpIf(boolean wanted, JumpTarget target, Assembler out) {
      boolean ifAny = wanted != negated;
      int last = operands.size() - 1;
      JumpTarget past = new JumpTarget();
      for (int i = 0; i < last; i++) {
        operands.get(i).jumpIf(true, ifAny ? target : past, out);
      }
      operands.get(last).jumpIf(ifAny, target, out);
      out.land(past);
    }
  }

  /** Returns {@code reference == null}. */
  public static Expr isNull(Expr reference) {
    return new Jump(Opcodes.IFNULL, Opcodes.IFNONNULL, List.of(reference));
  }

  /** Returns {@code reference != null}. */
  public static Expr notNull(Expr reference) {
    return not(isNull(reference));
  }

  /** Returns {@code index < 0}, which is how a search says that it found nothing. */
  public static Expr isNegative(Expr index) {
    return less(index, Exprs.of(0));
  }

  /** Returns {@code a == b}, for two {@code int}s or two {@code long}s. */
  public static Expr equal(Expr a, Expr b) {
    return new Jump(Opcodes.IF_ICMPEQ, Opcodes.IF_ICMPNE, List.of(a, b));
  }

  /** Returns {@code a < b}, for two {@code int}s or two {@code long}s. */
  public static Expr less(Expr a, Expr b) {
    return new Jump(Opcodes.IF_ICMPLT, Opcodes.IF_ICMPGE, List.of(a, b));
  }

  /** Returns {@code a == b}, for two references. */
  public static Expr same(Expr a, Expr b) {
    return new Jump(Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE, List.of(a, b));
  }

  /** Returns {@code (bits & mask) != 0}. */
  public static Expr hasAny(Expr bits, long mask) {
    return not(equal(Exprs.bitAnd(bits, Exprs.of(mask)), Exprs.of(0L)));
  }

  /** Returns {@code (bits & mask) == mask}. */
  public static Expr hasAll(Expr bits, long mask) {
    return equal(Exprs.bitAnd(bits, Exprs.of(mask)), Exprs.of(mask));
  }

  /** Returns {@code !condition}. */
  public static Expr not(Expr condition) {
    return new Any(true, List.of(condition));
  }

  /** Returns {@code first || second}. */
  public static Expr or(Expr first, Expr second) {
    return new Any(false, List.of(first, second));
  }

  /** Returns {@code first && second}. */
  public static Expr and(Expr first, Expr second) {
    return new Any(true, List.of(not(first), not(second)));
  }
}
