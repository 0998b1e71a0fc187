package dev.bytecodec.schema;

import dev.bytecodec.spi.Constraint;
import dev.bytecodec.value.ObjectValue;
import java.util.List;
import java.util.Optional;

/**
 * What may stand at one place in a document. Its {@link #kind} says which of the other methods
 * apply; the rest return nothing, false or the empty string.
 *
 * <p>An optional is described as its content, made nullable. A type that is written as another one,
 * by a creator, by {@code @Transparent} or by an adapter with a wire type, is described as that
 * one.
 */
public interface WireType {
  /** What sort of value it is. */
  enum Kind {
    /** Any value: a tree, plain data, or what an adapter without a wire type reads. */
    ANY,
    /** Null alone. */
    NULL,
    /** True or false. */
    BOOLEAN,
    /** A whole number in the range of the {@link WireType#javaClass}. */
    INTEGER,
    /** Any number. */
    NUMBER,
    /** A string. */
    STRING,
    /** The standard text of the {@link WireType#javaClass}: a time, UUID, URI or character. */
    TEXT,
    /** A string of bytes. */
    BYTES,
    /** The name of one of the {@link WireType#variants}. */
    ENUM,
    /** Any number of values of the type {@link WireType#element}. */
    SEQUENCE,
    /** The {@link WireType#fields} as a sequence. */
    TUPLE,
    /** Any number of entries of the types {@link WireType#key} and {@link WireType#element}. */
    MAP,
    /**
     * The {@link WireType#fields} under their names, with flattened ones in place. If a map takes
     * the other entries, those are of the types {@link WireType#key} and {@link WireType#element}.
     */
    STRUCT,
    /**
     * One of the {@link WireType#variants}, chosen by the {@link WireType#tagging}. A type that
     * flattens a sealed one is a union too. A union without variants accepts nothing: it is the
     * type of a key that must not be there.
     */
    UNION,
    /** The definition that {@link WireType#reference} names. */
    REFERENCE
  }

  /** Returns what sort of value this is. */
  Kind kind();

  /** Returns the class that the value is read as, boxed, before any conversion to another. */
  Class<?> javaClass();

  /** Returns whether null is accepted here. A definition or a variant may accept it as well. */
  boolean isNullable();

  /** Returns the strings that are read as null, in alphabetical order. */
  List<String> nullMarkers();

  /** Returns whether the sloppy forms that {@code @Coerce} lists for this kind are accepted. */
  boolean isCoerced();

  /** Returns whether an empty map and an empty sequence stand for each other. */
  boolean coercesEmptyObjects();

  /**
   * Returns the rules on a value that is not null, each as its {@link Constraint#schemaKeywords}.
   * An empty object is a rule that only code can state, such as a {@code @Check}.
   */
  List<ObjectValue> constraints();

  /** Returns words for people on what the rest does not tell, such as the pattern of a time. */
  String remark();

  /** Returns the key in {@link Description#definitions} that a reference stands for. */
  String reference();

  /** Returns the type of a map's keys. Whatever it is, a key is spelled as text. */
  Optional<WireType> key();

  /** Returns the type of a sequence's elements, or of a map's values. */
  Optional<WireType> element();

  /** Returns the fields of a struct or tuple that are read or written, in the order of writing. */
  List<WireField> fields();

  /** Returns whether a struct refuses keys other than those of its fields. */
  boolean deniesUnknown();

  /** Returns the constants of an enum, or the variants of a union in the order of trying. */
  List<WireVariant> variants();

  /**
   * Returns whether the names of an enum, or the tags of a union and their key, match in any case.
   */
  boolean ignoresCase();

  /**
   * If the value is the code of an enum constant, returns that enum as its names describe it. Those
   * are read too.
   */
  default Optional<WireType> codedEnum() {
    return Optional.empty();
  }

  /** Returns how the input says which variant of a union it is. */
  Optional<Tagging> tagging();
}
