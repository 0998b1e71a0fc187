package dev.bytecodec.annotation;

/**
 * A naming convention for {@link RenameAll}.
 *
 * <p>A Java name is cut into words at each underscore, before a capital that follows a small letter
 * or a digit, and before the last capital of a run that a small letter follows. So {@code
 * parseHTTPUrl2} is {@code parse}, {@code HTTP}, {@code Url2}. The default locale plays no part.
 */
public enum Case {
  /** The name in small letters, its underscores kept: {@code userid}, {@code not_found}. */
  LOWER,
  /** The name in capitals, its underscores kept: {@code USERID}, {@code NOT_FOUND}. */
  UPPER,
  /** {@code UserId}. */
  PASCAL,
  /** {@code userId}. */
  CAMEL,
  /** {@code user_id}. */
  SNAKE,
  /** {@code USER_ID}. */
  SCREAMING_SNAKE,
  /** {@code user-id}. */
  KEBAB,
  /** {@code USER-ID}. */
  SCREAMING_KEBAB
}
