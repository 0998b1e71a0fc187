package dev.bytecodec.internal.generator;

import dev.bytecodec.internal.engine.Binding;
import dev.bytecodec.internal.engine.JavaType;
import dev.bytecodec.schema.Description;
import dev.bytecodec.spi.ReadFailure;
import dev.bytecodec.spi.WireReader;
import java.util.List;
import java.util.Set;

/**
 * All that the generator offers for one type. It is thread-safe, and does not refer to its binder's
 * cache.
 */
public interface BoundType {
  /** Returns the type. */
  JavaType type();

  /** Returns the code that reads, and stops at the first failure. */
  Binding decoder();

  /** Returns the code that writes. The first call generates it. */
  Binding encoder();

  /**
   * Reads a whole document with code that goes on after failures, and returns up to so many of
   * them.
   */
  Findings collect(WireReader in, int maxFailures);

  /** Returns another type in the same registry. */
  BoundType sibling(JavaType other);

  /** Returns this type with the same settings, but in the format of defaults, which is JSON. */
  BoundType inLiteralFormat();

  /** Returns every key that the type, or any that it reaches, declares. Any other key is input. */
  Set<String> declaredKeys();

  /** Returns a new description of the type's documents. */
  Description describe();

  /**
   * What was wrong with a document.
   *
   * @param failures the failures, in the order in which they were met
   * @param truncated whether there were more
   */
  record Findings(List<ReadFailure> failures, boolean truncated) {}
}
