package dev.bytecodec.bytebuddy.load;

import dev.bytecodec.bytebuddy.code.Linkage;
import dev.bytecodec.bytebuddy.runtime.ReadFaults;
import dev.bytecodec.bytebuddy.shape.LiteralDefault;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.generator.Engine;
import dev.bytecodec.spi.Format;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The loader of one generated class.
 *
 * <p>It resolves each name to the very class that generation meant, whichever loader that came
 * from, so the user's loader need not see this library, nor the reverse. The generated class is an
 * ordinary one, and not a hidden one, because the frames of hidden classes are left out of stack
 * traces. With a loader to itself, the class holds on to nothing but what its own type reaches, and
 * is unloaded with its codec.
 */
public final class CodecLoader extends ClassLoader implements Linkage, IntFunction<Object> {
  private static final String PACKAGE = "dev.bytecodec.generated.";
  private static final int MAX_TYPE_NAME = 160;
  private static final AtomicInteger SERIAL = new AtomicInteger();

  private final String className;
  private final Map<String, Class<?>> named = new HashMap<>();
  private final Map<String, CodecLoader> siblings = new HashMap<>();
  private final List<Object> constants = new ArrayList<>();
  private @Nullable Class<?> defined;
  private @Nullable Binding binding;

  /**
   * Makes the loader of the class that will serve a type in a format, with the role as its name's
   * last word.
   */
  public CodecLoader(String typeName, Format format, String role) {
    super(CodecLoader.class.getClassLoader());
    String name = typeName.substring(0, Math.min(typeName.length(), MAX_TYPE_NAME));
    this.className = PACKAGE + name + "$" + format.name() + role + SERIAL.incrementAndGet();
    Module self = CodecLoader.class.getModule();
    if (self.isNamed()) {
      self.addExports(ReadFaults.class.getPackageName(), getUnnamedModule());
      self.addExports(LiteralDefault.class.getPackageName(), getUnnamedModule());
    }
    Engine.exportTo(getUnnamedModule());
    format.exportTo(getUnnamedModule());
  }

  /** Returns the binary name of the class. */
  public String className() {
    return className;
  }

  /** Lets the class call the class of another loader. */
  public void link(CodecLoader sibling) {
    siblings.put(sibling.className, sibling);
  }

  @Override
  public boolean canName(Class<?> type) {
    if (type.isArray()) {
      return canName(type.getComponentType());
    }
    if (type.isPrimitive()) {
      return true;
    }
    if (!Modifier.isPublic(type.getModifiers())
        || type.isHidden()
        || !type.getModule().isExported(type.getPackageName(), getUnnamedModule())) {
      return false;
    }
    // Of two classes with one name, from different loaders, only the first can be named.
    Class<?> first = named.putIfAbsent(type.getName(), type);
    return first == null || first == type;
  }

  @Override
  public int export(Object constant) {
    constants.add(constant);
    return constants.size() - 1;
  }

  /** Gives the class one of its constants. */
  @Override
  public Object apply(int index) {
    return constants.get(index);
  }

  /** Defines the class. */
  public void define(byte[] classFile) {
    String folder = System.getProperty(ClassDump.PROPERTY);
    if (folder != null) {
      ClassDump.write(folder, className, classFile);
    }
    defined = defineClass(className, classFile, 0, classFile.length);
  }

  /** Returns the instance of the class. The first call verifies and initialises it. */
  public Binding binding() {
    if (binding == null) {
      try {
        binding = (Binding) Objects.requireNonNull(defined).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot instantiate " + className, e);
      }
    }
    return binding;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    CodecLoader owner = name.equals(className) ? this : siblings.get(name);
    Class<?> known = owner != null ? owner.defined : named.get(name);
    return known != null ? known : Class.forName(name, false, getParent());
  }
}
