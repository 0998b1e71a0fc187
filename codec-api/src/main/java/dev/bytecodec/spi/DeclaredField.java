package dev.bytecodec.spi;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One field of a {@link Declaration}. Each method returns this field.
 *
 * <p>A reference may be null, and so may its elements and map values. The field may be absent: then
 * nothing is set, and a parameter of the creator is given null, zero or an empty optional.
 *
 * <p>Only this library implements it, and may add methods.
 */
public interface DeclaredField {
  /** Writes it, from a Java field or a method without parameters. */
  DeclaredField from(Member getter);

  /** Writes it, from a function of the object. */
  DeclaredField from(Function<Object, @Nullable Object> getter);

  /** Reads it, into a Java field that is not final, a setter, or a parameter of the creator. */
  DeclaredField into(AnnotatedElement target);

  /** Reads it, into a function that takes the object and the value. */
  DeclaredField into(BiConsumer<Object, @Nullable Object> setter);

  /** Gives it more names that are read. */
  DeclaredField aliases(List<String> names);

  /** Demands that its key is in the input. */
  DeclaredField required();

  /** Leaves it out when a test holds for its value, whether or not that then reads back. */
  DeclaredField omitIf(Predicate<@Nullable Object> test);

  /**
   * Asks a factory for the adapter of its type, and of the content if that is an optional, array,
   * collection or map. An {@link IllegalArgumentException} refuses the field, for the reason in its
   * message.
   */
  DeclaredField adapters(AdapterFactory factory);

  /**
   * Puts its entries in the enclosing object. An object is always built, is not written if it is
   * null, and has the prefix and suffix around its keys. A map takes all other keys, and neither
   * prefix nor suffix.
   */
  DeclaredField flatten(String prefix, String suffix);
}
