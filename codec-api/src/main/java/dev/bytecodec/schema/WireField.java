package dev.bytecodec.schema;

import dev.bytecodec.value.Value;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/** One entry of a struct, or one element of a tuple. The tag of a variant is a field too. */
public interface WireField {
  /** Returns its name on the wire. */
  String name();

  /** Returns the other names that it is read under. */
  List<String> aliases();

  /** Returns the type of its value. */
  WireType type();

  /** Returns whether the input must always have it. */
  boolean isRequired();

  /**
   * Returns the names of the fields that each make this one required by being there. These are the
   * other fields of an optional, flattened group.
   */
  List<String> requiredWith();

  /**
   * Returns the input that its absence stands for, if that is known without running the user's
   * code. It is not for a default from a method or from an initialiser.
   */
  Optional<Value> defaultValue();

  /**
   * Returns whether its absence reads as null does, so that a null need not be written. Where that
   * depends on a class's initialiser, the first call makes a spare instance to find out; so ask
   * when writing, and not while a codec is being made.
   */
  boolean isNullIfAbsent();

  /** Returns whether its value is read. If not, its key is accepted with any value. */
  boolean isDecoded();

  /** Returns whether it is ever written. */
  boolean isEncoded();

  /** Returns whether some of its values are left out in writing, as with {@code @OmitIf}. */
  boolean isOmissible();

  /**
   * Returns the names of the fields of the innermost optional, flattened group that it is in, any
   * of which makes that group present. It is empty outside such a group.
   */
  List<String> optionalGroup();

  /** Returns whether its names match in any case. */
  boolean ignoresCase();

  /** Returns whether the input may have it more than once, under one name or several. */
  boolean isRepeatable();

  /**
   * Returns an annotation on the Java members behind this field, or on those of a mix-in. A format
   * finds its own annotations here.
   */
  <A extends Annotation> Optional<A> annotation(Class<A> type);
}
