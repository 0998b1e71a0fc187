package dev.bytecodec.internal.dialect;

import dev.bytecodec.spi.Declaration;
import dev.bytecodec.spi.ValueKind;
import java.lang.reflect.Executable;

/** The rest of a {@link Declaration}. Each one that a dialect is given can be cast to this. */
public interface ExtendedDeclaration extends Declaration {
  /** Names the binder whose annotations the dialect reads, so that those of others are noticed. */
  void readsAnnotationsOf(String binderName);

  /**
   * Has input of one kind read by another constructor or static method, which takes it as its one
   * parameter. It is for a class that is an object or a value, and changes nothing in writing.
   */
  void alsoFrom(ValueKind kind, Executable creator);

  /** Tells the variants apart by the first element of an array, whose second is their content. */
  void variantsByPair();

  /**
   * Tells the variants apart by the value of another key of the enclosing object. It is for the
   * type of a field, {@linkplain ExtendedField#declaredBy declared for that use}. Only the content
   * is written: the enclosing class has a field for the tag.
   */
  void variantsBySibling(String key);

  /**
   * Tells up to 64 variants apart by their keys, which are the names given to {@link #variant}.
   * Each key of the input that some variant has rules out those without it, until one is left. An
   * empty object is the variant without keys.
   */
  void variantsByKeys();
}
