package dev.bytecodec.schema;

import dev.bytecodec.DefinitionException;
import dev.bytecodec.spi.Format;
import java.util.List;
import java.util.Map;

/**
 * A format whose documents cannot be read or written without knowing the type of the whole: one
 * that leaves out the names of fields, or has more than one way to spell a field.
 *
 * <p>A registry generates its code for this format, so its names and classes serve every type. Each
 * codec then takes its readers and writers from {@link #forType}, and never from this format.
 */
public interface TypedFormat extends Format {
  /**
   * Returns the format for documents of one type. It has this format's reader and writer classes,
   * and takes the names and tables that this format prepared. It is asked once for each codec, or
   * more often if threads race.
   *
   * @param typeName the type, for messages
   * @throws DefinitionException if the format cannot express the type
   */
  Format forType(String typeName, Description description);

  /**
   * Returns, for each class in the document's type, a sentence about each of this format's own
   * annotations that has no effect there. The registry asks the format that {@link #forType}
   * returned, and logs or refuses these as its {@code onIgnored} setting says. By default there are
   * none.
   *
   * @param mixIns for each class that has a mix-in, that mix-in
   */
  default Map<Class<?>, List<String>> ignoredAnnotations(Map<Class<?>, Class<?>> mixIns) {
    return Map.of();
  }
}
