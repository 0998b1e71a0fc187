package dev.bytecodec.internal.bytes;

/**
 * The superclass of static methods that are to be called, and not inlined. It has no instances.
 *
 * <p>C2 gives each method that it compiles a budget. A loop or a rare case that is inlined at every
 * field uses that up, takes seconds to compile, and leaves the smallest methods as calls. The JDK's
 * annotation against inlining is not for libraries, but C2 takes the methods of a {@code Throwable}
 * for cold code, and inlines them only into their like or into a method that calls them directly.
 * On a JVM without that rule, nothing changes but speed.
 */
public abstract class OutOfLine extends Throwable {
  /** For subclasses, which have no instances either. */
  protected OutOfLine() {}
}
