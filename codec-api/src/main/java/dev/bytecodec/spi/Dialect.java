package dev.bytecodec.spi;

/**
 * Binds classes by the annotations and conventions of another library. Where this library would
 * inspect a class, a registry's dialect is first asked to declare it; the code is then generated as
 * for any other.
 *
 * <pre>{@code
 * // Every public field of a legacy class, under its name in capitals.
 * Dialect shouting = declaration -> {
 *   if (!declaration.type().isAnnotationPresent(Legacy.class)) return;
 *   declaration.asObject(declaration.type().getConstructors()[0]);
 *   for (Field field : declaration.type().getFields()) {
 *     declaration.field(field.getName().toUpperCase(ROOT), List.of(field)).from(field).into(field);
 *   }
 * };
 * }</pre>
 *
 * <p>A dialect is thread-safe, and so are the functions that it hands over. It is asked when a
 * codec is made, maybe more than once, and declares the same each time.
 */
@FunctionalInterface
public interface Dialect {
  /**
   * Declares a class, or leaves the declaration untouched to have the class bound as it is without
   * a dialect. It is not asked about a class with an adapter, a string, a {@code byte[]}, a number,
   * a boolean, or a type of this library.
   */
  void declare(Declaration declaration);
}
