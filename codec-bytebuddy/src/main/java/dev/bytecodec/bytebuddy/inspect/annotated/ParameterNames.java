package dev.bytecodec.bytebuddy.inspect.annotated;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names of parameters. Reflection has them only after {@code javac -parameters}, so
 * otherwise they are read from the class file's debug information, which Maven and Gradle keep by
 * default.
 */
final class ParameterNames extends ClassVisitor {
  private final Executable target;
  private final @Nullable String[] names;

  private ParameterNames(Executable target, @Nullable String[] names) {
    super(Opcodes.ASM9);
    this.target = target;
    this.names = names;
  }

  /** Returns the name of each parameter, or null where it is not recorded. */
  static List<@Nullable String> of(Executable executable) {
    Parameter[] parameters = executable.getParameters();
    @Nullable String[] names = new String[parameters.length];
    if (parameters.length > 0 && !parameters[0].isNamePresent()) {
      new ParameterNames(executable, names).readClassFile();
    } else {
      for (int i = 0; i < names.length; i++) {
        names[i] = parameters[i].getName();
      }
    }
    return Arrays.asList(names);
  }

  private void readClassFile() {
    Class<?> owner = target.getDeclaringClass();
    try (InputStream file =
        owner.getResourceAsStream("/" + Type.getInternalName(owner) + ".class")) {
      if (file != null) {
        new ClassReader(file).accept(this, ClassReader.SKIP_FRAMES);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      // The caller refuses a parameter without a name, and says how to give it one.
      Arrays.fill(names, null);
    }
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    boolean wanted =
        target instanceof Method method
            ? name.equals(method.getName()) && descriptor.equals(Type.getMethodDescriptor(method))
            : name.equals("<init>")
                && descriptor.equals(Type.getConstructorDescriptor((Constructor<?>) target));
    return wanted ? new Locals() : null;
  }

  private final class Locals extends MethodVisitor {
    Locals() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitLocalVariable(
        String name,
        String descriptor,
        @Nullable String signature,
        Label start,
        Label end,
        int slot) {
      int next = Modifier.isStatic(target.getModifiers()) ? 0 : 1;
      Class<?>[] types = target.getParameterTypes();
      for (int i = 0; i < types.length; i++) {
        if (next == slot) {
          names[i] = name;
        }
        next += Type.getType(types[i]).getSize();
      }
    }
  }
}
