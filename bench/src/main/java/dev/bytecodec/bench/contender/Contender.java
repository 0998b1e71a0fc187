package dev.bytecodec.bench.contender;

/** A binder in one set-up. To add one, implement this and list it in {@link Contenders}. */
public interface Contender {
  /** Returns what the options and the tables call it. */
  String name();

  /** Sets the binder up for a type. Nothing of the library is touched before this call. */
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

  /** Returns a JSON message in the format that it reads. This is not timed. */
  default byte[] fromJson(byte[] json) {
    return json;
  }

  /** Returns its output as JSON, for the check. This is not timed. */
  default byte[] toJson(byte[] output) {
    return output;
  }
}
