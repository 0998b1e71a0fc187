package dev.bytecodec.bytebuddy.code;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * The body of one method, written statement by statement. Each block is opened by a method here and
 * closed by its {@code end()}. A value is converted to the type of the place that it goes to.
 */
public final class Code {
  private final ClassBuilder owner;
  private final Assembler out;
  private final Class<?> returnType;
  private final List<Variable> parameters = new ArrayList<>();
  private @Nullable Inlined inlined;

  Code(ClassBuilder owner, Assembler out, Class<?> returnType, List<Class<?>> types) {
    this.owner = owner;
    this.out = out;
    this.returnType = returnType;
    for (Class<?> type : types) {
      parameters.add(new Local(type, out.newParameter(type)));
    }
  }

  private record Local(Class<?> type, int slot) implements Variable {
    @Override
    public void emit(Assembler out) {
      out.next(0, type).visitVarInsn(Exprs.opcode(type, Opcodes.ILOAD), slot);
    }

    @Override
    public void store(Expr value, Assembler out) {
      value.emit(out);
      out.store(type, slot);
    }
  }

  private Local newLocal(Class<?> type) {
    return new Local(type, out.newLocal(type));
  }

  /** Returns a parameter, counted from 0 without {@code this}. */
  public Variable parameter(int index) {
    return parameters.get(index);
  }

  /** Declares a variable of its first value's type. */
  public Variable let(Expr initial) {
    Variable local = newLocal(initial.type());
    local.store(initial, out);
    return local;
  }

  /** Emits {@code place = value}. */
  public void set(Variable place, Expr value) {
    place.store(owner.convert(value, place.type()), out);
  }

  /** Emits {@code counter++}. */
  public void increment(Variable counter) {
    set(counter, Exprs.plus(counter, Exprs.of(1)));
  }

  /** Evaluates an expression for its effect. */
  public void run(Expr expression) {
    expression.emit(out);
    int size = StackMapFrames.sizeOf(expression.type());
    if (size > 0) {
      out.next(1, void.class).visitInsn(size == 1 ? Opcodes.POP : Opcodes.POP2);
    }
  }

  /** Emits {@code return value}. */
  public void returning(Expr value) {
    if (inlined != null) {
      set(inlined.result, value);
      out.jump(inlined.end);
      return;
    }
    owner.convert(value, returnType).emit(out);
    out.stop(Exprs.opcode(returnType, Opcodes.IRETURN));
  }

  /** Emits {@code return}, in a method that returns nothing. */
  public void exit() {
    out.stop(Opcodes.RETURN);
  }

  /** Emits {@code throw exception}. */
  public void throwing(Expr exception) {
    exception.emit(out);
    out.stop(Opcodes.ATHROW);
  }

  /** Emits {@code if (condition) throw exception}. */
  public void throwIf(Expr condition, Expr exception) {
    Branch branch = when(condition);
    throwing(exception);
    branch.end();
  }

  /** Emits {@code if (condition) return value}. */
  public void returnIf(Expr condition, Expr value) {
    Branch branch = when(condition);
    returning(value);
    branch.end();
  }

  /** Emits {@code if (condition) expression}. */
  public void runIf(Expr condition, Expr expression) {
    Branch branch = when(condition);
    run(expression);
    branch.end();
  }

  /** Emits {@code if (condition) variable = value}. */
  public void setIf(Expr condition, Variable variable, Expr value) {
    Branch branch = when(condition);
    set(variable, value);
    branch.end();
  }

  /** Opens an {@code if}. */
  public Branch when(Expr condition) {
    return new Branch(condition);
  }

  /** Opens a loop. */
  public Loop loop() {
    return new Loop();
  }

  /** Opens a {@code switch} with the cases 0 up to {@code count}, which fall through. */
  public Switch select(Expr index, int count) {
    Switch cases = cases(count);
    cases.open(index);
    return cases;
  }

  /**
   * Returns a {@code switch} like that of {@link #select}, which is opened later, so that code
   * before it can jump to its cases.
   */
  public Switch cases(int count) {
    return new Switch(count);
  }

  /**
   * Opens a {@code switch} whose cases, counted from 0, are for the given values in ascending
   * order.
   */
  public Switch selectAmong(Expr value, int[] values) {
    Switch cases = cases(values.length);
    value.emit(out);
    out.next(1, void.class).visitLookupSwitchInsn(cases.fallback, values, cases.cases);
    out.switched(cases.cases, cases.fallback);
    return cases;
  }

  /** Opens a {@code try}. */
  public Attempt attempt() {
    return new Attempt();
  }

  /** Opens a block in which {@code return} sets a variable and leaves the block. */
  public Inlined inlined(Variable result) {
    inlined = new Inlined(result);
    return inlined;
  }

  /** Ends the method. */
  public void end() {
    if (returnType == void.class) {
      out.stop(Opcodes.RETURN);
    }
    out.end();
  }

  /** An open {@code if}. */
  public final class Branch {
    private JumpTarget next = new JumpTarget();

    private Branch(Expr condition) {
      condition.jumpIf(false, next, out);
    }

    /** Starts the {@code else}. */
    public void otherwise() {
      JumpTarget end = new JumpTarget();
      out.jump(end);
      out.land(next);
      next = end;
    }

    /** Closes the block. */
    public void end() {
      out.land(next);
    }
  }

  /** An open loop. */
  public final class Loop {
    private final JumpTarget top = out.here();
    private final JumpTarget exit = new JumpTarget();

    private Loop() {}

    /** Emits {@code if (condition) break}. */
    public void exitIf(Expr condition) {
      condition.jumpIf(true, exit, out);
    }

    /** Closes a {@code while (true)}. */
    public void end() {
      out.jump(top);
      out.land(exit);
    }

    /** Closes a {@code do … while (condition)}. */
    public void endWhile(Expr condition) {
      condition.jumpIf(true, top, out);
      out.land(exit);
    }
  }

  /** An open {@code switch}. Each case and the default must be started once. */
  public final class Switch {
    private final JumpTarget[] cases;
    private final JumpTarget fallback = new JumpTarget();
    private final JumpTarget exit = new JumpTarget();

    private Switch(int count) {
      cases = new JumpTarget[count];
      for (int i = 0; i < count; i++) {
        cases[i] = new JumpTarget();
      }
    }

    /** Emits the choice of a case. */
    public void open(Expr index) {
      if (cases.length > 0) {
        index.emit(out);
        out.next(1, void.class).visitTableSwitchInsn(0, cases.length - 1, fallback, cases);
        out.switched(cases, fallback);
      }
    }

    /** Emits a jump to a case, if a condition holds. */
    public void enterIf(Expr condition, int index) {
      condition.jumpIf(true, cases[index], out);
    }

    /** Starts a case. */
    public void caseOf(int index) {
      out.land(cases[index]);
    }

    /** Starts the default. */
    public void otherwise() {
      out.land(fallback);
    }

    /** Emits {@code break}. */
    public void leave() {
      out.jump(exit);
    }

    /** Emits {@code if (condition) break}. */
    public void leaveIf(Expr condition) {
      condition.jumpIf(true, exit, out);
    }

    /** Closes the block. */
    public void end() {
      out.land(exit);
    }
  }

  /** An open {@code try}. No case of a {@code switch} outside it may start inside. */
  public final class Attempt {
    private final JumpTarget start = out.startRange();
    private final JumpTarget after = new JumpTarget();

    private Attempt() {}

    /** Starts the {@code catch}, and returns what was caught. */
    public Expr recover(Class<? extends Throwable> type) {
      out.handle(start, after, owner.visible(type));
      Local caught = newLocal(type);
      out.store(type, caught.slot());
      return caught;
    }

    /** Closes the block. */
    public void end() {
      out.land(after);
    }

    /** Ends the {@code catch} with a {@code throw}, and closes the block. */
    public void endByThrowing(Expr exception) {
      throwing(exception);
      end();
    }
  }

  /** An open block that was written as the body of a method. */
  public final class Inlined {
    private final Variable result;
    private final JumpTarget end = new JumpTarget();

    private Inlined(Variable result) {
      this.result = result;
    }

    /** Closes the block. */
    public void end() {
      inlined = null;
      out.land(end);
    }
  }
}
