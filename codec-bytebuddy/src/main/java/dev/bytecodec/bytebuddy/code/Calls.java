package dev.bytecodec.bytebuddy.code;

import dev.bytecodec.bytebuddy.runtime.WideCalls;
import dev.bytecodec.bytebuddy.shape.BoundMethod;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Reaches constructors, methods and fields. A public member of classes that the generated one may
 * name is used directly. Any other goes through a constant method handle, which the JIT inlines to
 * the same code.
 */
final class Calls {
  /** A handle takes one of the 255 argument slots itself, and a constructor's takes more. */
  private static final int MAX_HANDLE_SLOTS = 250;

  private final ClassBuilder owner;

  Calls(ClassBuilder owner) {
    this.owner = owner;
  }

  /**
   * Returns a call of a member. A field is read if the only argument is its object, and written if
   * a value follows.
   */
  Expr call(Member member, List<Expr> arguments) {
    if (!(member instanceof AnnotatedElement)) {
      BoundMethod bound = (BoundMethod) member;
      List<Expr> operands = new ArrayList<>(arguments);
      operands.add(0, owner.constant(bound.receiver(), bound.method().getDeclaringClass()));
      return call(bound.method(), operands);
    }
    List<Class<?>> parameters = new ArrayList<>();
    if (hasReceiver(member)) {
      parameters.add(member.getDeclaringClass());
    }
    Class<?> result;
    if (member instanceof Field field) {
      boolean writes = arguments.size() > parameters.size();
      result = writes ? void.class : field.getType();
      if (writes) {
        parameters.add(field.getType());
      }
    } else {
      parameters.addAll(Arrays.asList(((Executable) member).getParameterTypes()));
      result =
          member instanceof Method method ? method.getReturnType() : member.getDeclaringClass();
    }
    if (isDirect(member, result, parameters)) {
      return direct(member, result, parameters, arguments);
    }
    return member instanceof Executable wide && slots(parameters) > MAX_HANDLE_SLOTS
        ? reflective(wide, arguments)
        : throughHandle(member, result, arguments);
  }

  private static boolean hasReceiver(Member member) {
    return !(member instanceof Constructor) && !Modifier.isStatic(member.getModifiers());
  }

  private boolean isDirect(Member member, Class<?> result, List<Class<?>> parameters) {
    boolean direct =
        Modifier.isPublic(member.getModifiers())
            && owner.canName(member.getDeclaringClass())
            && owner.canName(result);
    for (Class<?> parameter : parameters) {
      direct = direct && owner.canName(parameter);
    }
    return direct;
  }

  private Expr direct(
      Member member, Class<?> result, List<Class<?>> parameters, List<Expr> arguments) {
    Class<?> holder = member.getDeclaringClass();
    boolean isStatic = Modifier.isStatic(member.getModifiers());
    int opcode;
    String descriptor;
    if (member instanceof Field field) {
      opcode = result == void.class ? Opcodes.PUTFIELD : Opcodes.GETFIELD;
      descriptor = Descriptors.descriptor(field.getType());
    } else if (member instanceof Method method) {
      opcode =
          isStatic
              ? Opcodes.INVOKESTATIC
              : holder.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
      descriptor = Descriptors.descriptor(result, Arrays.asList(method.getParameterTypes()));
    } else {
      opcode = Opcodes.INVOKESPECIAL;
      descriptor = Descriptors.descriptor(void.class, parameters);
    }
    List<Expr> operands = owner.convertAll(arguments, parameters);
    if (opcode == Opcodes.INVOKEVIRTUAL && isSubclass(operands.get(0).type(), holder)) {
      holder = operands.get(0).type(); // If that class is final, the call has one target.
    }
    String name = member instanceof Constructor ? "<init>" : member.getName();
    return new Invocation(
        result,
        opcode,
        Descriptors.internal(holder),
        holder.isInterface(),
        name,
        descriptor,
        operands);
  }

  private static boolean isSubclass(Class<?> type, Class<?> of) {
    return !type.isInterface() && !type.isArray() && of.isAssignableFrom(type);
  }

  private Expr throughHandle(Member member, Class<?> result, List<Expr> arguments) {
    MethodHandle handle = handle(member, result == void.class).asFixedArity();
    MethodType erased = handle.type().erase();
    List<Expr> operands = new ArrayList<>(owner.convertAll(arguments, erased.parameterList()));
    operands.add(0, owner.constant(handle.asType(erased), MethodHandle.class));
    return new Invocation(
        erased.returnType(),
        Opcodes.INVOKEVIRTUAL,
        Descriptors.internal(MethodHandle.class),
        false,
        "invokeExact",
        erased.toMethodDescriptorString(),
        operands);
  }

  private static MethodHandle handle(Member member, boolean writes) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      if (member instanceof Field field) {
        return writes ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
      }
      return member instanceof Method method
          ? lookup.unreflect(method)
          : lookup.unreflectConstructor((Constructor<?>) member);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("inspection did not open " + member, e);
    }
  }

  private static int slots(List<Class<?>> parameters) {
    int slots = 0;
    for (Class<?> parameter : parameters) {
      slots += StackMapFrames.sizeOf(parameter);
    }
    return slots;
  }

  /**
   * Only reflection can call a creator that is not public and has nearly all the parameters a
   * method may.
   */
  private Expr reflective(Executable creator, List<Expr> arguments) {
    List<Expr> boxed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      boxed.add(owner.convert(arguments.get(i), Object.class));
    }
    return owner.call(
        Methods.named(WideCalls.class, "create"),
        owner.constant(creator, Executable.class),
        new Packed(boxed));
  }

  /** {@code new Object[] {values}}. */
  private record Packed(List<Expr> values) implements Expr {
    @Override
    public Class<?> type() {
      return Object[].class;
    }

    @Override
    public void emit(Assembler out) {
      new Exprs.Typed(type(), Opcodes.ANEWARRAY, Object.class, Exprs.of(values.size())).emit(out);
      for (int i = 0; i < values.size(); i++) {
        out.next(0, type()).visitInsn(Opcodes.DUP);
        Exprs.of(i).emit(out);
        values.get(i).emit(out);
        out.next(3, void.class).visitInsn(Opcodes.AASTORE);
      }
    }
  }
}
