package dev.bytecodec.internal.dialect;

import dev.bytecodec.spi.DeclaredField;
import dev.bytecodec.spi.Dialect;

/** The rest of a {@link DeclaredField}. Each one that a dialect is given can be cast to this. */
public interface ExtendedField extends DeclaredField {
  /** Reads null as zero or false, if it is a primitive. */
  DeclaredField zeroIfNull();

  /**
   * Has another dialect declare its class for this use, and so its variants and subclasses, and the
   * content if it is an optional, array, collection or map. The fields of those go by the
   * registry's dialect again. Dialects that declare the same must be equal, or a class that holds
   * itself would have no end.
   */
  DeclaredField declaredBy(Dialect dialect);
}
