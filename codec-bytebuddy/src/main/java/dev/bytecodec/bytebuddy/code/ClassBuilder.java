package dev.bytecodec.bytebuddy.code;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * One class that is being generated: its methods, its constants, and the calls that its code makes.
 */
public final class ClassBuilder {
  private record Constant(Class<?> type, String name, int index) {}

  private final String name;
  private final Linkage linkage;
  private final Calls calls = new Calls(this);
  private final List<Constant> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Expr> constantsByValue = new IdentityHashMap<>();
  private final ClassWriter writer = new ClassWriter(0);
  private int members;

  /** Starts a public final class with a public constructor that takes nothing. */
  public ClassBuilder(String binaryName, Class<?> superclass, Linkage linkage) {
    this.name = binaryName.replace('.', '/');
    this.linkage = linkage;
    String parent = Descriptors.internal(visible(superclass));
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        parent,
        null);
    MethodVisitor out = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    out.visitVarInsn(Opcodes.ALOAD, 0);
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    out.visitInsn(Opcodes.RETURN);
    out.visitMaxs(1, 1);
    out.visitEnd();
  }

  boolean canName(Class<?> type) {
    return linkage.canName(type);
  }

  /** Returns the type if this class may name it, and else {@code Object} or {@code Object[]}. */
  public Class<?> visible(Class<?> type) {
    return canName(type) ? type : type.isArray() ? Object[].class : Object.class;
  }

  /** Returns a new static method of this class, whose name starts with the hint. */
  public StaticMethod declare(String hint, Class<?> returnType, Class<?>... parameters) {
    return new StaticMethod(name, hint + "$" + members++, returnType, List.of(parameters));
  }

  /** Starts the body of a static method. */
  public Code define(StaticMethod method) {
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    MethodVisitor out = writer.visitMethod(access, method.name(), method.descriptor(), null, null);
    return new Code(this, new Assembler(out), method.returnType(), method.parameters());
  }

  /** Starts the body of a method that overrides one of the superclass. */
  public Code override(String method, Class<?> returnType, Class<?>... parameters) {
    String descriptor = Descriptors.descriptor(returnType, List.of(parameters));
    Assembler out =
        new Assembler(writer.visitMethod(Opcodes.ACC_PUBLIC, method, descriptor, null, null));
    out.newParameter(Object.class); // The slot of this.
    return new Code(this, out, returnType, List.of(parameters));
  }

  /** Returns an object as a {@code static final} field, which the JIT treats as a constant. */
  public Expr constant(@Nullable Object value, Class<?> type) {
    if (value == null) {
      return Exprs.NULL;
    }
    Expr field = constantsByValue.get(value);
    if (field == null) {
      Constant constant =
          new Constant(visible(type), "CONSTANT_" + constants.size(), linkage.export(value));
      constants.add(constant);
      field = access(Opcodes.GETSTATIC, constant.type(), constant, List.of());
      constantsByValue.put(value, field);
    }
    return convert(field, type);
  }

  private Expr access(int opcode, Class<?> result, Constant constant, List<Expr> operands) {
    return new Invocation(
        result,
        opcode,
        name,
        false,
        constant.name(),
        Descriptors.descriptor(constant.type()),
        operands);
  }

  /** Returns a call of a constructor or method, or the reading or writing of a field. */
  public Expr call(Member member, Expr... arguments) {
    return calls.call(member, Arrays.asList(arguments));
  }

  /** Returns a call of a generated method. */
  public Expr call(StaticMethod method, Expr... arguments) {
    List<Expr> operands = convertAll(Arrays.asList(arguments), method.parameters());
    return new Invocation(
        method.returnType(),
        Opcodes.INVOKESTATIC,
        method.owner(),
        false,
        method.name(),
        method.descriptor(),
        operands);
  }

  /** Returns {@code new T[length]} for the given array class. */
  public Expr newArray(Class<?> arrayClass, Expr length) {
    Class<?> component = arrayClass.getComponentType();
    if (canName(arrayClass)) {
      return new Exprs.Typed(
          arrayClass,
          component.isPrimitive() ? Opcodes.NEWARRAY : Opcodes.ANEWARRAY,
          component,
          length);
    }
    Method newInstance = Methods.of(Array.class, "newInstance", Class.class, int.class);
    return convert(call(newInstance, constant(component, Class.class), length), Object[].class);
  }

  /** Returns {@code value instanceof type}. */
  public Expr isInstance(Expr value, Class<?> type) {
    return canName(type)
        ? new Exprs.Typed(boolean.class, Opcodes.INSTANCEOF, type, value)
        : call(
            Methods.of(Class.class, "isInstance", Object.class),
            constant(type, Class.class),
            value);
  }

  /**
   * Returns the value boxed, unboxed or cast to a type, as far as this class may name that type.
   */
  public Expr convert(Expr value, Class<?> type) {
    Class<?> from = value.type();
    if (from.isPrimitive()) {
      return type.isPrimitive() ? value : call(Methods.of(box(from), "valueOf", from), value);
    }
    if (type.isPrimitive()) {
      return call(Methods.of(box(type), type.getName() + "Value"), value);
    }
    Class<?> target = visible(type);
    // The verifier takes any object for an interface, and a cast to one is the slow kind.
    return target.isAssignableFrom(from) || target.isInterface()
        ? value
        : new Exprs.Typed(target, Opcodes.CHECKCAST, target, value);
  }

  /** Returns the value checked to be of a class, even one that this class may not name. */
  public Expr cast(Expr value, Class<?> type) {
    return canName(type)
        ? convert(value, type)
        : call(Methods.of(Class.class, "cast", Object.class), constant(type, Class.class), value);
  }

  List<Expr> convertAll(List<Expr> values, List<Class<?>> types) {
    List<Expr> converted = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      converted.add(convert(values.get(i), types.get(i)));
    }
    return converted;
  }

  /** Returns the box of a primitive, and any other class as it is. */
  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /**
   * Returns {@code new} of this class, as an object that carries the fields from {@link #addField}.
   */
  public Expr newInstance() {
    return new Invocation(
        Object.class, Opcodes.INVOKESPECIAL, name, false, "<init>", "()V", List.of());
  }

  /** Adds an instance field of a primitive type or {@code Object}. */
  public InstanceField addField(String hint, Class<?> type) {
    InstanceField field = new InstanceField(name, hint + "$" + members++, type);
    writer
        .visitField(Opcodes.ACC_PRIVATE, field.name(), Descriptors.descriptor(type), null, null)
        .visitEnd();
    return field;
  }

  /** Returns the class file. */
  public byte[] toBytes() {
    MethodVisitor out = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    Code code = new Code(this, new Assembler(out), void.class, List.of());
    Expr loader = code.let(call(Methods.of(Class.class, "getClassLoader"), Exprs.classNamed(name)));
    Method apply = Methods.of(IntFunction.class, "apply", int.class);
    for (Constant constant : constants) {
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      writer
          .visitField(access, constant.name(), Descriptors.descriptor(constant.type()), null, null)
          .visitEnd();
      Expr value = convert(call(apply, loader, Exprs.of(constant.index())), constant.type());
      code.run(access(Opcodes.PUTSTATIC, void.class, constant, List.of(value)));
    }
    code.end();
    writer.visitEnd();
    return writer.toByteArray();
  }
}
