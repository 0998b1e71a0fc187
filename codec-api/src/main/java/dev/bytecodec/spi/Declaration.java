package dev.bytecodec.spi;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Dialect} says of one class. A class has at most one of the three forms, whose
 * methods begin with {@code as}, and may have variants besides. Members may have any visibility.
 *
 * <p>Only this library implements it, and may add methods. It is valid during the one call that it
 * is passed to.
 */
public interface Declaration {
  /** Returns the class that is being declared. */
  Class<?> type();

  /** Returns the annotations on any class, member or parameter, with those of its mix-in. */
  List<Annotation> annotationsOf(AnnotatedElement element);

  /** Returns the subtypes that were registered for any class. */
  List<Class<?>> subtypesOf(Class<?> type);

  /** Notes a reason why the class cannot be bound. All are reported together. */
  void refuse(String reason);

  /** Has an adapter read and write the class. */
  void asAdapted(Adapter<?> adapter);

  /**
   * Writes the class as one other value.
   *
   * @param creator the constructor or static method that takes that value; without one, decoding
   *     fails
   * @param inverse the field or method that gives it
   */
  void asValue(@Nullable Executable creator, Member inverse);

  /**
   * Writes the class as an object of the fields that are then declared, in their order. An instance
   * of a subclass is written as its own class, unless there are variants; where it is flattened, it
   * must have the same fields.
   *
   * @param creator the constructor or static method that builds it; without one, decoding fails. A
   *     parameter that no field goes into is given what an absent one would be
   */
  void asObject(@Nullable Executable creator);

  /**
   * Adds a field to the object. It is neither read nor written until it is told how.
   *
   * @param members the Java fields, methods and parameters that stand for it. Their constraints
   *     apply to its value, and so do {@code With}, {@code Coerce}, {@code Epoch} and {@code
   *     TimePattern}. The first gives the type; a method gives that of its result or of its one
   *     parameter, or a map from the first to the second of two
   */
  DeclaredField field(String name, List<? extends AnnotatedElement> members);

  /** Skips a key that no field has, as if it were known. */
  void ignoreKey(String key);

  /** Makes an unknown key of the object a problem. */
  void denyUnknown();

  /** Lets the object repeat a key, and keeps the last value. */
  void lastWins();

  /**
   * Names a constant of an enum; the first name is written. These names serve for map keys, and for
   * values too unless the enum is given a form.
   */
  void constant(Enum<?> constant, List<String> names);

  /**
   * Tells the variants apart by the value of a key among their fields. A variant's field of that
   * name stands for the tag. An integer or boolean is read as its text, and null as an unknown tag.
   */
  void variantsByTag(String key);

  /** Tells the variants apart by the one key of an object around their content. */
  void variantsByWrapper();

  /**
   * Adds a variant: a subtype, or the class itself. Its content is its own form, whatever variants
   * it has itself.
   *
   * @param names its tags, of which the first is written
   * @param isDefault whether it takes input that names no variant
   */
  void variant(Class<?> variant, List<String> names, boolean isDefault);
}
