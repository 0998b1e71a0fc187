package dev.bytecodec.internal.engine;

import java.util.Set;

/**
 * The options of {@code @Coerce}, from the annotation or the registry.
 *
 * @param nulls the strings that stand for null
 * @param emptyObjects whether an empty object and an empty array stand for each other
 */
public record Coercion(Set<String> nulls, boolean emptyObjects) {}
