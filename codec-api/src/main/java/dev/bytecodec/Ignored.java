package dev.bytecodec;

/**
 * What a registry does about something that it would ignore, though its author meant it to count:
 *
 * <ul>
 *   <li>the annotations of another binder, such as Jackson, Gson, JSON-B or fastjson, unless the
 *       registry's dialect reads them;
 *   <li>what only Kotlin knows of a Kotlin class, such as its default values;
 *   <li>an annotation of this library in a place where it has no effect;
 *   <li>the properties that an instance of a subclass adds to the class that it is written as.
 * </ul>
 *
 * @see CodecRegistry.Builder#onIgnored
 */
public enum Ignored {
  /**
   * Ignores it, and logs one warning for each class to the {@link System.Logger} named {@code
   * dev.bytecodec}.
   */
  WARN,

  /**
   * Refuses the type with a {@link DefinitionException}, or the instance of a subclass with an
   * {@link EncodeException}.
   */
  REFUSE,

  /** Ignores it without a word. */
  SILENT
}
