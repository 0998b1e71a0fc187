package dev.bytecodec.spi;

/**
 * A set of names, each with an index, in the form that one {@link Format} searches fastest. It is
 * given only to the readers of the format that prepared it.
 */
public interface NameTable {
  /** What a search returns for a name that is not in the table. */
  int UNKNOWN = -1;
}
