package dev.bytecodec.tck;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bytecodec.DefinitionException;
import org.jspecify.annotations.Nullable;

/**
 * What a format does with one of the contract's documents, where that is not what JSON does. It is
 * given to {@link Wire#except}, and runs in place of the contract's check of that document.
 */
@FunctionalInterface
public interface Instead {
  /**
   * Checks the format. Pass {@code subject.document(json)} to the subject's checks: those that take
   * the JSON itself would come back here.
   *
   * @param value what the contract expects to read, or null where it expects problems
   */
  void check(Subject<Object> subject, String json, @Nullable Object value);

  /** The document has these problems, as in {@code MISSING_FIELD $.name}. */
  static Instead reports(String... places) {
    return (subject, json, value) -> subject.assertProblems(subject.document(json), places);
  }

  /** The document is read as this value. */
  static Instead reads(Object other) {
    return (subject, json, value) -> subject.assertDecodes(subject.document(json), other);
  }

  /** The format has no such document, but its own for the value comes back. */
  static Instead comesBack() {
    return (subject, json, value) -> subject.assertComesBack(requireNonNull(value));
  }

  /** The value cannot be written, for a reason that has these words. */
  static Instead refusesToWrite(String path, String words) {
    return (subject, json, value) ->
        assertThat(subject.assertUnwritable(requireNonNull(value), path))
            .hasMessageContaining(words);
  }

  /** The type cannot be bound, for a reason that has these words. */
  static Instead refusesTheType(String words) {
    return (subject, json, value) ->
        assertThatThrownBy(subject::codec)
            .isInstanceOf(DefinitionException.class)
            .hasMessageContaining(words);
  }

  /** The format cannot have this fault, which the peer shows by failing to spell it. */
  static Instead cannotBeSpelled() {
    return (subject, json, value) -> {
      subject.codec();
      assertThatThrownBy(() -> subject.document(json)).isInstanceOf(RuntimeException.class);
    };
  }
}
