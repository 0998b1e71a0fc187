package dev.bytecodec.carry;

import org.jspecify.annotations.Nullable;

/**
 * The objects that a caller gave to {@code Codec.withState}, on their way to adapters. It is
 * immutable.
 */
public final class CallerState {
  private final Object state;
  private final @Nullable CallerState earlier;

  /** Adds an object to those given before. */
  public CallerState(Object state, @Nullable CallerState earlier) {
    this.state = state;
    this.earlier = earlier;
  }

  /** Returns whether an object is among those given. */
  public boolean holds(Object wanted) {
    return wanted.equals(state) || (earlier != null && earlier.holds(wanted));
  }

  /** Returns the latest object of a class, or throws {@link IllegalStateException}. */
  public static <S> S find(@Nullable CallerState latest, Class<S> type) {
    for (CallerState link = latest; link != null; link = link.earlier) {
      if (type.isInstance(link.state)) {
        return type.cast(link.state);
      }
    }
    throw new IllegalStateException("no " + type.getName() + " was given to Codec.withState");
  }
}
