package dev.bytecodec.bytebuddy.code;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * The body of one method, written statement by statement. Each block is opened by a method here and
 * closed by its {@code end()}. A value is converted to the type of the place that it goes to.
 */
public final class Code {
  private final ClassBuilder owner;
  private final MethodVisitor out;
  private final Class<?> returnType;
  private final List<Place> parameters = new ArrayList<>();
  private @Nullable Inlined inlined;
  private int nextSlot;
  private int openAttempts;
  private boolean reachable = true;

  Code(
      ClassBuilder owner,
      MethodVisitor out,
      int firstSlot,
      Class<?> returnType,
      List<Class<?>> types) {
    this.owner = owner;
    this.out = out;
    this.returnType = returnType;
    this.nextSlot = firstSlot;
    for (Class<?> type : types) {
      parameters.add(newLocal(type));
    }
  }

  private record Local(Class<?> type, int slot) implements Place {
    @Override
    public void emit(MethodVisitor out) {
      out.visitVarInsn(Exprs.opcode(type, Opcodes.ILOAD), slot);
    }

    @Override
    public void store(Expr value, MethodVisitor out) {
      value.emit(out);
      out.visitVarInsn(Exprs.opcode(type, Opcodes.ISTORE), slot);
    }
  }

  private Local newLocal(Class<?> type) {
    Local local = new Local(type, nextSlot);
    nextSlot += Type.getType(type).getSize();
    return local;
  }

  /** Returns a parameter, counted from 0 without {@code this}. */
  public Place parameter(int index) {
    return parameters.get(index);
  }

  /**
   * Declares a variable of its first value's type. One that will hold references of more than one
   * class must be an {@code Object}, since that is what the verifier is told where they meet.
   */
  public Place let(Expr initial) {
    Place local = newLocal(initial.type());
    store(local, initial);
    return local;
  }

  /** Emits {@code place = value}. */
  public void set(Place place, Expr value) {
    store(place, owner.convert(value, place.type()));
  }

  private void store(Place place, Expr value) {
    place.store(value, out);
    if (openAttempts > 0) {
      // A handler's frame has to allow for every type that a local has had in its block. Each label
      // is one look at them.
      out.visitLabel(new Label());
    }
  }

  /** Emits {@code counter++}. */
  public void increment(Place counter) {
    set(counter, Exprs.plus(counter, Exprs.of(1)));
  }

  /** Evaluates an expression for its effect. */
  public void run(Expr expression) {
    expression.emit(out);
    int size = Type.getType(expression.type()).getSize();
    if (size > 0) {
      out.visitInsn(size == 1 ? Opcodes.POP : Opcodes.POP2);
    }
  }

  /** Emits {@code return value}. */
  public void returning(Expr value) {
    if (inlined != null) {
      set(inlined.result, value);
      jump(inlined.end);
      return;
    }
    owner.convert(value, returnType).emit(out);
    stop(Exprs.opcode(returnType, Opcodes.IRETURN));
  }

  /** Emits {@code return}, in a method that returns nothing. */
  public void exit() {
    stop(Opcodes.RETURN);
  }

  /** Emits {@code throw exception}. */
  public void throwing(Expr exception) {
    exception.emit(out);
    stop(Opcodes.ATHROW);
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
   * Returns such a {@code switch} that is yet to be opened, but whose cases can be jumped to before
   * that.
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
    out.visitLookupSwitchInsn(cases.fallback, values, cases.cases);
    return cases;
  }

  /** Opens a {@code try}. */
  public Attempt attempt() {
    return new Attempt();
  }

  /** Opens a block in which {@code return} sets a variable and leaves the block. */
  public Inlined inlined(Place result) {
    inlined = new Inlined(result);
    return inlined;
  }

  /** Ends the method. */
  public void end() {
    if (reachable && returnType == void.class) {
      stop(Opcodes.RETURN);
    }
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  private void stop(int opcode) {
    out.visitInsn(opcode);
    reachable = false;
  }

  private void jump(Label target) {
    if (reachable) {
      out.visitJumpInsn(Opcodes.GOTO, target);
      reachable = false;
    }
  }

  private void land(Label target) {
    out.visitLabel(target);
    reachable = true;
  }

  /** An open {@code if}. */
  public final class Branch {
    private Label next = new Label();

    private Branch(Expr condition) {
      condition.jumpIf(false, next, out);
    }

    /** Starts the {@code else}. */
    public void otherwise() {
      Label end = new Label();
      jump(end);
      land(next);
      next = end;
    }

    /** Closes the block. */
    public void end() {
      land(next);
    }
  }

  /** An open loop. */
  public final class Loop {
    private final Label top = new Label();
    private final Label exit = new Label();

    private Loop() {
      land(top);
    }

    /** Emits {@code if (condition) break}. */
    public void exitIf(Expr condition) {
      condition.jumpIf(true, exit, out);
    }

    /** Closes a {@code while (true)}. */
    public void end() {
      jump(top);
      land(exit);
    }

    /** Closes a {@code do … while (condition)}. */
    public void endWhile(Expr condition) {
      condition.jumpIf(true, top, out);
      land(exit);
    }
  }

  /** An open {@code switch}. Each case and the default must be started once. */
  public final class Switch {
    private final Label[] cases;
    private final Label fallback = new Label();
    private final Label exit = new Label();

    private Switch(int count) {
      cases = new Label[count];
      for (int i = 0; i < count; i++) {
        cases[i] = new Label();
      }
    }

    /** Emits the choice of a case. */
    public void open(Expr index) {
      if (cases.length > 0) {
        index.emit(out);
        out.visitTableSwitchInsn(0, cases.length - 1, fallback, cases);
      }
    }

    /** Emits a jump to a case, if a condition holds. */
    public void enterIf(Expr condition, int index) {
      condition.jumpIf(true, cases[index], out);
    }

    /** Starts a case. */
    public void caseOf(int index) {
      land(cases[index]);
    }

    /** Starts the default. */
    public void otherwise() {
      land(fallback);
    }

    /** Emits {@code break}. */
    public void leave() {
      jump(exit);
    }

    /** Emits {@code if (condition) break}. */
    public void leaveIf(Expr condition) {
      condition.jumpIf(true, exit, out);
    }

    /** Closes the block. */
    public void end() {
      land(exit);
    }
  }

  /** An open {@code try}, whose body must not be empty. */
  public final class Attempt {
    private final Label start = new Label();
    private final Label after = new Label();

    private Attempt() {
      out.visitLabel(start);
      openAttempts++;
    }

    /** Starts the {@code catch}, and returns what was caught. */
    public Expr recover(Class<? extends Throwable> type) {
      Label end = new Label();
      Label handler = new Label();
      openAttempts--;
      out.visitLabel(end);
      jump(after);
      land(handler);
      out.visitTryCatchBlock(start, end, handler, Type.getInternalName(owner.visible(type)));
      Local caught = newLocal(type);
      out.visitVarInsn(Opcodes.ASTORE, caught.slot());
      return caught;
    }

    /** Closes the block. */
    public void end() {
      land(after);
    }
  }

  /** An open block that was written as the body of a method. */
  public final class Inlined {
    private final Place result;
    private final Label end = new Label();

    private Inlined(Place result) {
      this.result = result;
    }

    /** Closes the block. */
    public void end() {
      inlined = null;
      land(end);
    }
  }
}
