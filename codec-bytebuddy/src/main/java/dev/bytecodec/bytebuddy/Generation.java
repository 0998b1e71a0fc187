package dev.bytecodec.bytebuddy;

import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.load.CodecLoader;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.engine.Binding;
import dev.bytecodec.engine.JavaType;
import dev.bytecodec.engine.TypeCache;
import dev.bytecodec.spi.Format;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import net.bytebuddy.jar.asm.ClassTooLargeException;
import net.bytebuddy.jar.asm.MethodTooLargeException;
import org.jspecify.annotations.Nullable;

/** Generates and loads the classes that one type needs in one format and role. */
final class Generation {
  /** A type needs more code than a class file can hold. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge(Shape shape, Exception cause) {
      super(
          shape.javaClass().getName() + " has more fields than one class can serve; split it",
          cause);
    }
  }

  /** The class of a named type, and the shape that it was generated from. */
  record Generated(Named named, CodecLoader loader) {}

  private record Pending(Shape shape, CodecLoader loader) {}

  private final Format format;
  private final Unit.Role role;
  private final IdentityHashMap<Shape, CodecLoader> loaders = new IdentityHashMap<>();
  private final List<Generated> shared = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final @Nullable TypeCache<Generated> earlier;
  private boolean recursive;

  /**
   * The cache has the classes of this format and role that earlier calls made, if they are kept.
   */
  Generation(Format format, Unit.Role role, @Nullable TypeCache<Generated> earlier) {
    this.format = format;
    this.role = role;
    this.earlier = earlier;
  }

  /** Notes that a named type has a class already. */
  void reuse(Named named, CodecLoader loader) {
    loaders.put(named, loader);
  }

  /** Offers the classes of named types that were generated here to later calls. */
  void share(TypeCache<Generated> cache) {
    for (Generated made : shared) {
      cache.putIfAbsent(made.named().type(), made);
    }
  }

  /** Returns whether any type whose reading was generated here holds itself. */
  boolean hasRecursion() {
    return recursive;
  }

  /** Returns the code of a sound shape, ready to run. */
  Binding bind(Shape shape, JavaType type) {
    CodecLoader root = loaderOf(shape, type);
    List<CodecLoader> defined = new ArrayList<>();
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      next.loader().define(generate(next.shape(), next.loader()));
      defined.add(next.loader());
    }
    for (CodecLoader loader : defined) {
      loader.binding();
    }
    return root.binding();
  }

  private byte[] generate(Shape shape, CodecLoader loader) {
    Unit.Neighbours neighbours =
        new Unit.Neighbours() {
          @Override
          public String classOf(Named named) {
            CodecLoader neighbour = loaderOf(named, named.type());
            loader.link(neighbour);
            return neighbour.className();
          }

          @Override
          public boolean isRecursive(Named named) {
            boolean reachesItself = Shapes.isRecursive(named);
            recursive |= reachesItself;
            return reachesItself;
          }
        };
    try {
      return Unit.generate(shape, loader.className(), format, role, loader, neighbours);
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      throw new TooLarge(shape, e);
    }
  }

  private CodecLoader loaderOf(Shape shape, JavaType type) {
    CodecLoader loader = loaders.get(shape);
    if (loader == null && earlier != null && shape instanceof Named named && named.isShared()) {
      Generated known = earlier.get(named.type());
      loader = known == null ? null : known.loader();
    }
    if (loader == null) {
      loader = new CodecLoader(nameOf(type, true), format, role.word());
      loaders.put(shape, loader);
      pending.add(new Pending(shape, loader));
      if (shape instanceof Named named && named.isShared()) {
        shared.add(new Generated(named, loader));
      }
    }
    return loader;
  }

  /** Returns a name such as {@code com.acme.Page_Order} for {@code Page<Order>}. */
  private static String nameOf(JavaType type, boolean qualified) {
    Class<?> raw = type.rawType();
    if (raw.isArray()) {
      return nameOf(type.argument(0), qualified) + "Array";
    }
    StringBuilder name =
        new StringBuilder(qualified ? raw.getName().replace('/', '_') : raw.getSimpleName());
    for (JavaType argument : type.arguments()) {
      name.append('_').append(nameOf(argument, false));
    }
    return name.toString();
  }
}
