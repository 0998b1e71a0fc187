package dev.bytecodec.internal.message;

import java.util.Set;

/**
 * The package-private methods of {@code ReadFailure} and {@code DocumentPath}, for the rest of the
 * library. {@code spi} implements this, and {@code engine.Failures} is the way to call it. The two
 * types are parameters because {@code spi} depends on this package.
 *
 * @param <F> {@code ReadFailure}
 * @param <P> {@code DocumentPath}
 */
public interface FailureAccess<F, P> {
  /** Calls {@code ReadFailure.describe}. */
  String describe(F failure, boolean withInput, boolean withHint);

  /** Calls {@code ReadFailure.hint}. */
  String hint(F failure);

  /** Calls {@code ReadFailure.path}. */
  P path(F failure, P ofMark);

  /** Calls {@code ReadFailure.ownMessage}. */
  F ownMessage(F failure, String message);

  /** Calls {@code ReadFailure.withCode}. */
  F withCode(F failure, String code);

  /** Calls {@code DocumentPath.hidingKeysBut}. */
  P hidingKeysBut(P path, Set<String> shown);

  /** Calls {@code DocumentPath.bounded}. */
  P bounded(P path);
}
