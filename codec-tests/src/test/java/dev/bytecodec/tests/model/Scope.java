package dev.bytecodec.tests.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a type is being made up. Each restriction keeps documents from meaning two things.
 *
 * @param depth how many more levels of types may be declared
 * @param variable what {@code T} stands for, in a generic type
 * @param shared the object that the fields here go into
 * @param optional whether this is within a group that may be absent
 */
record Scope(int depth, @Nullable Model variable, Shared shared, boolean optional) {
  /** What all types that are flattened into one object have to agree on. */
  static final class Shared {
    boolean hasRest;
    boolean denies;
    int unions;

    boolean skipsUnknown() {
      return !hasRest && !denies;
    }
  }

  Scope deeper() {
    return new Scope(depth - 1, variable, shared, optional);
  }

  Scope newObject() {
    return new Scope(depth, variable, new Shared(), false);
  }

  Scope asOptional() {
    return new Scope(depth, variable, shared, true);
  }

  /** Returns the scope inside a type with this argument, or with none. */
  Scope binding(@Nullable Model argument) {
    return new Scope(
        depth, argument == null ? null : new Model("T", argument.sampler()), shared, optional);
  }

  /** Returns the type parameters of a type whose inside this is. */
  String parameters() {
    return variable == null ? "" : "<T>";
  }
}
