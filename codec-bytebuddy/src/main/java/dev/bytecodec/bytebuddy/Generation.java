package dev.bytecodec.bytebuddy;

import dev.bytecodec.bytebuddy.code.ClassBuilder;
import dev.bytecodec.bytebuddy.emit.Unit;
import dev.bytecodec.bytebuddy.emit.read.DecoderUnit;
import dev.bytecodec.bytebuddy.emit.write.EncoderUnit;
import dev.bytecodec.bytebuddy.load.CodecLoader;
import dev.bytecodec.bytebuddy.shape.Named;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.bytebuddy.shape.Shapes;
import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.internal.engine.TypeCache;
import dev.bytecodec.spi.Format;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Generates and loads the classes that one type needs in one format and role. */
final class Generation implements Unit.Neighbours {
  /** What a class does. Each is made when it is first needed. */
  enum Role {
    /** It reads, and stops at the first failure. */
    DECODER("Decoder"),
    /** It reads, and goes on after failures. */
    COLLECTOR("Collector"),
    /** It writes. */
    ENCODER("Encoder");

    private final String word;

    Role(String word) {
      this.word = word;
    }

    /** Returns the last word of a class's name. */
    String word() {
      return word;
    }
  }

  /** The shape of a named type, and the loader of the class that was generated from it. */
  record Generated(Named named, CodecLoader loader) {}

  private final JavaType asked;
  private final Format format;
  private final Role role;
  private final @Nullable TypeCache<Generated> earlier;
  private final IdentityHashMap<Shape, CodecLoader> loaders = new IdentityHashMap<>();
  private final List<Generated> shared = new ArrayList<>();

  /** The shapes that have a loader but no class yet. The first is the one being generated. */
  private final Deque<Shape> pending = new ArrayDeque<>();

  private boolean recursive;

  /**
   * Starts the generation for a type that a caller asked for.
   *
   * @param earlier the classes of this format and role that can be reused, or null to make all anew
   */
  Generation(JavaType asked, Format format, Role role, @Nullable TypeCache<Generated> earlier) {
    this.asked = asked;
    this.format = format;
    this.role = role;
    this.earlier = earlier;
  }

  /** Offers the classes of named types that were generated here to later calls. */
  void share() {
    for (Generated made : shared) {
      Objects.requireNonNull(earlier).putIfAbsent(made.named().type(), made);
    }
  }

  /** Returns whether a decoder was generated here for a type that can contain itself. */
  boolean hasRecursion() {
    return recursive;
  }

  /** Generates the classes of a shape that has no faults, and of all that it reaches. */
  Binding bind(Shape shape, JavaType type) {
    CodecLoader root = loaderOf(shape, type);
    List<CodecLoader> defined = new ArrayList<>();
    for (; !pending.isEmpty(); pending.remove()) {
      CodecLoader loader = currentLoader();
      loader.define(generate(pending.element(), loader));
      defined.add(loader);
    }
    for (CodecLoader loader : defined) {
      loader.binding();
    }
    return root.binding();
  }

  private CodecLoader currentLoader() {
    return Objects.requireNonNull(loaders.get(pending.element()));
  }

  private byte[] generate(Shape shape, CodecLoader loader) {
    try {
      ClassBuilder builder = new ClassBuilder(loader.className(), Binding.class, loader);
      if (role == Role.ENCODER) {
        EncoderUnit.define(shape, builder, format, this);
      } else {
        DecoderUnit.define(shape, builder, format, this, role == Role.COLLECTOR);
      }
      return builder.toBytes();
    } catch (IndexOutOfBoundsException e) {
      throw Refusals.ifTooLarge(e, asked, shape);
    }
  }

  @Override
  public String classOf(Named named) {
    CodecLoader neighbour = loaderOf(named, named.type());
    currentLoader().link(neighbour);
    return neighbour.className();
  }

  @Override
  public boolean isRecursive(Named named) {
    boolean reachesItself = Shapes.isRecursive(named);
    recursive |= reachesItself;
    return reachesItself;
  }

  private CodecLoader loaderOf(Shape shape, JavaType type) {
    CodecLoader loader = loaders.get(shape);
    if (loader != null) {
      return loader;
    }
    Named shareable = shape instanceof Named named && named.isShared() ? named : null;
    Generated known = earlier == null || shareable == null ? null : earlier.get(shareable.type());
    loader =
        known != null ? known.loader() : new CodecLoader(nameOf(type, true), format, role.word());
    loaders.put(shape, loader);
    if (known == null) {
      pending.add(shape);
      if (shareable != null) {
        shared.add(new Generated(shareable, loader));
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
