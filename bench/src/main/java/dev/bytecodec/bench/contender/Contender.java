package dev.bytecodec.bench.contender;

/** A binder in one set-up. To add one, implement this and list it in {@link Contenders}. */
public interface Contender {
  /** Returns what the options and the tables call it. */
  String name();

  /**
   * Sets the binder up for a type, on the calling thread. Bindings share all that the library lets
   * a service share. Nothing of the library is touched before the first call.
   */
  <T> Binding<T> bind(Class<T> type);

  /** Tells whether it takes part in the cases of this type and direction. */
  default boolean supports(Class<?> type, Direction direction) {
    return true;
  }

  /**
   * Returns the form of the models that suits it best. Most peers decode into classes faster than
   * into records, and encode records at least as fast as classes.
   */
  default Style style(Direction direction) {
    return direction == Direction.DECODE ? Style.CLASSES : Style.RECORDS;
  }
}
