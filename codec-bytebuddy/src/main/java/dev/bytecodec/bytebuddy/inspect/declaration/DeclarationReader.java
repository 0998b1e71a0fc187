package dev.bytecodec.bytebuddy.inspect.declaration;

import dev.bytecodec.bytebuddy.inspect.reflect.Site;
import dev.bytecodec.bytebuddy.shape.Shape;
import dev.bytecodec.internal.engine.JavaType;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One source of declarations. The readers of a registry are asked in order, and the first that
 * {@linkplain #declares declares} a class reads it. A reader notes the faults that only its source
 * can have, such as two annotations that contradict each other, and leaves the rest to the
 * inspectors.
 */
public interface DeclarationReader {
  /** Returns whether this source says how a class is bound. */
  boolean declares(JavaType type, Site site);

  /**
   * Returns the type under which a class gets generated code of its own, or null if its shape
   * stands inline at each use, as that of an enum does.
   */
  @Nullable JavaType namedAs(JavaType type, Site site);

  /**
   * Reads a class as a value.
   *
   * @param withVariants false where the class is itself a variant, and only its own form counts
   */
  ClassDeclaration read(JavaType type, boolean withVariants, Site site);

  /** Reads a class as a map key. Returns null if it is neither an enum nor written as one value. */
  @Nullable ClassDeclaration readKey(JavaType type, Site site);

  /** Returns whether this source honours, in a class, the annotations of another binder. */
  default boolean honours(String binderName, JavaType type, Site site) {
    return false;
  }

  /** Returns a reason for each of this library's annotations that had no effect on a shape. */
  default Set<String> misplacedAnnotations(Class<?> type, Shape shape) {
    return Set.of();
  }
}
